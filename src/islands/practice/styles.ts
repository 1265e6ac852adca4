import rules from '../../styles/pages/practice-in-use.css?inline';

let isAdded = false;

/** These rules come with the script. As a style sheet they would be built into every lesson. */
export function addStyles(): void {
  if (!isAdded) document.head.append(Object.assign(document.createElement('style'), { textContent: rules }));
  isAdded = true;
}
