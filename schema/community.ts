import type {
  AnswerLeaf,
  CommentLeaf,
  DiscussionForumPostingLeaf,
  IdReference,
  Organization,
  OrganizationLeaf,
  PersonLeaf,
  ProfilePageLeaf,
  QAPageLeaf,
  QuestionLeaf,
  WithContext,
} from 'schema-dts';
import { node, type OneOf, type OneOrMany, type Properties, type Subtype } from './node';

/** A person, unless its `@type` names a kind of organization. */
type Member<Naming> =
  | IdReference
  | (Properties<PersonLeaf, { '@type'?: 'Person' }> & Naming)
  | (Properties<OrganizationLeaf, Required<Subtype<Organization>>> & Naming);

type AuthorInput = OneOrMany<Member<{ name: string }>>;

type ProfilePageInput = Properties<
  ProfilePageLeaf,
  { mainEntity: Member<OneOf<{ name: string; alternateName: string }>> }
>;

/**
 * Creates `ProfilePage` JSON-LD, for a page about a person or organization that posts on the site.
 */
export function profilePageSchema(page: ProfilePageInput): WithContext<ProfilePageLeaf> {
  return node('ProfilePage', page, { mainEntity: 'Person' });
}

interface Content {
  text: string;
  image: NonNullable<CommentLeaf['image']> | OneOrMany<URL>;
  video: NonNullable<CommentLeaf['video']>;
}

interface Post extends Partial<Content> {
  author: AuthorInput;
  datePublished: string | Date;
  comment?: OneOrMany<ForumCommentInput>;
}

type ForumCommentInput = Properties<CommentLeaf, Post & { '@type'?: 'Comment' }> & OneOf<Content>;

/** A post whose content is on another page, such as the thread's first, gives that page's `url`. */
type DiscussionForumPostingInput = Properties<DiscussionForumPostingLeaf, Post> &
  OneOf<Content & { url: string | URL }>;

/** Creates `DiscussionForumPosting` JSON-LD, for a forum post and its comments. */
export function discussionForumPostingSchema(
  post: DiscussionForumPostingInput,
): WithContext<DiscussionForumPostingLeaf> {
  return node('DiscussionForumPosting', post, { author: 'Person', comment: 'Comment' });
}

interface Contribution {
  author?: OneOrMany<Member<unknown>>;
  comment?: OneOrMany<Properties<CommentLeaf, Reply & { '@type'?: 'Comment' }>>;
}

interface Reply extends Contribution {
  text: string;
}

type AnswerInput = Properties<AnswerLeaf, Reply & { '@type'?: 'Answer' }>;

interface Answers {
  acceptedAnswer: OneOrMany<AnswerInput>;
  suggestedAnswer: OneOrMany<AnswerInput>;
}

type QuestionInput = Properties<
  QuestionLeaf,
  Contribution & Partial<Answers> & { '@type'?: 'Question'; name: string; answerCount: number }
> &
  (OneOf<Answers> | { answerCount: 0 });

type QAPageInput = Properties<QAPageLeaf, { mainEntity: QuestionInput }>;

/** Creates `QAPage` JSON-LD, for a page with one question that visitors can answer. */
export function qaPageSchema(page: QAPageInput): WithContext<QAPageLeaf> {
  return node('QAPage', page, {
    acceptedAnswer: 'Answer',
    author: 'Person',
    comment: 'Comment',
    mainEntity: 'Question',
    suggestedAnswer: 'Answer',
  });
}
