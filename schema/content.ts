import type { Article, ArticleLeaf, RecipeLeaf, VideoObjectLeaf, WithContext } from 'schema-dts';
import { node, type OneOrMany, type Properties, type Subtype } from './node';
import type { AggregateRatingInput } from './review';

type ArticleInput = Properties<ArticleLeaf, Subtype<Article>>;

/** Creates `Article` JSON-LD. Set `@type` for a subtype such as `BlogPosting`. */
export function articleSchema(article: ArticleInput): WithContext<Article> {
  return node('Article', article);
}

type VideoObjectInput = Properties<
  VideoObjectLeaf,
  { name: string; thumbnailUrl: OneOrMany<string | URL>; uploadDate: string | Date }
>;

/** Creates `VideoObject` JSON-LD. */
export function videoObjectSchema(video: VideoObjectInput): WithContext<VideoObjectLeaf> {
  return node('VideoObject', video);
}

type RecipeInput = Properties<
  RecipeLeaf,
  {
    name: string;
    image: NonNullable<RecipeLeaf['image']> | OneOrMany<URL>;
    aggregateRating?: AggregateRatingInput;
  }
>;

/** Creates `Recipe` JSON-LD. */
export function recipeSchema(recipe: RecipeInput): WithContext<RecipeLeaf> {
  return node('Recipe', recipe);
}
