import { movingSlips } from '../slips';
import type { Blanks } from '../../../../kit/lesson/teaching';
import type example from '../definition';
import { farthestSample } from './samples';
import type teaching from './teaching';

export default {
  moved: (timeline) => movingSlips({ ...timeline, flows: [farthestSample(timeline)] }),
} satisfies Blanks<typeof example, typeof teaching>;
