import type { InputMessages } from "../input.ts";
import { counted, grouped } from "./grammar.ts";

const CHOOSE_MARK = "Alegeți separatorul zecimal din „Mai multe opțiuni” sau, în linia de comandă, cu --decimal.";
const USE_SEMICOLON = "Dacă folosiți virgula zecimală, separați numerele prin punct și virgulă: (1,5; 2).";

const points = (count: number) => counted(count, "punct", "puncte");
const coordinates = (count: number) => counted(count, "coordonată", "coordonate");

export default {
  atLine: (line, reason) => `linia ${line}: ${reason}`,
  empty: "este gol.",
  notText: "nu este un fișier text. Salvați o foaie de calcul ca CSV, un desen ca SVG, iar un model ca OBJ.",
  unknownFormat:
    "nu conține forme într-un format cunoscut. Dați puncte precum (1, 2), un tabel cu cel puțin două numere pe rând, WKT, GeoJSON, SVG, OBJ, o scenă sau un link.",
  noShapes: "nu conține puncte, segmente sau poligoane.",
  tooManyPoints: (limit) => `conține mai mult de ${points(limit)}, limita unei scene de decupare.`,
  tooFewPoints: (found, fewest) => `această formă are nevoie de cel puțin ${points(fewest)}, dar are ${found}.`,
  tooDeep: (limit) => `are mai mult de ${counted(limit, "nivel", "niveluri")} de imbricare.`,
  oddEnds: (count) => `segmentele separate cer un număr par de puncte, nu ${count}.`,
  notNumber: (text) => `„${text}” nu este un număr. Scrieți numerele ca -2.5, 1e3 sau 25/2.`,
  outOfRange: (text) =>
    `„${text}” este în afara domeniului. Un număr are cel mult 200 de caractere, este sub 1e308, are un exponent de cel mult 400 și nu conține o împărțire la zero.`,
  ambiguousNumber: (text) => `„${text}” este ambiguu: poate avea zecimale sau un separator de mii. ${CHOOSE_MARK}`,
  otherMark: (text) => `„${text}” nu este un număr cu separatorul zecimal ales.`,
  table: {
    longLine: (limit) => `un rând al unui tabel are cel mult ${counted(limit, "caracter", "caractere")}.`,
    tooManyCells: (limit) => `într-un tabel, rânduri × coloane poate fi cel mult ${grouped(limit)}.`,
    unclosedQuote: "o celulă începe cu ghilimele, dar ele nu se închid la sfârșitul celulei.",
    repeatedColumn: (name) => `„${name}” apare de prea multe ori. Numerotați punctele: x0, y0, x1, y1.`,
    missingAxis: (axis, partner) => `nu există niciun ${axis} care să corespundă lui „${partner}”.`,
    unclearColumns: (count) =>
      `nu este clar ce reprezintă numerele de pe acest rând (are ${count}). Adăugați un antet cu numele coloanelor, precum x, y sau x0, y0, x1, y1, cu z pentru 3D.`,
    width: (found, expected, line) => `numărul de celule este ${found} aici, dar ${expected} pe linia ${line}.`,
    emptyCell: (column) => `coloana ${column} este goală, dar trebuie să conțină un număr.`,
    onItsSide:
      "rândurile numite x și y pot fi puncte sau coordonate. Puneți fiecare punct pe câte un rând, sub un antet precum nume, x, y.",
    pairsOrDecimals: (text) =>
      `„${text}” este ambiguu: poate fi un singur număr sau cele două ale unui punct. ${CHOOSE_MARK}`,
  },
  prose: {
    strayNumber: (text) =>
      `„${text}” nu face parte dintr-un punct. Scrieți fiecare punct între paranteze, precum (1, 2).`,
    unknownName: (name) =>
      `„${name}” nu este numele unei coordonate. Folosiți x0, y0, x1, y1 sau xmin, ymin, xmax, ymax.`,
    segmentsOrPolygon:
      "aceste linii pot fi câte un segment sau un singur poligon. Ștergeți virgulele de la sfârșitul lor sau scrieți „poligon” înainte.",
    notPoint: (text) => `„${text}” nu este un punct din două sau trei numere. ${USE_SEMICOLON}`,
    dimensions: (found, first) => `acest punct are ${coordinates(found)}, dar primul are ${first}. ${USE_SEMICOLON}`,
    window: "dați o singură fereastră, prin două colțuri sau prin vârfurile unui poligon.",
  },
  wkt: {
    expected: (what, found) => `WKT cere aici „${what}”, dar s-a găsit „${found}”.`,
    endsEarly: "textul WKT este incomplet: se termină înainte de ultima paranteză.",
  },
  svg: {
    notXml: (detail) => `nu este XML bine format (${detail}).`,
    attribute: (name, value) => `${name}="${value}" nu poate fi citit.`,
    geometry: (name, data) => `punctele acestui <${name}> nu pot fi citite: „${data}”.`,
    tooMany: (limit) =>
      `desenează mai mult de ${counted(limit, "element", "elemente")} sau trasee de o lungime echivalentă.`,
    tooManyRings: (limit) => `acest traseu are mai mult de ${counted(limit, "contur", "contururi")}.`,
  },
  obj: {
    endsEarly: "modelul este incomplet: ultima linie anunță o continuare, dar nu urmează nimic.",
    largeFace: (limit) => `numărul de vârfuri ale unei fețe este de cel mult ${limit}.`,
    shortVertex: (count) => `un vârf are nevoie de trei numere, dar acesta are ${count}.`,
    noVertex: (index, count) => `nu există vârful „${index}”. Vârfurile sunt numerotate de la 1 la ${count}.`,
    tooMany: (limit) => `un model are în total cel mult ${counted(limit, "vârf sau față", "vârfuri și fețe")}.`,
  },
  window: {
    corners: (text) =>
      `se așteptau două colțuri sub forma xmin,ymin,xmax,ymax, precum 0,0,10,8 (șase numere în 3D), dar s-a găsit „${text}”.`,
    size: (text) =>
      `se aștepta x,y,lățime,înălțime, cu dimensiuni mai mari decât 0, precum 0,0,10,8 (șase numere în 3D), dar s-a găsit „${text}”.`,
    twoForms: "dați fie două colțuri, fie un colț și dimensiunile, nu amândouă.",
    last: "ultima formă poate fi fereastră doar dacă este un poligon și are alte forme înaintea ei.",
    dimensions: (shapes, window) => `punctele au ${coordinates(shapes)}, dar colțurile ferestrei au ${window}.`,
  },
  notes: {
    more: "Au mai fost omise și altele, din aceleași motive.",
    skippedLine: (line, text) => `Linia ${line} („${text}”) a fost considerată titlu, comentariu sau total.`,
    unusedColumn: (column, sample) => `Coloana ${column} („${sample}”) nu a fost folosită.`,
    shapeColumn: (column, sample) => `Coloana ${column} („${sample}”) deosebește formele între ele.`,
    gap: (line) => `Golul dinaintea liniei ${line} nu începe o formă nouă. O coloană „shape” poate deosebi formele.`,
    symbolic: (line, text) => `„${text}” de pe linia ${line} nu conține numere și a fost omis.`,
    decimalMark: (line, text) => `„${text}” de pe linia ${line} a fost citit ca număr zecimal, nu ca mii.`,
    encoding:
      "Fișierul nu este în Unicode, așa că textul a fost citit ca Windows-1252. Dacă arată greșit, salvați-l ca UTF-8.",
    flattened: "S-au folosit doar x și y. Înălțimile și măsurile au fost omise.",
    aroundWkt: (text) => `Textul din jurul formelor, precum „${text}”, nu a fost folosit.`,
    emptyAtLine: (line) => `Forma vidă de pe linia ${line} a fost omisă.`,
    emptyAt: (path) => `Forma vidă de la ${path} a fost omisă.`,
    svgElement: (line, name) => `<${name}> nu este o formă și a fost omis, prima dată pe linia ${line}.`,
    svgHidden: (line, name) => `Un <${name}> ascuns a fost omis, prima dată pe linia ${line}.`,
    svgEmpty: (line, name) => `Un <${name}> care nu desenează nimic a fost omis, prima dată pe linia ${line}.`,
    svgStyle: (line) =>
      `O parte din <style> de pe linia ${line} nu s-a aplicat. Se aplică doar regulile pentru un element, o clasă sau un id.`,
    svgEffect: (line, name) => `${name} nu s-a aplicat, prima dată pe linia ${line}.`,
    objStatement: (line, keyword) => `Instrucțiunile „${keyword}” au fost omise, prima dată pe linia ${line}.`,
    onlyFaces: "Segmentele și punctele modelului au fost omise. Laboratorul 3D le afișează.",
    outlines: "Din poligoane se decupează doar contururile, deoarece această scenă decupează segmente.",
    windowFitted: "Fereastra a fost așezată peste mijlocul formelor.",
    windowReplaced: "Fereastra aleasă o înlocuiește pe cea din text.",
  },
} satisfies InputMessages;
