import jsonld from 'jsonld';

/** Stands in for schema.org's context, so that nothing is fetched. */
async function documentLoader(url) {
  if (url !== 'https://schema.org') throw new Error(`No local context for ${url}`);
  return { documentUrl: url, document: { '@context': { '@vocab': 'https://schema.org/' } } };
}

/**
 * Flattens a page's graph, and gives the ids that are pointed at but not described.
 * @param {unknown} graph
 * @returns {Promise<string[]>}
 */
export async function danglingIds(graph) {
  // Safe mode throws on what a processor would drop, such as a relative id.
  const nodes = await jsonld.flatten(graph, null, { documentLoader, safe: true });
  const described = new Set(nodes.map((node) => node['@id']));
  const referred = nodes.flatMap((node) =>
    Object.values(node)
      .flat()
      .map((value) => value['@id']),
  );
  return [...new Set(referred)].filter((id) => id && !described.has(id));
}
