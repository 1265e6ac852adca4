import { movingSlips } from '../timeline-slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { farthestSample } from './samples';

export default {
  moved: (timeline) => ({
    slips: movingSlips({ ...timeline, flows: [farthestSample(timeline)] }),
    roundings: [],
  }),
} satisfies Blanks<typeof example>;
