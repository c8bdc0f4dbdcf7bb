// Inside an LMS's frame, the browser's own command would print the LMS's page instead.
const button = document.getElementById("print");
button.hidden = false;
button.addEventListener("click", () => window.print());
