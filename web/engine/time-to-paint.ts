const MILLISECONDS = 50;

/** Lets the page show that it is busy, before work that holds it up. A hidden page paints no frame to wait for. */
export const timeToPaint = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, MILLISECONDS));
