"use strict";
const byId = (id) => document.getElementById(id);
const keyed = (selector) => new Map([...document.querySelectorAll(selector)].map((e) => [e.dataset.key, e]));
const details = keyed("template[data-key]");
const places = keyed("main [data-key]");
const trail = [];

function show() {
  byId("shown").replaceChildren(details.get(trail.at(-1)).content.cloneNode(true));
  byId("trail").textContent = trail.join(" › ");
  byId("back").disabled = trail.length < 2;
  if (!byId("detail").open) byId("detail").showModal();
  byId("detail").scrollTop = 0;
  byId("close").focus();
}

function follow(event) {
  const key = event.target.closest("[data-open]")?.getAttribute("data-open");
  if (key === undefined) return;
  event.preventDefault();
  if (details.has(key)) {
    if (!byId("detail").open) trail.length = 0;
    if (trail.at(-1) !== key) trail.push(key);
    show();
  } else if (places.has(key)) {
    byId("detail").close();
    places.get(key).scrollIntoView();
  }
}

document.addEventListener("click", follow);
document.addEventListener("keydown", (event) => event.key === "Enter" && follow(event));
byId("back").onclick = () => { trail.pop(); show(); };
byId("close").onclick = () => byId("detail").close();
byId("detail").onclick = (event) => {
  const box = byId("detail").getBoundingClientRect();
  const outside = event.clientX < box.left || event.clientX > box.right || event.clientY < box.top || event.clientY > box.bottom;
  if (outside && event.target === byId("detail")) byId("detail").close();
};

// Paper has no scroll bars: whatever is wider than the text, which is 53 em on both, is made smaller.
const room = 53 * parseFloat(getComputedStyle(document.body).fontSize);
const wide = [...document.querySelectorAll("main .fit")].map((e) => [e, e.scrollWidth]).filter(([, w]) => w > room + 1);
for (const [element, width] of wide) element.style.fontSize = `${(0.98 * room) / width}em`;
