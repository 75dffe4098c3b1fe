import { ast, defineRule, registerDiagnostic } from '@biomejs/runtime/plugin';

/** How many folders lie between a file and the root of its package. */
function depthInPackage(filePath) {
  const inPackage = /^.*\/(?:apps|packages)\/[^/]+\/(.+)$/.exec(`/${filePath.replaceAll('\\', '/')}`)?.[1];
  return inPackage === undefined ? Number.POSITIVE_INFINITY : inPackage.split('/').length - 1;
}

/** A relative path into another package would slip past the rules in biome.json, which go by name. */
export const stayInPackage = defineRule({
  query: ast('JS_MODULE_SOURCE', 'JS_IMPORT_CALL_EXPRESSION'),
  run(node, context) {
    const climb = /^(?:import\(\s*)?['"`](?:\.\/)?((?:\.\.\/)+)/.exec(node.text)?.[1] ?? '';
    if (climb.length / '../'.length <= depthInPackage(context.filePath)) return;
    registerDiagnostic(node, 'error', 'This path leaves its package. Import the other package by its name.');
  },
});
