import { Directive, input } from '@angular/core';
import type { Remark } from '../controls/drafts/read-draft';
import type { StorySource } from './story-notes';

/** Hands the workbench what a story made of its controls. */
@Directive({ selector: '[storyCode]' })
export class EditedStory {
  readonly storyCode = input.required<StorySource[]>();
  readonly storyRemarks = input.required<Remark[]>();
}
