import { rich } from "../rich.ts";
import type { VisibilityMessages } from "../visibility.ts";
import { counted, fragments, grouped, named, pixels, triangles } from "./grammar.ts";

const objects = (number: number) => counted(number, "obiect", "obiecte");
const boxTests = (number: number) => counted(number, "test de cutie", "teste de cutie");

export default {
  count: grouped,
  topic: "Subiect",
  topics: {
    draws: "Triunghiuri proprii",
    faces: "Fețe din spate",
    funnel: "Eliminare într-un oraș",
    frustum: "Eliminare prin frustum",
    occlusion: "Eliminare prin ocluzie",
  },
  hints: {
    draws: "Trageți un vârf peste latura opusă: semnul se schimbă.",
    faces: "Trageți o vedere pentru a o roti. Faceți clic pe un triunghi pentru a-l calcula.",
    funnel: "Mutați camera și acționați comutatoarele: efortul se schimbă, imaginea niciodată.",
    frustum: "Parcurgeți cutiile pas cu pas, apoi trageți camera.",
    occlusion: "Parcurgeți obiectele și urmăriți cum cele apropiate le ascund pe cele depărtate.",
  },
  camera: {
    title: "Cameră",
    picture: "Ce vede camera",
    turn: (yaw, pitch) => `Rotește camera: girație ${yaw}°, tangaj ${pitch}°`,
    place: (at) => `Camera în ${at}`,
    heading: (yaw) => `Direcția camerei, ${yaw}°`,
  },
  numbers: {
    title: "Valori",
    position: "Poziție",
    angles: "Unghiuri",
    yaw: "girație",
    pitch: "tangaj",
    lens: "Obiectiv",
    fov: "fov",
    far: "far",
    distance: "distanță",
    outside: "Exterior",
    town: "Oraș",
    seed: "sămânță",
    blocks: "cvartale",
    size: "Mărime",
    sides: ["l", "h"],
    triangle: "Triunghi",
    index: "nr.",
    townHelp:
      "Lungimile sunt în metri, cu y în sus. Unghiurile sunt în grade: girația 0 este în sus pe hartă, iar 90 spre dreapta.",
    meshHelp: "Unghiurile sunt în grade. Camera privește spre centrul rețelei.",
  },
  heat: {
    title: "Supradesenare",
    shaded: "O hartă termică a fragmentelor colorate în fiecare pixel",
    covered: "O hartă termică a fragmentelor din fiecare pixel",
    unit: "fragmente colorate în fiecare pixel",
    pixel: (at, count) => `Pixelul ${at} primește ${fragments(count)}.`,
  },
  faces: {
    code: [
      "P₀, P₁, P₂ ← vârfurile în fereastră",
      "u ← P₁ − P₀;  v ← P₂ − P₀",
      "dacă u × v > 0: sens trigonometric",
      "dacă u × v < 0: sens orar",
    ],
    mesh: "Rețea",
    meshes: { cube: "Cub", sphere: "Sferă", torus: "Tor", terrain: "Teren (deschis)", model: "Model propriu" },
    cull: "Elimină",
    culls: { NONE: "Nimic", BACK: "Fețele din spate", FRONT: "Fețele frontale", FRONT_AND_BACK: "Ambele" },
    frontFace: "Frontală",
    windings: { CCW: "Sens trigonometric", CW: "Sens orar" },
    fromCamera: "Din cameră",
    fromOutside: "Din exterior",
    outside: "Rețeaua și camera văzute din exterior, cu fețele frontale albastre și cele din spate roșii",
    turnOutside: "Rotește vederea din exterior",
    front: "față frontală",
    back: "față din spate",
    legend: (front, back) =>
      rich`Fiecare ${front} este albastră și fiecare ${back}, roșie. Cele eliminate au linie întreruptă.`,
    thinned: (shown, all) => `Această vedere desenează ${grouped(shown)} din ${triangles(all)}.`,
    previous: "Triunghiul anterior",
    next: "Triunghiul următor",
    projectTitle: (triangle) => `Proiectăm triunghiul ${triangle}`,
    project: "Împărțim la w și scalăm la imagine. Contează doar ordinea vârfurilor pe ecran.",
    corner: "Vârf",
    window: "În fereastră",
    edgesTitle: "Două laturi din P₀",
    edges: "Poziția lui v, la stânga sau la dreapta lui u, arată în ce sens sunt parcurse vârfurile.",
    signTitle: (triangle, face) => rich`Triunghiul ${triangle} este o ${face}`,
    edgeOnTitle: (triangle) => `Triunghiul ${triangle} este văzut din profil`,
    sign: {
      positive: "Produsul vectorial este pozitiv, deci vârfurile sunt în sens trigonometric.",
      negative: "Produsul vectorial este negativ, deci vârfurile sunt în sens orar.",
      zero: "Produsul vectorial este zero: vârfurile sunt coliniare, iar triunghiul nu acoperă niciun pixel.",
    },
    fates: {
      kept: "Merge mai departe, la rasterizare.",
      culled: "Este eliminat înainte să genereze vreun fragment.",
      outside: "Se află în afara volumului de vizualizare, deci decuparea îl înlătură mai întâi.",
    },
    behindTitle: (triangle) => `Triunghiul ${triangle} ajunge în spatele camerei`,
    behind: "Un vârf cu w ≤ 0 nu are o poziție în fereastră. Semnul se calculează din ce rămâne după decupare.",
    noTriangles: "Această scenă nu are triunghiuri.",
    totals: (culled, all, made) =>
      `Triunghiuri eliminate: ${grouped(culled)} din ${grouped(all)}. Fragmente generate: ${grouped(made)}.`,
    unchanged: "Eliminarea nu schimbă niciun pixel.",
    changed: (count) => `Eliminarea schimbă ${pixels(count)}.`,
    why: {
      closed: "Într-o rețea închisă, fiecare față din spate este ascunsă de una frontală.",
      outline: "Pe siluetă, alinierea vârfurilor poate face ca o față din spate să câștige testul de adâncime.",
      open: "O rețea deschisă își poate arăta spatele, iar eliminarea lasă atunci o gaură.",
      hills: "Fețele din spate sunt după dealuri. Priviți de dedesubt.",
      unseen: "De aici nu se vede nicio față din spate.",
      model:
        "Fețele din spate se văd unde un model este deschis sau are vârfurile în sens orar, iar uneori pe siluetă.",
      front: "Fără fețele frontale, se vede partea opusă, din interior.",
    },
  },
  map: {
    title: "Hartă",
    figure: "Orașul văzut de sus, cu camera și frustumul ei",
    fates: {
      waiting: (count) => `${count} de decis`,
      outside: (count) => `${count} în exterior`,
      occluded: (count) => `${count} ${count === 1 ? "ascuns" : "ascunse"}`,
      drawn: (count) => `${count} ${count === 1 ? "desenat" : "desenate"}`,
    },
    kept: (count) => `${count} ${count === 1 ? "păstrat" : "păstrate"}`,
  },
  funnel: {
    title: "Ce rămâne după fiecare etapă",
    stages: {
      town: "Tot orașul",
      frustum: "Frustum",
      occlusion: "Ocluzie",
      facing: "Decupare, fețe",
      rasterized: "Rasterizare",
      shaded: "Z timpuriu",
      visible: "În imagine",
    },
    off: (stage) => `${stage} (oprit)`,
    units: { objects: "Obiecte", triangles: "Triunghiuri", fragments: "Fragmente" },
    row: (stage, kept, sent, made) => `${stage}: ${objects(kept)}, ${triangles(sent)}, ${fragments(made)}.`,
  },
  switches: {
    frustum: "Eliminare prin frustum",
    methods: { none: "Oprită", objects: "Fiecare obiect", grid: "Grilă uniformă", bvh: "Ierarhie (BVH)" },
    cells: "Celule pe latură",
    occlusion: "Eliminare prin ocluzie",
    earlyZ: "Z timpuriu",
    frontToBack: "Din față în spate",
    frustumOn: (tests, rejected) =>
      `${counted(rejected, "obiect rejectat", "obiecte rejectate")} prin ${boxTests(tests)}.`,
    frustumOff: (clipped) => `Decuparea trebuie să înlăture ${triangles(clipped)}.`,
    occlusionOn: (hidden, tested) => `Obiecte găsite ascunse: ${grouped(hidden)} din ${grouped(tested)}.`,
    occlusionOff: (unseen) => `${counted(unseen, "obiect desenat", "obiecte desenate")} degeaba.`,
    earlyZOn: (spared) => `${counted(spared, "fragment scutit", "fragmente scutite")} de shader.`,
    earlyZOff: (wasted) => `${counted(wasted, "fragment colorat, apoi respins", "fragmente colorate, apoi respinse")}.`,
    order: (writes) => `Scrieri pe pixel al orașului: ${writes}.`,
  },
  reasons: {
    title: "Cum economisește fiecare",
    frustum:
      "Eliminarea prin frustum înlătură obiectele a căror cutie încadratoare este în afara vederii. O grilă sau o ierarhie decide pentru multe printr-un singur test.",
    occlusion: "Eliminarea prin ocluzie înlătură obiectele a căror cutie este în spatele a ceea ce s-a desenat deja.",
    earlyZ: "Testul Z timpuriu (early Z) verifică adâncimea unui fragment înainte de colorare, nu după.",
    frontToBack:
      "Ordinea din față în spate desenează întâi obiectele apropiate, astfel că acestea două au mai mult de rejectat.",
  },
  savings: {
    head: ["Efort", "Fără", "Acum", "Câștig"],
    triangles: "Triunghiuri trimise",
    fragments: "Teste de adâncime",
    shaded: "Rulări de shader",
    written: "Scrieri de pixeli",
    checking: "Se desenează din nou, cu toate comutatoarele oprite…",
    changed: (changed, all) =>
      `Pixeli diferiți față de imaginea fără optimizări: ${grouped(changed)} din ${grouped(all)}.`,
    draft: (width, height) => `Cât timp camera se mișcă, imaginea are ${width} × ${height}.`,
  },
  frustum: {
    code: {
      objects: ["pentru fiecare obiect", "  cutie dincolo de un plan: rejectează", "  altfel: păstrează-l"],
      grid: [
        "pentru fiecare celulă",
        "  dacă e dincolo de un plan: sari",
        "  dacă e interioară: păstrează obiectele",
        "  altfel, pentru fiecare obiect nedecis",
        "    păstrează-l dacă nu e exterior",
      ],
      bvh: [
        "vizitează(nod):",
        "  dincolo de un plan: rejectează tot",
        "  dacă e interior: păstrează tot",
        "  dacă e frunză: păstrează obiectul",
        "  altfel: vizitează fiii stâng și drept",
      ],
    },
    volumes: {
      object: () => "Un obiect",
      cell: (count) => `O celulă cu ${objects(count)}`,
      node: (count) => (count === 1 ? "O frunză" : `Un nod cu ${objects(count)}`),
    },
    verdicts: { outside: "rejectăm", inside: "acceptăm", crossing: "detaliem", kept: "păstrăm" },
    title: (volume, verdict) => rich`${volume}: ${verdict}`,
    planes: { left: "stânga", right: "dreapta", bottom: "jos", top: "sus", near: "apropiat", far: "depărtat" },
    outside: (plane) =>
      rich`Întreaga cutie este dincolo de planul ${named(plane)}, deci nimic din ea nu se poate vedea.`,
    inside: (plane) =>
      rich`Cutia este de partea interioară a tuturor celor șase plane, chiar și a celui ${named(plane)}, deci nimic din ea nu mai trebuie testat.`,
    crossing: (plane) => rich`Planul ${named(plane)} taie cutia, deci acest test nu decide nimic.`,
    kept: (plane) =>
      rich`Planul ${named(plane)} taie cutia acestui obiect. Obiectul se păstrează, iar decuparea face restul.`,
    symbols:
      "Pe normala n a planului, centrul cutiei se află la s spre interior, iar semidimensiunea ei se întinde cu r de acolo. abs înlătură semnele.",
    doneTitle: "Toate obiectele sunt decise",
    done: (tests, kept, all) => `Obiecte păstrate după ${boxTests(tests)}: ${grouped(kept)} din ${grouped(all)}.`,
    compare: ["Metodă", "Teste de cutie"],
    tree: "Nodurile vizitate până acum: rădăcina sus, fiecare nod lat cât obiectele de sub el",
  },
  occlusion: {
    code: [
      "pentru fiecare obiect",
      "  R ← pixelii din jurul cutiei sale",
      "  L ← primul nivel cu R în 4 × 4 texeli",
      "  dacă e în spatele tuturor: sari",
      "  altfel: desenează, refă piramida",
    ],
    level: (level, width, height) => `Nivelul ${level} al piramidei: ${width} × ${height}`,
    pyramid: "Toate nivelurile piramidei de adâncime. Ce este aproape apare întunecat",
    legend: "Fiecare texel reține adâncimea maximă a celor patru de sub el. Ce este aproape apare întunecat.",
    soFar: "Desenat până acum",
    title: (place, verdict) => rich`Obiectul ${place}: ${verdict}`,
    verdicts: { hidden: "ascuns", mayShow: "îl desenăm", atNearPlane: "îl desenăm", offScreen: "îl desenăm" },
    box: "Cutia",
    texels: (count) => counted(count, "texel", "texeli"),
    reads: (box, count, texels, level) =>
      rich`${box} sa se întinde pe ${pixels(count)}, dar testul citește doar ${texels} de pe nivelul ${level}.`,
    hidden: "Chiar și colțul ei cel mai apropiat este în spatele celui mai depărtat lucru desenat acolo.",
    mayShow:
      "Ceva de acolo este cel puțin la fel de departe ca cel mai apropiat colț al ei, deci obiectul s-ar putea vedea.",
    atNearPlane: "Cutia sa atinge planul apropiat, deci nu are în imagine un dreptunghi care să fie testat.",
    offScreen:
      "Cutia sa nu este în imagine, deci nimic desenat acolo nu îl poate ascunde. De aceasta se ocupă eliminarea prin frustum.",
    nearest: "Cel mai apropiat colț",
    farthest: "Cel mai depărtat texel",
    head: ["", "Adâncime", "Distanță"],
    metres: (length) => `${length} m`,
    doneTitle: "Imaginea este gata",
    done: (hidden, tested, unsent) =>
      `Obiecte ascunse: ${grouped(hidden)} din ${grouped(tested)}. Am evitat astfel să trimitem ${triangles(unsent)}.`,
  },
  examples: {
    town: {
      title: "Eliminare într-un oraș",
      summary: "Patru metode de rejectare timpurie, o pâlnie cu ce rămâne și mereu aceeași imagine.",
    },
    oneByOne: {
      title: "Porniți-le pe rând",
      summary: "Orașul cu toate comutatoarele oprite. Fiecare economisește alt fel de efort.",
    },
    closed: {
      title: "Fețele din spate ale unei rețele închise",
      summary: "Semnul unui produs vectorial înlătură peste jumătate din triunghiuri, și nu se simte lipsa niciunuia.",
    },
    terrain: {
      title: "Fețele din spate ale unui teren",
      summary: "De sus, versanții opuși ai dealurilor sunt eliminați fără să se observe.",
    },
    hole: {
      title: "Terenul văzut de dedesubt",
      summary: "Ce nu merge: o rețea deschisă își arată spatele, iar eliminarea lasă găuri.",
    },
    winding: { title: "Sensul de parcurgere", summary: "Două triunghiuri în plan. Diferă doar ordinea vârfurilor." },
    grid: {
      title: "Partiționarea spațiului",
      summary: "O grilă uniformă acceptă sau rejectează o celulă întreagă printr-un singur test.",
    },
    bvh: {
      title: "Ierarhie de volume încadratoare",
      summary: "Acceptare și rejectare trivială, nod cu nod, într-un arbore de cutii.",
    },
    occlusion: {
      title: "Eliminare prin ocluzie, cu Z ierarhic",
      summary: "Câțiva texeli din piramida de adâncime dovedesc că o casă întreagă este ascunsă.",
    },
    earlyZ: {
      title: "Z timpuriu și ordinea desenării",
      summary:
        "Testul Z timpuriu economisește colorarea doar în spatele a ceea ce s-a desenat deja. Porniți „Din față în spate”.",
    },
  },
} satisfies VisibilityMessages;
