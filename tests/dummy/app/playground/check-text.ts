import { validateSpec, type MapSpec } from 'ember-jane-maps';
import {
  findNodeAtLocation,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';

export interface Finding {
  path: string;
  message: string;
  offset: number;
  /** Counted from 1. */
  line: number;
}

/** The spec in some JSON, or what is wrong with it and where. */
export async function checkText(
  text: string,
): Promise<{ spec?: MapSpec; findings: Finding[] }> {
  const at = (offset: number): Pick<Finding, 'offset' | 'line'> => ({
    offset,
    line: text.slice(0, offset).split('\n').length,
  });
  const slips: ParseError[] = [];
  const tree = parseTree(text, slips, { disallowComments: true });
  const [slip] = slips;
  if (slip) {
    const words = printParseErrorCode(slip.error).replace(/\B[A-Z]/g, ' $&');
    const message = `not JSON: ${words.toLowerCase()}`;
    return { findings: [{ path: '', message, ...at(slip.offset) }] };
  }

  const result = await validateSpec(JSON.parse(text));
  if (result.valid) return { spec: result.spec, findings: [] };
  const findings = result.errors.map((error) => ({
    ...error,
    ...at(nearestNode(tree!, error.path).offset),
  }));
  return { findings: findings.sort((a, b) => a.offset - b.offset) };
}

/** Something missing is shown at the object that lacks it. */
function nearestNode(root: Node, pointer: string): Node {
  let node = root;
  for (const segment of pointer.split('/').slice(1)) {
    const key = segment.replaceAll('~1', '/').replaceAll('~0', '~');
    const child = findNodeAtLocation(node, [
      node.type === 'array' ? Number(key) : key,
    ]);
    if (!child) break;
    node = child;
  }
  return node;
}
