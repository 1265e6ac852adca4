/** A run of a story's text, or a place in it that follows the numbers. */
export interface Piece {
  kind: 'text' | 'field' | 'result' | 'words';
  /** The text, or the name. */
  value: string;
  /** The attributes of each `When` that it stands in. */
  when: { input?: string; is?: string; flag?: string; not?: boolean }[];
}

/** An example's story as data, from which its questions are worded. */
export interface Story {
  title: string;
  paragraphs: Piece[][];
  /** How many paragraphs set the scene, before the first picture, table or step. */
  opening: number;
  /** The results that it marks as its answer. */
  main: string[];
}
