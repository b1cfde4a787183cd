// Draws the schools' seats, and moves the students between them one step at a time.
const CROWD = 60;
const MOTION_MS = 700;
const PLAY_MS = 2200;

function element(parent, tag, className, text = '') {
  return parent.appendChild(Object.assign(document.createElement(tag), {className, textContent: text}));
}

// Gives each student a seat at every step, so that those who stay do not shift. Place -1, for no
// school, is the last of the rooms.
function seating({schools, start, moves}) {
  const rooms = Array.from({length: schools.length + 1}, () => []);
  const sit = (student, place, wanted = -1) => {
    const room = rooms.at(place);
    const free = wanted < 0 ? room.indexOf(null) : wanted;
    const seat = free < 0 ? room.length : free;
    room[seat] = student;
    return {place, seat};
  };
  const first = start.map((place, student) => sit(student, place));
  const now = [...first];
  const shifts = moves.map(({changes, displacements}) => {
    const inherited = new Map(displacements.map(([student, entrant]) => [entrant, now[student].seat]));
    changes.forEach(([student]) => { rooms.at(now[student].place)[now[student].seat] = null; });
    return [...changes]
      .sort(([one], [other]) => inherited.has(other) - inherited.has(one))
      .map(([student, place]) => {
        const from = now[student];
        now[student] = sit(student, place, inherited.get(student));
        return {student, from, to: now[student]};
      });
  });
  return {first, shifts, peaks: rooms.map(room => room.length)};
}

function drawRooms(board, {students, schools, capacities}, peaks) {
  const longest = students.reduce((most, name) => Math.max(most, name.length), 2);
  board.style.setProperty('--seat', `${Math.min(longest, 14) * 0.62 + (students.length > CROWD ? 0.5 : 1.8)}em`);
  board.classList.toggle('crowded', students.length > CROWD);
  return [...schools, 'No school'].map((name, place) => {
    const capacity = capacities[place];
    const card = element(board, 'div', capacity === undefined ? 'school none' : 'school');
    const count = element(element(card, 'h3', '', name), 'small', '');
    const row = element(card, 'div', 'seats');
    const length = Math.max(peaks[place], Math.min(capacity ?? 0, students.length, CROWD));
    return {card, count, capacity, seats: Array.from({length}, () => element(row, 'div', 'seat'))};
  });
}

function player(section) {
  const part = selector => section.querySelector(selector);
  const data = JSON.parse(part('script').textContent);
  const {first, shifts, peaks} = seating(data);
  const rooms = drawRooms(part('.board'), data, peaks);
  const seatAt = ({place, seat}) => rooms.at(place).seats[seat];
  const chips = data.students.map((name, student) =>
    Object.assign(element(seatAt(first[student]), 'div', 'student', name), {title: name}));
  const last = data.moves.length;
  let step = 0;
  let timer = null;

  function moveTo(target) {
    const ends = new Map();
    while (step < target) shifts[step++].forEach(({student, to}) => ends.set(chips[student], to));
    while (step > target) shifts[--step].forEach(({student, from}) => ends.set(chips[student], from));
    const moved = [...ends.keys()];
    const before = moved.map(chip => chip.getBoundingClientRect());
    moved.forEach(chip => chip.getAnimations().forEach(motion => motion.cancel()));
    ends.forEach((end, chip) => seatAt(end).append(chip));
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    moved.map(chip => chip.getBoundingClientRect()).forEach((after, k) => moved[k].animate(
      {transform: [`translate(${before[k].x - after.x}px, ${before[k].y - after.y}px)`, 'none']},
      {duration: MOTION_MS, easing: 'ease-in-out'}));
  }

  function mark() {
    const move = data.moves[step - 1] ?? {students: [], schools: [], changes: [], displacements: []};
    const members = new Set(move.students);
    const pushed = new Set([
      ...move.displacements.map(([student]) => student),
      ...move.changes.map(([student]) => student).filter(student => !members.has(student))]);
    chips.forEach((chip, student) => {
      chip.classList.toggle('acts', members.has(student));
      chip.classList.toggle('displaced', pushed.has(student));
    });
    rooms.forEach(({card, count, capacity}, place) => {
      const size = card.querySelectorAll('.student').length;
      count.textContent = capacity === undefined ? size : `${size} of ${capacity}`;
      card.classList.toggle('joins', move.schools.includes(place));
    });
  }

  function show(target) {
    moveTo(Math.max(0, Math.min(last, target)));
    mark();
    section.querySelectorAll('[data-step]').forEach(it => { it.hidden = Number(it.dataset.step) !== step; });
    part('output').textContent = `Step ${step} of ${last}`;
    part('[type=range]').value = step;
    part('.back').disabled = step === 0;
    part('.next').disabled = step === last;
    if (step === last) pause();
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    part('.play').textContent = 'Play';
  }

  function play() {
    timer = setInterval(() => show(step + 1), PLAY_MS);
    part('.play').textContent = 'Pause';
    show(step === last ? 0 : step + 1);
  }

  function go(target) {
    pause();
    show(target);
  }

  part('.back').onclick = () => go(step - 1);
  part('.next').onclick = () => go(step + 1);
  part('.play').onclick = () => (timer === null ? play() : pause());
  part('[type=range]').oninput = event => go(Number(event.target.value));
  part('[type=search]').oninput = event => {
    const sought = event.target.value.trim().toLowerCase();
    chips.forEach(chip => chip.classList.toggle('followed', chip.title.toLowerCase() === sought));
    part('.followed')?.scrollIntoView({block: 'nearest'});
  };
  addEventListener('keydown', event => {
    const stride = {ArrowLeft: -1, ArrowRight: 1}[event.key];
    if (stride && !event.altKey && !(event.target instanceof HTMLInputElement)) go(step + stride);
  });
  show(Number.parseInt(location.hash.slice(1), 10) || 0);
}

document.querySelectorAll('.path').forEach(player);
