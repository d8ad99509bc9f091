import { plain, rich, toned } from "../rich.ts";
import type { VolumeMessages } from "../volume.ts";
import { counted, edges, grouped, named, triangles, vertices } from "./grammar.ts";

export default {
  algorithm: "Algoritm",
  algorithms: {
    "cohen-sutherland": "Cohen–Sutherland",
    "liang-barsky": "Liang–Barsky",
    "sutherland-hodgman": "Sutherland–Hodgman",
    "two-stage": "În două etape",
    homogeneous: "În spațiul de decupare",
    "after-divide": "După împărțire",
  },
  hints: {
    box: "Trageți un punct, sau fundalul pentru a roti vederea.",
    frustum: "Trageți un punct în spatele camerei, sau fundalul pentru a roti vederea.",
    "clip-space": "Trageți un punct sub w = 0 și urmăriți cubul.",
    faulty: "Trageți P₁ în fața camerei, apoi din nou în spatele ei.",
    mesh: "Trageți imaginea camerei. Faceți clic pe un triunghi.",
    boxMesh: "Trageți rețeaua sau un colț. Faceți clic pe un triunghi.",
    morph: "Mișcați glisorul „Spre cub” înainte și înapoi.",
  },
  windows: {
    rect: "Paralelipiped",
    frustum: "Frustum, prin plane",
    perspective: "Frustum, prin unghi",
    "clip-space": "Spațiul de decupare",
  },
  sides: { left: "stânga", right: "dreapta", bottom: "jos", top: "sus", near: "apropiat", far: "depărtat" },
  frontBack: { near: "față", far: "spate" },
  more: (points) => `și încă ${counted(points, "punct", "puncte")}`,
  finished: { title: "Rezultatul final", text: "Pașii rămași sunt prea mulți pentru a fi arătați unul câte unul." },
  empty: { title: "Nimic de decupat", text: "Adăugați un punct, un segment, un triunghi sau o rețea din „Valori”." },

  figures: {
    outside: (window, step) => `Volumul văzut din exterior (${window}). ${step}`,
    wedge: (axis, step) =>
      `Spațiul de decupare, cu ${axis} pe orizontală și w pe verticală. Volumul are formă de pană. ${step}`,
    camera: "Ce vede camera",
    right: "Întâi decupat",
    faulty: "Întâi împărțit",
    eye: "ochi",
    cameraPlane: "w = 0",
    behind: "w < 0: în spatele camerei",
    beyond: (side) => plain(rich`Dincolo de planul ${named(side)}`),
    between: "Între cele două",
  },
  grips: {
    min: "Colțul minim",
    max: "Colțul maxim",
    near: "Planul apropiat",
    far: "Planul depărtat",
    mesh: "Centrul rețelei",
  },
  handle: (name, at, axes) => `${name} în ${at}, se deplasează pe ${axes.join(" și ")}`,

  code: {
    transform: "P ← M · P, pentru fiecare vârf",
    divide: "împarte la w",
    divideRest: "împarte la w ce a rămas",
    clipSpace: "decupează la −w, w (șase plane)",
    cube: "decupează la cub",
    nearAndFar: "decupează în z, în spațiul observator",
    sides: "decupează la −1 ≤ x, y ≤ 1",
    clip: "decuparea:",
    point: (order) => [`pentru fiecare plan din ${order}`, "  dacă P e dincolo de el: rejectează", "acceptă"],
    line: (order) => [
      `repetă, în ordinea ${order}`,
      "  c0, c1 ← codurile lui P0, P1",
      "  dacă c0 OR c1 = 0: acceptă",
      "  dacă c0 AND c1 ≠ 0: rejectează",
      "  mută un capăt exterior pe un plan",
    ],
    interval: (order) => [
      "t_in ← 0, t_out ← 1",
      `pentru fiecare plan din ${order}`,
      "  dacă p = 0 și q < 0: rejectează",
      "  dacă p < 0: urcă t_in la q/p",
      "  dacă p > 0: coboară t_out la q/p",
      "  dacă t_in > t_out: rejectează",
      "acceptă de la P(t_in) la P(t_out)",
    ],
    polygon: (order) => [
      "dacă e trivial: acceptă sau rejectează",
      `pentru fiecare plan din ${order}`,
      "  pentru fiecare latură S → P",
      "    int → int: emite P",
      "    int → ext: emite intersecția I",
      "    ext → ext: nu emite nimic",
      "    ext → int: emite I, apoi P",
      "formează un evantai de triunghiuri",
    ],
  },

  parts: {
    segment: (number, total) => `Segmentul ${number} din ${total}. P₀ și P₁ sunt capetele lui.`,
    hole: (number) => `Gaura ${number} este decupată ca un contur separat.`,
    meshTriangle: (index) => `Acești pași urmăresc triunghiul ${index} al rețelei.`,
    otherAlgorithm: {
      line: (chosen) => `${chosen} este pentru poligoane, deci acest segment este decupat cu Cohen–Sutherland.`,
      polygon: (chosen) => `${chosen} este pentru segmente, deci acest poligon este decupat cu Sutherland–Hodgman.`,
    },
  },
  testTitle: (side) => rich`Testăm planul ${named(side)}`,
  point: {
    passes: (inequality) =>
      `Condiția ${inequality} este îndeplinită, deci acest plan lasă punctul să treacă. Planul însuși aparține interiorului.`,
    fails: (inequality) => `Condiția ${inequality} nu este îndeplinită. Un singur test picat este de ajuns.`,
  },
  codes: {
    titles: {
      box: "Calculăm codurile capetelor",
      eye: "Codurile în spațiul observator",
      clip: "Codurile în spațiul de decupare",
      normalized: "Codurile după împărțire",
    },
    found: (first, second) => rich`P₀ are codul ${first}, iar P₁ are codul ${second}.`,
    undecided: (or) => rich`OR dă ${or} și nu au niciun bit comun, deci segmentul trebuie tăiat.`,
    inside: "Ambele coduri sunt zero: capetele sunt în interior, deci și tot ce se află între ele.",
    outside: (and, side) =>
      rich`AND dă ${and}: ambele capete sunt dincolo de planul ${named(side)}, deci și tot ce se află între ele.`,
    bits: (sides) => `Biții sunt, în ordine: ${sides}.`,
    stages: {
      depth: "Această etapă stabilește doar cei doi biți ai adâncimii.",
      sides: "Această etapă stabilește doar cei patru biți ai planelor laterale.",
    },
    cutTitle: (side) => rich`Tăiem la planul ${named(side)}`,
    why: (end, code, inequality) =>
      rich`${end} are codul ${code}, deci încalcă ${inequality}. Îl mutăm acolo unde marja d este zero.`,
    cut: "Tăiere",
  },
  interval: {
    startTitle: "Scriem ecuația parametrică",
    start:
      "Fiecare plan dă o inegalitate, t · p ≤ q. Aici q arată cât de adânc în interior este P₀, iar p cât din această marjă se consumă până la P₁.",
    entering: "Pentru p < 0, dreapta intră prin acest plan. Dintre toate intrările contează ultima.",
    leaving: "Pentru p > 0, dreapta iese prin acest plan. Dintre toate ieșirile contează prima.",
    parallelInside: "Pentru p = 0, segmentul este paralel cu acest plan, iar q ≥ 0 îl ține în interior.",
    parallelOutside: "Pentru p = 0, segmentul este paralel cu acest plan, iar q < 0 îl ține în exterior.",
    closed: "Intervalul lui t este acum vid.",
    accepted: "Orice t rămas în interval este de partea interioară a tuturor celor șase plane.",
    rejected: "Niciun t de la 0 la 1 nu este de partea interioară a tuturor celor șase plane.",
    boundary: "Plan",
    left: "Interval t",
  },
  polygon: {
    allInsideTitle: "Acceptare trivială",
    allInside: "Niciun vârf nu este dincolo de vreunul dintre aceste plane, deci nu este nimic de tăiat.",
    allBeyondTitle: "Rejectare trivială",
    allBeyond: (side) => rich`Toate vârfurile sunt dincolo de planul ${named(side)}, deci și întregul poligon.`,
    stageTitle: (side) => rich`Decupăm la planul ${named(side)}`,
    stage: (count, inequality) => `Parcurgem ${edges(count)} și păstrăm ce respectă ${inequality}.`,
    edgeTitle: (side, edgeCase) => rich`La planul ${named(side)}: ${edgeCase}`,
    output: "Emise până acum",
    cases: {
      inside: { title: "int → int", text: "Ambele capete sunt de partea interioară a acestui plan. Emitem P." },
      leaving: { title: "int → ext", text: "Latura iese prin acest plan. Emitem doar noul vârf I." },
      outside: { title: "ext → ext", text: "Ambele capete sunt dincolo de acest plan. Nu emitem nimic." },
      entering: { title: "ext → int", text: "Latura intră prin acest plan. Emitem noul vârf I, apoi P." },
    },
  },
  attributes: {
    color: "Culoare",
    normal: "Normală",
    texture: "Textură",
    other: "Altele",
    shortNormal:
      "Interpolarea a două normale unitare dă un vector mai scurt decât 1. Normalizați-l din nou înainte de iluminare.",
    overW: "După împărțire, doar a/w variază liniar, deci acestea sunt atributele împărțite la w.",
  },
  triangles: {
    titles: { "each-boundary": "Triangulare după fiecare plan", "at-end": "Triangulare o dată, la sfârșit" },
    eachBoundary: (count) =>
      `O metodă este împărțirea în triunghiuri după fiecare plan. Planele următoare taie atunci și noile diagonale. Rezultă ${triangles(count)}.`,
    atEnd: (count) =>
      `Un triunghi decupat este convex, deci îl acoperă un evantai dintr-un vârf, cu ${triangles(count)}.`,
    against: (count) => `Triangularea după fiecare plan a dat ${count}.`,
  },
  transform: {
    title: "Trecem în spațiul de decupare",
    text: (vertex) =>
      `Matricea pune în w distanța din fața camerei. Nu se împarte nimic, deci nu se pierde nimic. Pentru ${vertex}:`,
  },
  divide: {
    title: "Împărțim la w",
    safe: "Prima etapă a lăsat doar puncte cu w ≥ near, deci împărțirea este sigură. Planele laterale devin x = ±1 și y = ±1.",
    lucky: "Aici toate valorile w sunt pozitive, deci împărțirea, din întâmplare, nu strică nimic.",
    behind: (vertex) =>
      rich`${vertex} este în spatele camerei, unde w < 0. Împărțirea îl oglindește și îl duce dincolo de planul depărtat. Semnul lui w s-a pierdut.`,
    replaced:
      "Un vârf are w = 0, care este înlocuit cu 0.000001. Acesta este alt punct, deci răspunsul nu mai este exact.",
  },
  verdict: {
    accept: "Acceptat",
    reject: "Rejectat",
    pointInside: "A trecut toate cele trei teste de interval.",
    pointOutside: "Este în afara unuia dintre cele trei intervale.",
    polygon: (count) => `Partea rămasă are ${vertices(count)}.`,
    noArea: "Nu rămâne nimic de arie nenulă.",
    wrongTitle: "Răspunsul greșit",
    wrong: rich`Împărțirea la un w negativ a aruncat un vârf dincolo de planul depărtat. De aceea, ce se desenează ${toned("bad", "se îndepărtează de cameră")}, pe când forma reală ${toned("good", "vine spre ea")}.`,
    lost: rich`Împărțirea la un w negativ a aruncat un vârf dincolo de planul depărtat. De aceea ${toned("bad", "nu se desenează nimic")}, deși ${toned("good", "o parte a formei este vizibilă")}.`,
    invented: rich`Împărțirea la un w negativ a aruncat un vârf dincolo de planul depărtat. De aceea ${toned("bad", "se desenează ceva")}, deși ${toned("good", "nicio parte a formei nu este vizibilă")}.`,
    inexact:
      "Cu w = 0.000001 în loc de 0, răspunsul este apropiat, dar nu același. Cu foarte puțin mai în spate, ar fi de partea greșită.",
    cure: "De aceea un GPU întâi decupează și abia apoi împarte.",
    lucky: "O metodă corectă dă aici același rezultat. Încercați un vârf în spatele camerei.",
  },

  result: {
    title: "Rezultat",
    triangle: (index) => `Triunghiul ${index}`,
    nothing: "Nimic nu este vizibil.",
    cost: (comparisons, additions, multiplications, divisions) =>
      `${counted(comparisons, "comparație", "comparații")}, ${counted(additions, "adunare", "adunări")}, ${counted(multiplications, "înmulțire", "înmulțiri")}, ${counted(divisions, "împărțire", "împărțiri")}.`,
    omitted: (steps) =>
      `Algoritmul a mai făcut ${counted(steps, "pas neînregistrat", "pași neînregistrați")}. Rezultatul este complet.`,
  },
  spaces: {
    head: ["Vârf, cod", "Spațiu", "Coordonate"],
    codeHead: ["Vârf", "Coordonate", "Cod"],
    rows: { box: "dat", eye: "observator", clip: "decupare", normalized: "normalizat" },
    infinite: "nu există: w = 0",
    matrix: "Matricea",
  },
  morph: {
    title: "De la frustum la cub",
    text: "Transformarea și împărțirea fac paralele razele care pleacă din observator. Observatorul și întregul său plan w = 0 ajung la infinit.",
    torn: "O formă care traversează acel plan se rupe în două: partea din spatele camerei revine de dincolo de planul depărtat.",
  },
  costs: {
    head: ["Împărțiri", "Decupare", "Ulterior", "Total"],
    ways: {
      eye: "Spațiul observator",
      "two-stage": "Două etape",
      homogeneous: "Spațiul de decupare",
      "after-divide": "După împărțire",
    },
    wrong: "După împărțire (greșit)",
    note: "Aflarea unui t costă o împărțire, iar un vârf împărțit la w, trei. „Ulterior” este împărțirea părții rămase. GPU-urile aleg spațiul de decupare, pentru că acolo testele sunt aceleași pentru orice cameră și nu cer înmulțiri.",
  },
  mesh: {
    drawer: "Rețea",
    title: (count) => `O rețea cu ${triangles(count)}`,
    counts: (inside, outside, cut, pieces) =>
      `În interior: ${grouped(inside)}. În exterior: ${grouped(outside)}. Tăiate: ${grouped(cut)}. Din cele tăiate rezultă ${triangles(pieces)}, cu contur în figură.`,
    exactness:
      "Rețeaua este decupată în spațiul de decupare, în virgulă mobilă. Triunghiul selectat este rotunjit la trei zecimale și parcurs pas cu pas, exact.",
    surface: "Suprafață",
    surfaces: { torus: "Tor", sphere: "Sferă", terrain: "Teren" },
    detail: "Detaliu",
    paint: "Arată",
    paints: { color: "Culori", normal: "Normale", texture: "Coordonate de textură" },
    centre: "Centru",
    turn: "Rețea",
    look: "Cameră",
    angles: ["girație", "tangaj"],
    radius: "Rază",
    triangle: "Triunghi",
    remove: "Șterge rețeaua",
  },

  edit: {
    title: "Valori",
    types: { point: "Puncte", line: "Segment", polygon: "Poligon" },
    shape: (type, number) => `${type} ${number}`,
    remove: {
      point: (number) => `Șterge punctele ${number}`,
      line: (number) => `Șterge segmentul ${number}`,
      polygon: (number) => `Șterge poligonul ${number}`,
    },
    add: { point: "Adaugă un punct", line: "Adaugă un segment", polygon: "Adaugă un triunghi", mesh: "Adaugă o rețea" },
    attributes: "Atribute",
    attributesOf: (vertex) => `În ${vertex}`,
    volume: "Volumul",
    window: "Tip",
    min: "Min",
    max: "Max",
    canonical: "Folosește cubul canonic",
    lens: "Obiectiv",
    fovy: "fovy",
    aspect: "aspect",
    distance: "Distanță",
    depth: "Domeniul lui z",
    depths: { "negative-one-to-one": "−w ≤ z ≤ w (OpenGL)", "zero-to-one": "0 ≤ z ≤ w (Direct3D, Vulkan)" },
    cameraHelp: {
      frustum: "Ca la glFrustum: marginile sunt date în planul apropiat, iar camera privește spre −z.",
      perspective:
        "Ca la gluPerspective: fovy este unghiul vertical, în grade. tan(fovy/2) este rotunjită la patru zecimale.",
    },
  },
  view: {
    title: "Vedere",
    morph: "Spre cub",
    drag: "Trage pe",
    along: (axes) => axes.join(" și "),
    from: { usual: "Obișnuită", side: "Din lateral", above: "De sus", behind: "Pe axa z" },
    orbit: "Rotire",
    diagram: "Diagramă plană",
    follow: "Urmează pasul",
    help: "Tastele săgeți mută un punct pe axele alese sub figură. Cu Shift folosesc altă axă, iar cu Alt fac pași mai mici.",
  },
  notation: {
    title: (bits) => `Notație: ${bits}`,
    preset: "Curs",
    presets: {
      canonical: "Cubul canonic",
      clockwise: "În sens orar, din stânga",
      screen: "Coordonate ecran",
      nearFirst: "Întâi adâncimea",
      own: "Notație proprie",
    },
    bits: "Biții, de la cel superior",
    order: "Ordinea planelor",
    letters: "Folosiți L, R, B, T, N și F câte o dată: stânga, dreapta, jos, sus, apropiat și depărtat.",
    y: "Sus este",
    directions: { up: "y mai mare", down: "y mai mic" },
    planes: "Planele de adâncime",
    planeNames: { "near-far": "Apropiat și depărtat", "front-back": "Față și spate" },
    numbers: "Numere",
    forms: { fractions: "Fracții", decimals: "Zecimale" },
  },

  examples: {
    behind: {
      title: "De ce decupăm înainte de împărțire",
      summary: "Cu un capăt în spatele camerei, împărțirea făcută întâi desenează jumătatea greșită a dreptei.",
    },
    homogeneous: {
      title: "Decuparea în coordonate omogene",
      summary: "Și −w ≤ x, y, z ≤ w are coduri, iar împărțirea rămâne la sfârșit.",
    },
    twoStage: {
      title: "Piramida de vizualizare, în două etape",
      summary: "Planele apropiat și depărtat, apoi transformarea perspectivă, apoi cele patru plane laterale.",
    },
    eye: {
      title: "Decuparea în spațiul observator",
      summary: "Șase plane, dintre care patru înclinate, și nicio transformare.",
    },
    costs: {
      title: "Unde decupăm",
      summary: "Trei metode corecte și una greșită, cu împărțirile pe care le costă fiecare.",
    },
    morph: {
      title: "De la frustum la cub",
      summary: "Transformarea trimite planul camerei la infinit și rupe segmentul acolo.",
    },
    zeroW: {
      title: "Înlocuirea lui w = 0 cu 0.000001",
      summary: "Un artificiu des folosit la împărțire și de ce nu rezolvă problema.",
    },
    wedge: {
      title: "Pana din planul x, w",
      summary: "Puncte date ca (x, y, z, w). Pentru w < 0, un punct este simultan dincolo de stânga și de dreapta.",
    },
    zeroToOne: {
      title: "Adâncime de la 0 la w",
      summary: "Domeniul din Direct3D și Vulkan: altă matrice, același răspuns.",
    },
    cube: { title: "27 de regiuni și șase biți", summary: "Cohen–Sutherland față de cubul canonic." },
    box: { title: "Liang–Barsky într-un paralelipiped", summary: "Șase plane îngustează un singur interval al lui t." },
    points: { title: "Puncte într-un paralelipiped", summary: "Trei teste de interval. Fețele aparțin interiorului." },
    attributes: {
      title: "Atribute în vârfurile noi",
      summary: "Culoare, normală și coordonate de textură, ca (1 − t)·a₀ + t·a₁.",
    },
    triangles: {
      title: "Din nou triunghiuri, în 3D",
      summary: "Triangulare după fiecare plan sau o singură dată, la sfârșit.",
    },
    mesh: {
      title: "O rețea în frustum",
      summary: "Codurile decid majoritatea triunghiurilor. Faceți clic pe unul pentru a-l parcurge pas cu pas.",
    },
    terrain: {
      title: "Un teren din 5\u00a0000 de triunghiuri",
      summary: "Decupat din nou la fiecare mișcare a camerei.",
    },
  },
} satisfies VolumeMessages;
