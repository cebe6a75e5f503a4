import Validator from '@adobe/structured-data-validator';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const validator = new Validator(readVocabulary());

/**
 * What Adobe's validator finds, by Google's rules and the schema.org vocabulary. It leaves out
 * the advice to add optional properties, such as reviews, which the shop doesn't have.
 * @param {unknown[]} nodes
 * @returns {Promise<string[]>}
 */
export async function faultsOf(nodes) {
  const jsonld = {};
  for (const node of nodes) (jsonld[node['@type']] ??= []).push(node);
  return (
    (await validator.validate({ jsonld }))
      .filter(
        ({ severity, issueMessage }) =>
          severity === 'ERROR' || !/^Missing (one of )?field/.test(issueMessage),
      )
      .map(({ issueMessage }) => issueMessage)
      // It takes each image at the top of a graph for a bid for the image licence badge.
      .filter((message) => !message.includes('"copyrightNotice" is missing'))
  );
}

/** Turns the packaged N-Quads into the graph that the validator's users would fetch. */
function readVocabulary() {
  const file = createRequire(import.meta.url).resolve('@vocabulary/schema/schema.nq');
  const terms = new Map();
  for (const [, id, predicate, object] of readFileSync(file, 'utf8').matchAll(
    /^<(\S+)> <(\S+)> <(\S+)>/gm,
  )) {
    if (!terms.has(id))
      terms.set(id, { '@id': id, 'rdfs:subClassOf': [], 'schema:domainIncludes': [] });
    const term = terms.get(id);
    if (predicate.endsWith('#subClassOf')) term['rdfs:subClassOf'].push({ '@id': object });
    if (predicate.endsWith('/domainIncludes'))
      term['schema:domainIncludes'].push({ '@id': object });
    if (predicate.endsWith('#type') && object.endsWith('#Class')) term['@type'] = 'rdfs:Class';
    if (predicate.endsWith('#type') && object.endsWith('#Property')) term['@type'] = 'rdf:Property';
  }
  return { '@graph': [...terms.values()] };
}
