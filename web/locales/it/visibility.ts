import { rich } from "../rich.ts";
import type { VisibilityMessages } from "../visibility.ts";
import { counted, grouped } from "./numbers.ts";

const objects = (count: number) => counted(count, "oggetto", "oggetti");
const triangles = (count: number) => counted(count, "triangolo", "triangoli");
const fragments = (count: number) => counted(count, "frammento", "frammenti");

export default {
  count: grouped,
  topic: "Argomento",
  topics: {
    draws: "I tuoi triangoli",
    faces: "Back-face culling",
    funnel: "Culling di una città",
    frustum: "Frustum culling",
    occlusion: "Occlusion culling",
  },
  hints: {
    draws: "Trascina un vertice oltre il lato opposto: il segno cambia.",
    faces: "Trascina una vista per ruotarla. Fai clic su un triangolo per svolgerne il calcolo.",
    funnel: "Muovi la camera e aziona gli interruttori: cambia il lavoro, mai l’immagine.",
    frustum: "Scorri i box passo per passo, poi trascina la camera.",
    occlusion: "Scorri gli oggetti e guarda quelli vicini nascondere quelli lontani.",
  },
  camera: {
    title: "Camera",
    picture: "Che cosa vede la camera",
    turn: (yaw, pitch) => `Ruota la camera: yaw ${yaw}°, pitch ${pitch}°`,
    place: (at) => `Camera in ${at}`,
    heading: (yaw) => `Direzione della camera, ${yaw}°`,
  },
  numbers: {
    title: "Modifica i valori",
    position: "Posizione",
    angles: "Angoli",
    yaw: "yaw",
    pitch: "pitch",
    lens: "Obiettivo",
    fov: "fov",
    far: "far",
    distance: "distanza",
    outside: "Da fuori",
    town: "Città",
    seed: "seme",
    blocks: "isolati",
    size: "Dimensioni",
    sides: ["l", "h"],
    triangle: "Triangolo",
    index: "n.",
    townHelp:
      "Le lunghezze sono in metri, con y verso l’alto. Gli angoli sono in gradi: yaw 0 punta in alto nella mappa, 90 a destra.",
    meshHelp: "Gli angoli sono in gradi. La camera guarda il centro della mesh.",
  },
  heat: {
    title: "Overdraw",
    shaded: "Una mappa di calore dei frammenti elaborati in ogni pixel",
    covered: "Una mappa di calore dei frammenti in ogni pixel",
    unit: "frammenti elaborati per pixel",
    pixel: (at, count) => `Il pixel ${at} riceve ${fragments(count)}.`,
  },
  faces: {
    code: [
      "P₀, P₁, P₂ ← i vertici nella finestra",
      "u ← P₁ − P₀;  v ← P₂ − P₀",
      "se u × v > 0: antiorario",
      "se u × v < 0: orario",
    ],
    mesh: "Mesh",
    meshes: { cube: "Cubo", sphere: "Sfera", torus: "Toro", terrain: "Terreno (aperto)", model: "Il tuo modello" },
    cull: "Elimina",
    culls: { NONE: "Niente", BACK: "Facce posteriori", FRONT: "Facce anteriori", FRONT_AND_BACK: "Entrambe" },
    frontFace: "Fronte",
    windings: { CCW: "Antiorario", CW: "Orario" },
    fromCamera: "Dalla camera",
    fromOutside: "Da fuori",
    outside: "La mesh e la camera viste da fuori, con le facce anteriori in blu e quelle posteriori in rosso",
    turnOutside: "Ruota la vista da fuori",
    front: "faccia anteriore",
    back: "faccia posteriore",
    legend: (front, back) => rich`Ogni ${front} è blu, ogni ${back} è rossa. Quelle eliminate sono tratteggiate.`,
    thinned: (shown, all) => `Questa vista disegna ${triangles(shown)} su ${grouped(all)}.`,
    previous: "Triangolo precedente",
    next: "Triangolo successivo",
    projectTitle: (triangle) => `Proietta il triangolo ${triangle}`,
    project: "Dividi per w e riporta alla scala dell’immagine. Conta solo l’ordine dei vertici sullo schermo.",
    corner: "Vertice",
    window: "Nella finestra",
    edgesTitle: "Due lati da P₀",
    edges: "Il verso dei vertici dipende dal fatto che v stia a sinistra o a destra di u.",
    signTitle: (triangle, face) => rich`Il triangolo ${triangle} è una ${face}`,
    edgeOnTitle: (triangle) => `Il triangolo ${triangle} è visto di taglio`,
    sign: {
      positive: "Il prodotto vettoriale è positivo, quindi i vertici sono in senso antiorario.",
      negative: "Il prodotto vettoriale è negativo, quindi i vertici sono in senso orario.",
      zero: "Il prodotto vettoriale è nullo: i vertici sono allineati, e il triangolo non copre alcun pixel.",
    },
    fates: {
      kept: "Prosegue verso il rasterizzatore.",
      culled: "È eliminato prima di generare frammenti.",
      outside: "È fuori dal volume di vista, quindi lo rimuove prima il clipping.",
    },
    behindTitle: (triangle) => `Il triangolo ${triangle} arriva dietro la camera`,
    behind:
      "Un vertice con w ≤ 0 non ha una posizione nella finestra. Il segno si ricava da ciò che resta dopo il clipping.",
    noTriangles: "Questa scena non ha triangoli.",
    totals: (culled, all, made) =>
      `${counted(culled, "triangolo eliminato", "triangoli eliminati")} su ${grouped(all)}; ${counted(made, "frammento generato", "frammenti generati")}.`,
    unchanged: "Il culling non cambia alcun pixel.",
    changed: (pixels) => `Il culling cambia ${counted(pixels, "pixel")}.`,
    why: {
      closed: "In una mesh chiusa ogni faccia posteriore è nascosta da una anteriore.",
      outline:
        "Sul contorno, l’allineamento alla griglia può far vincere il test di profondità a una faccia posteriore.",
      open: "Una mesh aperta può mostrare il retro, e allora il culling lascia un buco.",
      hills: "Le facce posteriori sono dietro le colline. Guarda da sotto.",
      unseen: "Da qui non si vede alcuna faccia posteriore.",
      model:
        "Le facce posteriori si vedono dove un modello è aperto o ha i vertici in senso orario, e a volte sul contorno.",
      front: "Tolte le facce anteriori, si vede dall’interno la parte opposta.",
    },
  },
  map: {
    title: "Mappa",
    figure: "La città dall’alto, con la camera e il suo frustum",
    fates: {
      waiting: (count) => counted(count, "in attesa"),
      outside: (count) => counted(count, "fuori vista"),
      occluded: (count) => counted(count, "nascosto", "nascosti"),
      drawn: (count) => counted(count, "disegnato", "disegnati"),
    },
    kept: (count) => counted(count, "tenuto", "tenuti"),
  },
  funnel: {
    title: "Che cosa resta dopo ogni fase",
    stages: {
      town: "Tutta la città",
      frustum: "Frustum",
      occlusion: "Occlusione",
      facing: "Clip, back-face",
      rasterized: "Rasterizzatore",
      shaded: "Early Z",
      visible: "Nell’immagine",
    },
    off: (stage) => `${stage} (off)`,
    units: { objects: "Oggetti", triangles: "Triangoli", fragments: "Frammenti" },
    row: (stage, objectCount, triangleCount, fragmentCount) =>
      `${stage}: ${objects(objectCount)}, ${triangles(triangleCount)}, ${fragments(fragmentCount)}.`,
  },
  switches: {
    frustum: "Frustum culling",
    methods: { none: "Disattivo", objects: "Ogni oggetto", grid: "Griglia uniforme", bvh: "Gerarchia (BVH)" },
    cells: "Celle per lato",
    occlusion: "Occlusion culling",
    earlyZ: "Early Z",
    frontToBack: "Prima i vicini",
    frustumOn: (tests, rejected) =>
      `${counted(rejected, "oggetto scartato", "oggetti scartati")} con ${grouped(tests)} test sui box.`,
    frustumOff: (clipped) => `Il clipping deve scartare ${triangles(clipped)}.`,
    occlusionOn: (hidden, tested) =>
      `${counted(hidden, "oggetto nascosto", "oggetti nascosti")} su ${grouped(tested)}.`,
    occlusionOff: (unseen) => `${counted(unseen, "oggetto disegnato", "oggetti disegnati")} invano.`,
    earlyZOn: (spared) => `${counted(spared, "frammento evita", "frammenti evitano")} lo shader.`,
    earlyZOff: (wasted) =>
      `${counted(wasted, "frammento elaborato e poi scartato", "frammenti elaborati e poi scartati")}.`,
    order: (writes) => `${writes} scritture per pixel della città.`,
  },
  reasons: {
    title: "Come ciascuno risparmia lavoro",
    frustum:
      "Il frustum culling scarta gli oggetti il cui box è fuori vista. Una griglia o una gerarchia ne decide molti con un solo test.",
    occlusion: "L’occlusion culling scarta gli oggetti il cui box è dietro ciò che è già disegnato.",
    earlyZ: "Early Z verifica la profondità di un frammento prima dello shading, non dopo.",
    frontToBack: "Disegnare prima gli oggetti vicini permette a queste due tecniche di scartare di più.",
  },
  savings: {
    head: ["Lavoro", "Senza", "Ora", "Risparmio"],
    triangles: "Triangoli inviati",
    fragments: "Test di profondità",
    shaded: "Chiamate shader",
    written: "Pixel scritti",
    checking: "Nuovo disegno in corso, con tutto disattivato…",
    changed: (changed, pixels) =>
      `Pixel diversi dall’immagine con tutto disattivato: ${grouped(changed)} su ${grouped(pixels)}.`,
    draft: (width, height) => `Mentre la camera si muove, l’immagine è di ${width} × ${height}.`,
  },
  frustum: {
    code: {
      objects: ["per ogni oggetto", "  se il box è oltre un piano: scartalo", "  altrimenti: tienilo"],
      grid: [
        "per ogni cella",
        "  se è oltre un piano: saltala",
        "  se è tutta interna: tieni gli oggetti",
        "  se no, per ogni oggetto non deciso",
        "    tienilo se non è oltre un piano",
      ],
      bvh: [
        "visita(nodo):",
        "  se oltre un piano: scarta il ramo",
        "  se tutto interno: tieni il ramo",
        "  se è una foglia: tieni l’oggetto",
        "  altrimenti: visita(sx); visita(dx)",
      ],
    },
    volumes: {
      object: () => "Un oggetto",
      cell: (count) => `Una cella con ${objects(count)}`,
      node: (count) => (count === 1 ? "Una foglia" : `Un nodo con ${objects(count)}`),
    },
    verdicts: { outside: "scarta", inside: "accetta", crossing: "esamina meglio", kept: "tieni" },
    title: (volume, verdict) => rich`${volume}: ${verdict}`,
    planes: {
      left: "sinistro",
      right: "destro",
      bottom: "inferiore",
      top: "superiore",
      near: "vicino",
      far: "lontano",
    },
    outside: (plane) => rich`L’intero box è oltre il piano ${plane}, quindi nulla di ciò che contiene è visibile.`,
    inside: (plane) =>
      rich`Il box è interno a tutti e sei i piani, anche a quello ${plane}, quindi il suo contenuto non richiede test.`,
    crossing: (plane) => rich`Il piano ${plane} taglia il box, quindi questo test non decide nulla.`,
    kept: (plane) =>
      rich`Il piano ${plane} taglia il box di questo oggetto. L’oggetto si tiene, e il clipping fa il resto.`,
    symbols:
      "Lungo la normale n del piano, il centro del box è interno di s, e da lì le semidimensioni si estendono per r. abs toglie i segni.",
    doneTitle: "Tutti gli oggetti sono decisi",
    done: (tests, kept, all) =>
      `Con ${grouped(tests)} test sui box ${kept === 1 ? "resta" : "restano"} ${objects(kept)} su ${grouped(all)}.`,
    compare: ["Metodo", "Test sui box"],
    tree: "I nodi visitati finora: la radice in alto, ognuno largo quanto gli oggetti che contiene",
  },
  occlusion: {
    code: [
      "per ogni oggetto",
      "  R ← i pixel attorno al suo box",
      "  L ← primo livello con R in 4 × 4 texel",
      "  se il box è dietro a tutti: saltalo",
      "  se no: disegna e aggiorna la piramide",
    ],
    level: (level, width, height) => `Livello ${level} della piramide: ${width} × ${height}`,
    pyramid: "Tutti i livelli della piramide di profondità. Ciò che è vicino è scuro",
    legend: "Ogni texel contiene il più lontano dei quattro sottostanti. Ciò che è vicino è scuro.",
    soFar: "Disegnato finora",
    title: (place, verdict) => rich`Oggetto ${place}: ${verdict}`,
    verdicts: { hidden: "nascosto", mayShow: "disegnalo", atNearPlane: "disegnalo", offScreen: "disegnalo" },
    box: "box",
    texels: (texels) => counted(texels, "texel"),
    reads: (box, pixels, texels, level) =>
      rich`Il suo ${box} copre ${counted(pixels, "pixel")}, ma il test legge solo ${texels} del livello ${level}.`,
    hidden: "Anche il suo angolo più vicino è dietro la cosa più lontana disegnata lì.",
    mayShow: "Lì qualcosa è lontano almeno quanto il suo angolo più vicino, quindi potrebbe essere visibile.",
    atNearPlane: "Il suo box raggiunge il piano vicino, quindi nell’immagine non ha un rettangolo da verificare.",
    offScreen:
      "Il suo box non è nell’immagine, quindi nulla di disegnato può nasconderlo. Se ne occupa il frustum culling.",
    nearest: "Angolo più vicino",
    farthest: "Texel più lontano",
    head: ["", "Profondità", "Distanza"],
    metres: (length) => `${length} m`,
    doneTitle: "L’immagine è completa",
    done: (hidden, tested, unsent) =>
      `${counted(hidden, "oggetto nascosto", "oggetti nascosti")} su ${grouped(tested)}, con ${counted(unsent, "triangolo mai inviato", "triangoli mai inviati")}.`,
  },
  examples: {
    town: {
      title: "Culling di una città",
      summary: "Quattro modi di scartare presto, un imbuto di ciò che resta, e sempre la stessa immagine.",
    },
    oneByOne: {
      title: "Attivali uno alla volta",
      summary: "La città con tutto disattivato. Ogni interruttore risparmia un tipo diverso di lavoro.",
    },
    closed: {
      title: "Facce posteriori di una mesh chiusa",
      summary: "Il segno di un prodotto vettoriale elimina oltre metà dei triangoli, senza che si noti.",
    },
    terrain: {
      title: "Facce posteriori di un terreno",
      summary: "Dall’alto, i versanti nascosti delle colline sono eliminati senza che si veda.",
    },
    hole: {
      title: "Il terreno da sotto",
      summary: "Errore tipico: una mesh aperta mostra il retro, e il culling lascia dei buchi.",
    },
    winding: { title: "Il verso dei vertici", summary: "Due triangoli nel piano. Cambia solo l’ordine dei vertici." },
    grid: {
      title: "Partizionamento dello spazio",
      summary: "Una griglia uniforme accetta o scarta un’intera cella con un solo test.",
    },
    bvh: {
      title: "Gerarchia di volumi di contenimento",
      summary: "Nodi banalmente accettati o scartati, scendendo lungo un albero di box.",
    },
    occlusion: {
      title: "Occlusion culling con Z gerarchico",
      summary: "Pochi texel della piramide di profondità dimostrano che un’intera casa è nascosta.",
    },
    earlyZ: {
      title: "Early Z e ordine di disegno",
      summary: "Early Z risparmia shading solo dietro ciò che è già disegnato. Attiva «Prima i vicini».",
    },
  },
} satisfies VisibilityMessages;
