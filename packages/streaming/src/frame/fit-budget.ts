/** The error target is raised in steps of a sixth of a level, too small to see. */
const STEPS_PER_DOUBLING = 6;
/** At 2³² times the target, only the roots are wanted. */
const LAST_STEP = 32 * STEPS_PER_DOUBLING;

/**
 * Finds the least that the error target must be multiplied by for a view to fit, and leaves `plan` made for it.
 * It starts from nothing each time and keeps no feedback, so the same view gives the same answer by any route.
 */
export function fitBudget(plan: (errorScale: number) => boolean): number {
  if (plan(1)) return 1;
  let tooFine = 0;
  let fitting = STEPS_PER_DOUBLING;
  while (fitting < LAST_STEP && !plan(scaleAt(fitting))) [tooFine, fitting] = [fitting, 2 * fitting];
  let planned = fitting < LAST_STEP ? fitting : -1;
  while (fitting - tooFine > 1) {
    planned = (tooFine + fitting) >> 1;
    if (plan(scaleAt(planned))) fitting = planned;
    else tooFine = planned;
  }
  if (planned !== fitting) plan(scaleAt(fitting));
  return scaleAt(fitting);
}

function scaleAt(step: number): number {
  return step >= LAST_STEP ? Infinity : 2 ** (step / STEPS_PER_DOUBLING);
}
