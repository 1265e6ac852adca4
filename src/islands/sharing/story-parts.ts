// The presenting view and the small embed both rearrange a story. They find its parts by their markup, so
// that a new example needs nothing of its own.

const PICTURE = '.chart, [data-diagram], [data-part^="views/"] svg';
const CONTROL = '.field, input:not([type="range"]), select';

const holds = (element: Element, selector: string): boolean =>
  element.matches(selector) || Boolean(element.querySelector(selector));

export interface StoryParts {
  /** What comes before the first picture, apart from tables and tools, gathered into one element. */
  question: HTMLElement;
  /** The first is the example's main one. */
  pictures: HTMLElement[];
}

/** Gathers the question at the top of the story, and gives each picture the class `story-picture`. */
export function splitStory(story: HTMLElement): StoryParts {
  const children = [...story.children] as HTMLElement[];
  const pictures = children.filter((child) => holds(child, PICTURE) && !holds(child, '.field'));
  const isWorking = (child: Element): boolean =>
    holds(child, '.table-block, .steps, .sheet') ||
    (holds(child, '[data-part^="views/"]') && !holds(child, CONTROL));
  const end = children.findIndex((child) => child === pictures[0] || holds(child, '.steps'));

  const question = document.createElement('div');
  question.className = 'story-question';
  question.append(...children.slice(0, end).filter((child) => !isWorking(child)));
  story.prepend(question);
  for (const picture of pictures) picture.classList.add('story-picture');
  return { question, pictures };
}

const TIGHTEST = 5;

/** Tightens an element a notch at a time until nothing in it scrolls. `data-tight` lists the notches, as "1 2". */
function tighten(element: HTMLElement): void {
  const notches: number[] = [];
  const overflows = (): boolean => element.scrollHeight > element.clientHeight + 1;
  element.dataset.tight = '';
  while (notches.length < TIGHTEST && overflows()) {
    notches.push(notches.length + 1);
    element.dataset.tight = notches.join(' ');
  }
}

/** Now, and again whenever the room for the element, its fonts or its text change. */
export function keepTight(element: HTMLElement, changes: (() => void)[]): void {
  const refit = (): void => tighten(element);
  // A refit in the middle of a drag could take the slider from under the pointer.
  changes.push(() => element.scrollHeight > element.clientHeight + 1 && refit());
  addEventListener('resize', refit);
  void document.fonts.ready.then(refit);
  refit();
}
