import type { InputMessages } from "../input.ts";

const CHOOSE_MARK = "Scegli il separatore decimale in «Altre opzioni», o dalla riga di comando con --decimal.";

export default {
  atLine: (line, reason) => `riga ${line}: ${reason}`,
  empty: "è vuoto.",
  notText: "non è un file di testo. Salva un foglio di calcolo come CSV, un disegno come SVG e un modello come OBJ.",
  unknownFormat:
    "non contiene forme in un formato noto. Fornisci punti come (1, 2), una tabella con almeno due numeri per riga, WKT, GeoJSON, SVG, OBJ, una scena o un link.",
  noShapes: "non contiene punti, linee o poligoni.",
  tooManyPoints: (limit) => `contiene più di ${limit} punti, il massimo per una scena di clipping.`,
  tooFewPoints: (found, fewest) =>
    `questa forma richiede almeno ${fewest} ${fewest === 1 ? "punto" : "punti"}, ma ne ha ${found}.`,
  tooDeep: (limit) => `ha più di ${limit} livelli di annidamento.`,
  oddEnds: (count) => `per dei segmenti separati serve un numero pari di punti, non ${count}.`,
  notNumber: (text) => `«${text}» non è un numero. Scrivi per esempio -2.5, 1e3 o 25/2.`,
  outOfRange: (text) =>
    `«${text}» è fuori dai limiti. Un numero ha al massimo 200 caratteri, è minore di 1e308, ha un esponente fino a 400 e non divide per zero.`,
  ambiguousNumber: (text) => `«${text}» è ambiguo: il separatore può indicare i decimali o le migliaia. ${CHOOSE_MARK}`,
  otherMark: (text) => `«${text}» non è un numero con il separatore decimale scelto.`,
  table: {
    longLine: (limit) => `una riga di una tabella ha al massimo ${limit} caratteri.`,
    tooManyCells: (limit) => `in una tabella righe × colonne può valere al massimo ${limit}.`,
    unclosedQuote: "una cella si apre con le virgolette, che però non si chiudono alla sua fine.",
    repeatedColumn: (name) => `«${name}» compare troppe volte. Numera i punti: x0, y0, x1, y1.`,
    missingAxis: (axis, partner) => `manca la ${axis} corrispondente a «${partner}».`,
    unclearColumns: (count) =>
      `non è chiaro che cosa siano i numeri di questa riga (ne ha ${count}). Aggiungi un’intestazione con i nomi delle colonne, come x, y oppure x0, y0, x1, y1, con z per il 3D.`,
    width: (found, expected, line) => `il numero di celle qui è ${found}, ma nella riga ${line} è ${expected}.`,
    emptyCell: (column) => `la colonna ${column} è vuota, ma richiede un numero.`,
    onItsSide:
      "le righe chiamate x e y potrebbero essere punti o coordinate. Dai a ogni punto una riga, sotto un’intestazione come nome, x, y.",
    pairsOrDecimals: (text) =>
      `«${text}» è ambiguo: può essere un solo numero o le due coordinate di un punto. ${CHOOSE_MARK}`,
  },
  prose: {
    strayNumber: (text) => `«${text}» non fa parte di un punto. Scrivi ogni punto tra parentesi, come (1, 2).`,
    unknownName: (name) =>
      `«${name}» non è il nome di una coordinata. Usa x0, y0, x1, y1, oppure xmin, ymin, xmax, ymax.`,
    segmentsOrPolygon:
      "queste righe potrebbero essere un segmento ciascuna, oppure un solo poligono. Togli le virgole finali, oppure scrivi prima «poligono».",
    notPoint: (text) =>
      `«${text}» non è un punto di due o tre numeri. Con la virgola decimale, separali con un punto e virgola: (1,5; 2).`,
    dimensions: (found, first) =>
      `questo punto ha ${found} coordinate, ma il primo ne ha ${first}. Con la virgola decimale, separale con un punto e virgola: (1,5; 2).`,
    window: "indica una sola finestra, con due angoli o con i vertici di un poligono.",
  },
  wkt: {
    expected: (what, found) => `qui WKT richiede «${what}», invece c’è «${found}».`,
    endsEarly: "il WKT è incompleto: finisce prima dell’ultima parentesi.",
  },
  svg: {
    notXml: (detail) => `non è XML ben formato (${detail}).`,
    attribute: (name, value) => `impossibile leggere ${name}="${value}".`,
    geometry: (name, data) => `impossibile leggere i punti di questo elemento <${name}>: «${data}».`,
    tooMany: (limit) => `disegna più di ${limit} elementi, o tracciati di lunghezza equivalente.`,
    tooManyRings: (limit) => `questo tracciato ha più di ${limit} contorni.`,
  },
  obj: {
    endsEarly: "il modello è incompleto: l’ultima riga dovrebbe continuare, ma non segue nulla.",
    largeFace: (limit) => `una faccia ha al massimo ${limit} vertici.`,
    shortVertex: (count) => `un vertice richiede tre numeri, ma questo ne ha ${count}.`,
    noVertex: (index, count) => `il vertice «${index}» non esiste. I vertici sono numerati da 1 a ${count}.`,
    tooMany: (limit) => `un modello ha al massimo ${limit} tra vertici e facce.`,
  },
  window: {
    corners: (text) =>
      `servono due angoli nella forma xmin,ymin,xmax,ymax, come 0,0,10,8 (sei numeri in 3D), non «${text}».`,
    size: (text) =>
      `servono x,y,larghezza,altezza con dimensioni maggiori di 0, come 0,0,10,8 (sei numeri in 3D), non «${text}».`,
    twoForms: "indica due angoli, oppure un angolo e le dimensioni, non entrambe le cose.",
    last: "l’ultima forma può fare da finestra solo se è un poligono ed è preceduta da altre forme.",
    dimensions: (shapes, window) =>
      `i punti hanno ${shapes} coordinate, ma gli angoli della finestra ne hanno ${window}.`,
  },
  notes: {
    more: "Altro è stato tralasciato per gli stessi motivi.",
    skippedLine: (line, text) => `La riga ${line} («${text}») è stata considerata un titolo, un commento o un totale.`,
    unusedColumn: (column, sample) => `La colonna ${column} («${sample}») non è stata usata.`,
    shapeColumn: (column, sample) => `La colonna ${column} («${sample}») distingue le forme.`,
    gap: (line) =>
      `Lo stacco prima della riga ${line} non inizia una nuova forma. Una colonna «shape» può distinguere le forme.`,
    symbolic: (line, text) => `«${text}» nella riga ${line} non contiene numeri ed è stato tralasciato.`,
    decimalMark: (line, text) => `«${text}» nella riga ${line} è stato letto come numero decimale, non come migliaia.`,
    encoding:
      "Il file non è in Unicode, quindi il testo è stato letto come Windows-1252. Se appare errato, salvalo in UTF-8.",
    flattened: "Sono state usate solo x e y. Quote e misure sono state tralasciate.",
    aroundWkt: (text) => `Il testo attorno alle forme, come «${text}», non è stato usato.`,
    emptyAtLine: (line) => `La forma vuota nella riga ${line} è stata tralasciata.`,
    emptyAt: (path) => `La forma vuota in ${path} è stata tralasciata.`,
    svgElement: (line, name) =>
      `L’elemento <${name}> non è una forma ed è stato tralasciato, la prima volta nella riga ${line}.`,
    svgHidden: (line, name) => `Un elemento <${name}> nascosto è stato tralasciato, la prima volta nella riga ${line}.`,
    svgEmpty: (line, name) =>
      `Un elemento <${name}> che non disegna nulla è stato tralasciato, la prima volta nella riga ${line}.`,
    svgStyle: (line) =>
      `Parte dello <style> nella riga ${line} non è stata applicata. Lo sono solo le regole per un elemento, una classe o un id.`,
    svgEffect: (line, name) => `${name} non è stato applicato, la prima volta nella riga ${line}.`,
    objStatement: (line, keyword) =>
      `Le istruzioni «${keyword}» sono state tralasciate, la prima volta nella riga ${line}.`,
    onlyFaces: "Le linee e i punti del modello sono stati tralasciati. Li mostra il laboratorio 3D.",
    outlines: "Dei poligoni si taglia solo il contorno, perché questa scena esegue il clipping di linee.",
    windowFitted: "La finestra è stata collocata al centro delle forme.",
    windowReplaced: "La finestra scelta sostituisce quella indicata nel testo.",
  },
} satisfies InputMessages;
