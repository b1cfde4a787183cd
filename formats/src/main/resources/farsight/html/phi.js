// Draws all the arrows of φ faintly, and those of the chosen matching in colour.
const SAG = 0.18;

function graph(section) {
  const {vertices, focus, width, height} = JSON.parse(section.querySelector('script').textContent);
  const boxes = [...section.querySelectorAll('.vertex')];

  // An arrow sags, so that it does not seem to come from the boxes that lie in line with it.
  function arrow(from, to) {
    const sag = to.x < from.x ? -SAG : SAG;
    const bend = {x: (from.x + to.x) / 2 - sag * (to.y - from.y), y: (from.y + to.y) / 2 + sag * (to.x - from.x)};
    const edge = ({x, y}) => {
      const inside = Math.min(width / 2 / Math.abs(bend.x - x), height / 2 / Math.abs(bend.y - y), 1);
      return `${x + (bend.x - x) * inside} ${y + (bend.y - y) * inside}`;
    };
    const path = document.createElementNS(boxes[0].namespaceURI, 'path');
    path.setAttribute('d', `M${edge(from)}Q${bend.x} ${bend.y} ${edge(to)}`);
    return path;
  }

  function choose(chosen) {
    const {ends} = vertices[chosen];
    const starts = vertices.filter(vertex => vertex.ends.includes(chosen));
    boxes.forEach((box, k) => {
      box.classList.toggle('chosen', k === chosen);
      box.classList.toggle('end', ends.includes(k));
      box.classList.toggle('start', starts.includes(vertices[k]));
    });
    section.querySelector('.in').replaceChildren(...starts.map(start => arrow(start, vertices[chosen])));
    section.querySelector('.out').replaceChildren(...ends.map(end => arrow(vertices[chosen], vertices[end])));
    section.querySelector('output').textContent = `${boxes[chosen].querySelector('title').textContent}: ` +
      `paths lead from it to ${ends.length} of the other ${vertices.length - 1}, and to it from ${starts.length}.`;
  }

  section.querySelector('.all').setAttribute('d', vertices
    .flatMap(({x, y, ends}) => ends.map(end => `M${x} ${y}L${vertices[end].x} ${vertices[end].y}`))
    .join(''));
  boxes.forEach((box, k) => { box.onclick = box.onfocus = () => choose(k); });
  choose(focus);
}

document.querySelectorAll('.phi').forEach(graph);
