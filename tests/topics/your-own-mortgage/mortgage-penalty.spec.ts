import { expectHiddenUntilAnswersShow, expectLiveInNarrowEmbed } from '../../browser/support/example-views';
import { test } from '../../browser/support/site';

test('mortgage-penalty is live in an embed, and fits a 320 px screen', ({ page }) =>
  expectLiveInNarrowEmbed(page, 'mortgage-penalty', 'comparison=6', 'charge', '3750.00'));

test('presenting mortgage-penalty/?months=30 keeps its verdict with the answers', ({ page }) =>
  expectHiddenUntilAnswersShow(page, 'mortgage-penalty/?months=30', 'Here that is the differential.'));
