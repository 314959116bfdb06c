/** Creates a task queue: a function that runs each task after the previous one, and resolves to its result. */
export function createTaskQueue() {
  let last = Promise.resolve();
  return (task) => (last = last.then(task, task));
}
