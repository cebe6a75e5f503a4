import { needs, thread, type Gap } from './gap';
import type { Item } from './items';

export function* checkProfilePage(page: Item, label: string): Generator<Gap> {
  yield* needs(page, label, 'mainEntity');
  for (const subject of page.parts('mainEntity')) {
    yield* needs(subject, `${label} mainEntity`, 'name or alternateName');
  }
}

export function* checkForumPost(post: Item, label: string): Generator<Gap> {
  // With a `url`, the content may be on another page of the thread.
  if (!post.has('url')) yield* needs(post, label, 'text or image or video');
  yield* needs(post, label, 'author.name', 'datePublished');
  for (const comment of thread([post], 'forum comment')) {
    yield* needs(comment, 'Comment', 'author.name', 'datePublished', 'text or image or video');
  }
}

export function* checkQaPage(page: Item, label: string): Generator<Gap> {
  yield* needs(page, label, 'mainEntity');
  for (const question of page.unchecked('question', 'mainEntity')) {
    yield* needs(question, 'Question', 'name', 'answerCount');
    // A question that nobody has answered yet is marked up rightly with a count of 0.
    if (question.get('answerCount').some((count) => Number(count) > 0)) {
      yield* needs(question, 'Question', 'acceptedAnswer or suggestedAnswer');
    }
    const answers = question.unchecked('answer', 'acceptedAnswer', 'suggestedAnswer');
    for (const answer of answers) yield* needs(answer, 'Answer', 'text');
    for (const comment of thread([question, ...answers], 'Q&A comment')) {
      yield* needs(comment, 'Comment', 'text');
    }
  }
}
