// What the server wrote into the page: the user, the assessment of an empty call, and the doctrine's wording.
export const setup = JSON.parse(document.getElementById("setup").textContent);
export const csrfToken = document.querySelector('meta[name="csrf-token"]').content;
