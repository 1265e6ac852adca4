import type { Timeline } from '../../../examples/definitions/timeline/inputs';
import { movingSlips } from '../../../practice/slips/timeline-slips';
import type { BlankMarks } from '../../model/teaching';
import { farthestSample } from './samples';

export default {
  moved: (timeline) => ({
    slips: movingSlips({ ...timeline, flows: [farthestSample(timeline)] }),
    roundings: [],
  }),
} satisfies BlankMarks<Timeline>;
