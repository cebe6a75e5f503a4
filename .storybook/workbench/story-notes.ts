import { InjectionToken } from '@angular/core';

/** A file, or a part of one, for the reader to copy. */
export interface StorySource {
  name: string;
  code: string;
}

export interface StoryNotes {
  id: string;
  /** A story with none is a recipe, which leads with its code. */
  hasControls: boolean;
  /** A line on what the story is for. */
  purpose?: string;
  sources?: StorySource[];
}

/** What the workbench knows of its story, from the story's tags and parameters. */
export const STORY_NOTES = new InjectionToken<StoryNotes>('STORY_NOTES');
