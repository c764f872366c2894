import ts from 'typescript';
import { statementOf } from './surface.js';

const hasTsDoc = (node) => ts.getJSDocCommentsAndTags(node).length > 0;

/** What is wrong with an entry point's surface, as sentences. */
export function faultsOf({ exports, unexported }) {
  const undocumented = exports
    .filter(({ symbol }) => !symbol.declarations.map(statementOf).some(hasTsDoc))
    .map(({ name }) => `${name} has no TSDoc.`);
  const options = [...exports, ...unexported]
    .filter(({ name }) => /(Options|Props)$/.test(name))
    .flatMap(({ name, symbol }) =>
      symbol.declarations
        .flatMap((declaration) => declaration.members ?? [])
        .filter((member) => member.name && !hasTsDoc(member))
        .map((member) => `${name}.${member.name.getText()} has no TSDoc.`),
    );
  const leaks = unexported
    .filter(({ internal }) => internal)
    .map(({ name, user, internal }) => `${user.name} leaks ${name}, which only ${internal} exports.`);
  return [...undocumented, ...options, ...leaks];
}
