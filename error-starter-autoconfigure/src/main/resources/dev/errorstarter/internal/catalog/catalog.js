// Filters while the reader types. Without this script, the form asks the server to do the same.
const box = document.querySelector("input[name=q]");
box.addEventListener("input", () => {
  const query = box.value.trim().toLowerCase();
  let shown = 0;
  for (const row of document.querySelectorAll("#codes li")) {
    row.hidden = !row.dataset.text.includes(query);
    shown += row.hidden ? 0 : 1;
  }
  for (const section of document.querySelectorAll("#codes section")) {
    section.hidden = !section.querySelector("li:not([hidden])");
  }
  document.getElementById("shown").textContent = shown;
});
