import topic from '../../../src/topics/what-a-bond-is-worth/practice/questions';
import { checkTopic } from '../../support/check-topic';
import { price, strip, stripYield } from './solvers';

checkTopic(topic, {
  price,
  called: price,
  estimate: price,
  'find-error': price,
  strip,
  'strip-yield': stripYield,
  compare: (words) => words.years.map((t) => price({ ...words, years: [t] }).answer),
});
