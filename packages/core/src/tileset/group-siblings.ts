import type { OrientedBox } from '../culling/oriented-box';
import type { Volume } from './volume';
import { boxAroundBoxes, dot } from './volume-bounds';

/** A tile with more children than this has them sorted into groups, so that selection need not look at each. */
export const MAX_SIBLINGS = 64;
/** A group is halved this many times over. */
const HALVINGS = 4;

export interface Sibling {
  box: OrientedBox;
}

export interface SiblingGroup<Member> {
  /** A box in the frame of the members' boxes. */
  volume: Volume;
  members: Member[];
}

/** Divides siblings into at most 16 groups of neighbours. */
export function groupSiblings<Member extends Sibling>(members: Member[], halvings = HALVINGS): SiblingGroup<Member>[] {
  const boxes = members.map(({ box }) => box);
  const { center, axes, halfSize } = boxAroundBoxes(boxes, boxes[boxes.length >> 1].axes);
  const halves = [halfSize.x, halfSize.y, halfSize.z];
  if (halvings === 0 || members.length <= MAX_SIBLINGS / 4) {
    const halfAxes = axes.flatMap(({ x, y, z }, index) => [x, y, z].map((part) => part * halves[index]));
    return [{ volume: { kind: 'box', values: [center.x, center.y, center.z, ...halfAxes] }, members }];
  }
  const longest = axes[Math.max(0, halves.indexOf(Math.max(...halves)))];
  const sorted = members
    .map((member) => ({ member, along: dot(member.box.center, longest) }))
    .sort((first, second) => first.along - second.along)
    .map(({ member }) => member);
  const half = sorted.length >> 1;
  return [...groupSiblings(sorted.slice(0, half), halvings - 1), ...groupSiblings(sorted.slice(half), halvings - 1)];
}
