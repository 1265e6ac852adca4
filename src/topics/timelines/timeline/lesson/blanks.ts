import type { Timeline } from '../inputs';
import { movingSlips } from '../timeline-slips';
import type { BlankMarks } from '../../../../kit/lesson/teaching';
import { farthestSample } from './samples';

export default {
  moved: (timeline) => ({
    slips: movingSlips({ ...timeline, flows: [farthestSample(timeline)] }),
    roundings: [],
  }),
} satisfies BlankMarks<Timeline>;
