import ts from 'typescript';

/** A node and everything in it. */
export function nodesOf(root) {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

/** Whether it is in src/, and not in the platform's or a dependency's declarations. */
export const isOurs = (node) => !node.getSourceFile().isDeclarationFile;

/** Makes a TypeScript transformer that offers each node to `replace`, after its children. */
export const transformer = (replace) => (context) => {
  const visit = (node) => {
    const visited = ts.visitEachChild(node, visit, context);
    return replace(visited, node) ?? visited;
  };
  return visit;
};

/** Commonest first, as these compress best. */
export const LETTERS = [...'etsoirnalhcdupfmbkygvwxjqzESCAPOTDLRMNIFBHUVWKJXYZGQ'];
