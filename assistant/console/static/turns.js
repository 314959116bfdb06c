/** Gives a function that runs the tasks it is handed one after the other, and resolves to each one's result. */
export function oneAtATime() {
  let last = Promise.resolve();
  return (task) => (last = last.then(task, task));
}
