<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de"><context>
<name>StructRel</name>
<message><source>&amp;About StructRel</source><translation>Ü&amp;ber StructRel</translation></message>
<message><source>&amp;Analysis</source><translation>Be&amp;rechnung</translation></message>
<message><source>&amp;Apply the design</source><translation>Entwurf über&amp;nehmen</translation></message>
<message><source>&amp;Cancel</source><translation>Abbrechen</translation></message>
<message><source>&amp;Canvas</source><translation>&amp;Zeichenfläche</translation></message>
<message><source>&amp;Copy</source><translation>&amp;Kopieren</translation></message>
<message><source>&amp;Dark theme</source><translation>&amp;Dunkles Design</translation></message>
<message><source>&amp;Delete</source><translation>&amp;Löschen</translation></message>
<message><source>&amp;Downwards</source><translation>Nach &amp;unten</translation></message>
<message><source>&amp;Edit</source><translation>&amp;Bearbeiten</translation></message>
<message><source>&amp;Estimates</source><translation>&amp;Schätzungen</translation></message>
<message><source>&amp;Export</source><translation>&amp;Exportieren</translation></message>
<message><source>&amp;Fail an element next…</source><translation>&amp;Element versagen lassen…</translation></message>
<message><source>&amp;Failure tree</source><translation>Versagens&amp;baum</translation></message>
<message><source>&amp;File</source><translation>&amp;Datei</translation></message>
<message><source>&amp;Fit the drawing</source><translation>Zeichnung ein&amp;passen</translation></message>
<message><source>&amp;Glossary</source><translation>&amp;Glossar (englisch)</translation></message>
<message><source>&amp;Go to</source><translation>&amp;Gehe zu</translation></message>
<message><source>&amp;Help</source><translation>&amp;Hilfe</translation></message>
<message><source>&amp;Import DXF, tables or a mesh…</source><translation>DXF, Tabellen oder Netz &amp;importieren…</translation></message>
<message><source>&amp;Join into one member</source><translation>Zu einem Bauteil &amp;verbinden</translation></message>
<message><source>&amp;Lessons</source><translation>&amp;Lektionen</translation></message>
<message><source>&amp;Look from</source><translation>&amp;Blickrichtung</translation></message>
<message><source>&amp;Make an assignment…</source><translation>&amp;Aufgabe erstellen…</translation></message>
<message><source>&amp;Manual</source><translation>&amp;Handbuch (englisch)</translation></message>
<message><source>&amp;Merge nodes</source><translation>Knoten versch&amp;melzen</translation></message>
<message><source>&amp;New</source><translation>&amp;Neu</translation></message>
<message><source>&amp;Normalized space</source><translation>Standard&amp;normalraum</translation></message>
<message><source>&amp;Open a lesson file…</source><translation>Lektionsdatei ö&amp;ffnen…</translation></message>
<message><source>&amp;Open…</source><translation>Ö&amp;ffnen…</translation></message>
<message><source>&amp;Options of the method</source><translation>&amp;Optionen des Verfahrens</translation></message>
<message><source>&amp;Paste</source><translation>&amp;Einfügen</translation></message>
<message><source>&amp;Presenter's view</source><translation>Vor&amp;tragsansicht</translation></message>
<message><source>&amp;Properties</source><translation>&amp;Eigenschaften</translation></message>
<message><source>&amp;Quit</source><translation>&amp;Beenden</translation></message>
<message><source>&amp;Results as Excel or CSV…</source><translation>&amp;Ergebnisse als Excel oder CSV…</translation></message>
<message><source>&amp;Run</source><translation>Re&amp;chnen</translation></message>
<message><source>&amp;Save</source><translation>&amp;Speichern</translation></message>
<message><source>&amp;Snap to the grid</source><translation>Am &amp;Raster fangen</translation></message>
<message><source>&amp;Split</source><translation>&amp;Teilen</translation></message>
<message><source>&amp;Tables</source><translation>&amp;Tabellen</translation></message>
<message><source>&amp;Tree as GraphML or DOT…</source><translation>&amp;Baum als GraphML oder DOT…</translation></message>
<message><source>&amp;Tutorial</source><translation>&amp;Einführung (englisch)</translation></message>
<message><source>&amp;Upwards</source><translation>Nach &amp;oben</translation></message>
<message><source>&amp;Variables</source><translation>&amp;Variablen</translation></message>
<message><source>&amp;View</source><translation>&amp;Ansicht</translation></message>
<message><source>&amp;Welcome page</source><translation>&amp;Startseite</translation></message>
<message><source>&amp;Working</source><translation>&amp;Rechenweg</translation></message>
<message><source>'eigenvalue', 'second-order', or 'as-set' in the model, which by default is the first.</source><translation>Eigenwert, II. Ordnung oder wie im Modell eingestellt (standardmäßig Eigenwert).</translation></message>
<message><source>'more' must be an object in braces, with any of {0}.</source><translation>„more“ muss ein Objekt in geschweiften Klammern sein, mit Schlüsseln aus {0}.</translation></message>
<message><source>'type' must be 'bar' or 'beam', not '{0}'.</source><translation>„type“ muss „bar“ oder „beam“ sein, nicht „{0}“.</translation></message>
<message><source>'{0}' can be read two ways; write {1} or {2}.</source><translation>„{0}“ ist zweideutig; schreiben Sie {1} oder {2}.</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}.</source><translation>„{0}“ ist zweideutig; schreiben Sie {1}{2} oder {3}{4}{5}.</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}0.</source><translation>„{0}“ ist zweideutig; schreiben Sie {1}{2} oder {3}{4}{5}0.</translation></message>
<message><source>'{0}' cannot be asked here. {1}</source><translation>„{0}“ kann hier nicht gefragt werden. {1}</translation></message>
<message><source>'{0}' cannot be read as a number. Write it like 0.0013, 1.3e-3, 0.13% or 75/25.</source><translation>„{0}“ ist nicht als Zahl lesbar. Schreiben Sie etwa 0.0013, 1.3e-3, 0.13% oder 75/25.</translation></message>
<message><source>'{0}' does not belong in the header</source><translation>„{0}“ gehört nicht in den Kopf</translation></message>
<message><source>'{0}' does not name {1} of the model.</source><translation>„{0}“ bezeichnet nicht {1} des Modells.</translation></message>
<message><source>'{0}' ends with a minus sign; write it in front.</source><translation>„{0}“ endet mit einem Minus; schreiben Sie es davor.</translation></message>
<message><source>'{0}' has no finite value.</source><translation>„{0}“ hat keinen endlichen Wert.</translation></message>
<message><source>'{0}' has no place in it</source><translation>„{0}“ gehört nicht hinein</translation></message>
<message><source>'{0}' has no place in it (write the margin alone, such as R - S)</source><translation>„{0}“ gehört nicht hinein (schreiben Sie nur den Sicherheitsabstand, etwa R - S)</translation></message>
<message><source>'{0}' is neither an example nor a .json file in the lesson's folder.</source><translation>„{0}“ ist weder ein Beispiel noch eine .json-Datei im Ordner der Lektion.</translation></message>
<message><source>'{0}' is not a number</source><translation>„{0}“ ist keine Zahl</translation></message>
<message><source>'{0}' is not a number.</source><translation>„{0}“ ist keine Zahl.</translation></message>
<message><source>'{0}' is not a unit.</source><translation>„{0}“ ist keine Einheit.</translation></message>
<message><source>'{0}' is not a variable of the model</source><translation>„{0}“ ist keine Variable des Modells</translation></message>
<message><source>'{0}' is not a variable of the model (did you mean '{1}'?)</source><translation>„{0}“ ist keine Variable des Modells (meinten Sie „{1}“?)</translation></message>
<message><source>'{0}' is not a whole number</source><translation>„{0}“ ist keine ganze Zahl</translation></message>
<message><source>'{0}' is not the name of an entry</source><translation>„{0}“ ist kein Name eines Eintrags</translation></message>
<message><source>'{0}' is out of place</source><translation>„{0}“ steht an falscher Stelle</translation></message>
<message><source>'{0}' is the wrong kind of unit here, where one like {1} is needed.</source><translation>„{0}“ ist hier die falsche Art von Einheit; nötig ist eine wie {1}.</translation></message>
<message><source>'{0}' of {1}</source><translation>„{0}“ von {1}</translation></message>
<message><source>'{0}' of {1} {2}</source><translation>„{0}“ von {1} {2}</translation></message>
<message><source>({0} in β)</source><translation>({0} in β)</translation></message>
<message><source>*{0} is not read; write the file with every node and element listed</source><translation>*{0} wird nicht gelesen; schreiben Sie die Datei mit allen Knoten und Elementen einzeln</translation></message>
<message><source>, or overrate it by {0}</source><translation>, oder um {0} überschätzen</translation></message>
<message><source>, with the standard error of the sampling.</source><translation>, mit dem Standardfehler der Simulation.</translation></message>
<message><source>1 mode</source><translation>1 Modus</translation></message>
<message><source>1 more path</source><translation>1 weiterer Pfad</translation></message>
<message><source>1 warning</source><translation>1 Warnung</translation></message>
<message><source>1. Draw beams or bars, or start from a template (Ctrl+T).</source><translation>1. Träger oder Stäbe zeichnen, oder mit einer Vorlage beginnen (Strg+T).</translation></message>
<message><source>1.5 keeps the section's proportions, and 1 its depth.</source><translation>1.5 erhält die Proportionen des Querschnitts, 1 seine Höhe.</translation></message>
<message><source>2 keeps the section's proportions, and 1 its depth.</source><translation>2 erhält die Proportionen des Querschnitts, 1 seine Höhe.</translation></message>
<message><source>2. Add supports and forces.</source><translation>2. Auflager und Kräfte hinzufügen.</translation></message>
<message><source>3. Select a member or a load to set its strength or size here.</source><translation>3. Ein Bauteil oder eine Last wählen und hier Widerstand oder Betrag setzen.</translation></message>
<message><source>4. Press Run, then step along a failure path with the arrow keys.</source><translation>4. „Rechnen“ drücken, dann mit den Pfeiltasten einem Versagenspfad folgen.</translation></message>
<message><source>5% fractile</source><translation>5%-Fraktil</translation></message>
<message><source>95% interval</source><translation>95%-Intervall</translation></message>
<message><source>; did you mean '{0}'?</source><translation>; meinten Sie „{0}“?</translation></message>
<message><source>A bar has no 'end_capacity'.</source><translation>Ein Stab hat keine „end_capacity“.</translation></message>
<message><source>A bar stays straight here, and {0} of them have no buckling element of their own.</source><translation>Ein Stab bleibt hier gerade, und {0} davon haben kein eigenes Knickelement.</translation></message>
<message><source>A beam bends and fails by hinges; a bar is pinned at both ends and fails axially.</source><translation>Ein Träger biegt sich und versagt durch Fließgelenke; ein Stab ist beidseitig gelenkig und versagt axial.</translation></message>
<message><source>A benchmark of the literature</source><translation>Ein Vergleichsbeispiel der Literatur</translation></message>
<message><source>A branch is discarded below 10^−η of the probability of the likeliest path.</source><translation>Ein Zweig wird unter 10^−η der Wahrscheinlichkeit des wahrscheinlichsten Pfads verworfen.</translation></message>
<message><source>A capacity is likelier to fall below zero than the structure is to fail. These linear margins let it, so Pf may be too high; the method collapse counts such a capacity as zero.</source><translation>Eine Tragfähigkeit wird eher negativ, als dass das Tragwerk versagt. Diese linearen Sicherheitsabstände lassen das zu, daher kann Pf zu hoch sein; „Kollaps“ setzt sie dann zu null.</translation></message>
<message><source>A clipped block was read whole.</source><translation>Ein zugeschnittener Block wurde ganz gelesen.</translation></message>
<message><source>A constant: it has no deviation</source><translation>Eine Konstante: ohne Streuung</translation></message>
<message><source>A copy per end</source><translation>Eine Kopie je Ende</translation></message>
<message><source>A copy per member</source><translation>Eine Kopie je Bauteil</translation></message>
<message><source>A correlation names the variable '{0}', which is not defined.</source><translation>Eine Korrelation nennt die nicht definierte Variable „{0}“.</translation></message>
<message><source>A dash marks a formula for which the limit state bends too sharply.</source><translation>Ein Strich markiert eine Formel, für die der Grenzzustand zu stark gekrümmt ist.</translation></message>
<message><source>A design-point search on the load factor</source><translation>Eine Bemessungspunktsuche am Lastfaktor</translation></message>
<message><source>A dot is an estimate and a bar is a pair of bounds. An arrow points from a single bound towards the truth.</source><translation>Ein Punkt ist eine Schätzung, ein Balken ein Schrankenpaar. Ein Pfeil zeigt von einer einzelnen Schranke zum wahren Wert.</translation></message>
<message><source>A factor on {0}. A variable with a mean near 1 makes {1} random.</source><translation>Ein Faktor auf {0}. Eine Variable mit Mittelwert nahe 1 macht {1} zufällig.</translation></message>
<message><source>A factor times a variable. With “Fixed value” the number is the capacity itself.</source><translation>Ein Faktor mal eine Variable. Bei „Fester Wert“ ist die Zahl die Tragfähigkeit selbst.</translation></message>
<message><source>A failure element: a bar, a place for a hinge, or another way in which a part can fail</source><translation>Ein Versagenselement: ein Stab, eine Stelle für ein Fließgelenk oder eine andere Versagensart eines Teils</translation></message>
<message><source>A fatigue stress that a lost member raises is taken to act for the whole service life.</source><translation>Eine durch Bauteilausfall erhöhte Ermüdungsspannung wird für die ganze Nutzungsdauer angesetzt.</translation></message>
<message><source>A first-order probability of {0}: the union of the tangent planes at the design points.</source><translation>Eine Wahrscheinlichkeit erster Ordnung für {0}: die Vereinigung der Tangentialebenen an den Bemessungspunkten.</translation></message>
<message><source>A fit needs at least three results that are not all the same.</source><translation>Eine Anpassung braucht mindestens drei Ergebnisse, die nicht alle gleich sind.</translation></message>
<message><source>A formula is below zero at all the values that were tried.</source><translation>Eine Formel ist bei allen versuchten Werten kleiner als null.</translation></message>
<message><source>A formula is drawn as its tangent plane; select its mode to see its curve.</source><translation>Eine Formel wird als Tangentialebene gezeichnet; wählen Sie ihren Modus, um die Kurve zu sehen.</translation></message>
<message><source>A fractile lies between 0 and 100%.</source><translation>Ein Fraktil liegt zwischen 0 und 100%.</translation></message>
<message><source>A further {0} samples failed in the test itself, and were set aside.</source><translation>Weitere {0} Stichproben versagten schon im Versuch und wurden ausgesondert.</translation></message>
<message><source>A gradebook is a .csv or an .xlsx file, and {0} is neither.</source><translation>Eine Notenliste ist eine .csv- oder .xlsx-Datei; {0} ist keines von beiden.</translation></message>
<message><source>A lesson cannot ask for workers or a scheduler.</source><translation>Eine Lektion kann keine Prozesse und keinen Scheduler anfordern.</translation></message>
<message><source>A lesson file…</source><translation>Eine Lektionsdatei…</translation></message>
<message><source>A limit state is unnecessary beyond this many times the lowest β.</source><translation>Ein Grenzzustand ist jenseits dieses Vielfachen des kleinsten β entbehrlich.</translation></message>
<message><source>A line without a dot looks farther away than its β.</source><translation>Eine Linie ohne Punkt wirkt weiter entfernt als ihr β.</translation></message>
<message><source>A load along a bar ({0}) goes to its nodes, and what it does to the bar itself is not checked; use a beam with released ends to check its bending.</source><translation>Eine Last auf einem Stab ({0}) geht in seine Knoten; der Stab selbst wird dafür nicht nachgewiesen. Für die Biegung nehmen Sie einen Träger mit Endgelenken.</translation></message>
<message><source>A load that strains the member, and puts no force on it.</source><translation>Eine Last, die das Bauteil dehnt, ohne eine Kraft aufzubringen.</translation></message>
<message><source>A lower bound on the probability of collapse: the union of the significant mechanisms.</source><translation>Eine untere Schranke der Kollapswahrscheinlichkeit: die Vereinigung der maßgeblichen Mechanismen.</translation></message>
<message><source>A lower bound on the probability of {0}: the union of the modes found.</source><translation>Eine untere Schranke der Wahrscheinlichkeit für {0}: die Vereinigung der gefundenen Moden.</translation></message>
<message><source>A margin, such as R - S</source><translation>Ein Sicherheitsabstand, etwa R - S</translation></message>
<message><source>A member that has cracked through is lost.</source><translation>Ein durchgerissenes Bauteil fällt aus.</translation></message>
<message><source>A mode stands for the less likely ones with ρ ≥ {0} to it; those left are independent.</source><translation>Ein Modus vertritt die weniger wahrscheinlichen mit ρ ≥ {0} zu ihm; die übrigen sind unabhängig.</translation></message>
<message><source>A model has nothing of the kind {0}; choose {1}.</source><translation>Ein Modell hat nichts von der Art {0}; wählen Sie {1}.</translation></message>
<message><source>A model with shells can have no bars or beams.</source><translation>Ein Modell mit Schalen kann keine Stäbe oder Träger haben.</translation></message>
<message><source>A model with shells can have no global stability.</source><translation>Ein Modell mit Schalen kann keine Gesamtstabilität haben.</translation></message>
<message><source>A model with shells can have no loads but forces and pressures.</source><translation>Ein Modell mit Schalen kann nur Kräfte und Drücke als Lasten haben.</translation></message>
<message><source>A model with shells can have no springs or deflection limits.</source><translation>Ein Modell mit Schalen kann keine Federn oder Verformungsgrenzen haben.</translation></message>
<message><source>A new member needs a 'start' and an 'end'.</source><translation>Ein neues Bauteil braucht „start“ und „end“.</translation></message>
<message><source>A period of {0} years is renewed too often in {1} years; give that variable the distribution of its maximum over a longer period.</source><translation>Ein Zeitraum von {0} Jahren erneuert sich in {1} Jahren zu oft; geben Sie der Variablen die Verteilung ihres Maximums in einem längeren Zeitraum.</translation></message>
<message><source>A quick check by the method collapse gives {0}; as an estimate, this is {1}.</source><translation>Eine Kurzprüfung mit dem Verfahren „Kollaps“ ergibt {0}; als Schätzung ist dieser Wert {1}.</translation></message>
<message><source>A quick check in first-order theory gives {0}; as an estimate of that, this is {1}.</source><translation>Eine Kurzprüfung nach Theorie I. Ordnung ergibt {0}; als Schätzung dafür ist dieser Wert {1}.</translation></message>
<message><source>A released end is a hinge that carries no moment.</source><translation>Ein Endgelenk überträgt kein Moment.</translation></message>
<message><source>A search from the origin does not lead here, so this one starts from another point.</source><translation>Eine Suche vom Ursprung führt nicht hierher; diese beginnt daher an einem anderen Punkt.</translation></message>
<message><source>A set of failed elements that lets the structure move under its loads</source><translation>Eine Menge versagter Elemente, mit der sich das Tragwerk unter seinen Lasten bewegen kann</translation></message>
<message><source>A static analysis needs a structure, and this model has only formulas.</source><translation>Eine statische Berechnung braucht ein Tragwerk; dieses Modell hat nur Formeln.</translation></message>
<message><source>A step that would overshoot is halved.</source><translation>Ein Schritt, der zu weit ginge, wird halbiert.</translation></message>
<message><source>A student's id is at most {0} letters, digits and signs.</source><translation>Eine Matrikelnummer hat höchstens {0} Buchstaben, Ziffern und Zeichen.</translation></message>
<message><source>A sway imperfection acts only in second-order theory; set 'theory' to 'second-order'.</source><translation>Eine Schiefstellung wirkt nur nach Theorie II. Ordnung; setzen Sie „theory“ auf „second-order“.</translation></message>
<message><source>A text quotes numbers of {0}, so these are the same for all students until you tick them.</source><translation>Ein Text nennt Zahlen von {0}; sie sind daher für alle gleich, bis Sie sie anhaken.</translation></message>
<message><source>A thicker wall is weaker.</source><translation>Eine dickere Wand ist schwächer.</translation></message>
<message><source>A variable's factor must be squared too: the variance of a·X is a²σ².</source><translation>Auch der Faktor einer Variablen wird quadriert: Die Varianz von a·X ist a²σ².</translation></message>
<message><source>A variable's share of the uncertainty of a margin</source><translation>Der Anteil einer Variablen an der Unsicherheit eines Sicherheitsabstands</translation></message>
<message><source>A workbook's cell holds at most {0} letters.</source><translation>Eine Zelle einer Arbeitsmappe fasst höchstens {0} Zeichen.</translation></message>
<message><source>A worker ended before its time, perhaps for lack of memory.</source><translation>Ein Prozess endete vorzeitig, vielleicht aus Speichermangel.</translation></message>
<message><source>A yielded element can unload, which these paths partly leave out</source><translation>Ein geflossenes Element kann entlastet werden, was diese Pfade zum Teil auslassen</translation></message>
<message><source>A {0} has no name; give only its keys.</source><translation>{0} hat keinen Namen; geben Sie nur die Schlüssel an.</translation></message>
<message><source>ASCE 7 multiplies the earthquake load by ρ = 1.3 if the loss of one brace or beam takes more than 33% of the lateral strength</source><translation>ASCE 7 multipliziert die Erdbebenlast mit ρ = 1.3, wenn der Ausfall einer Strebe oder eines Trägers mehr als 33% der horizontalen Tragfähigkeit kostet</translation></message>
<message><source>ASCE 7: redundancy factor ρ</source><translation>ASCE 7: Redundanzfaktor ρ</translation></message>
<message><source>About StructRel</source><translation>Über StructRel</translation></message>
<message><source>Add</source><translation>Hinzufügen</translation></message>
<message><source>Add a force</source><translation>Kraft hinzufügen</translation></message>
<message><source>Add a limit state</source><translation>Grenzzustand hinzufügen</translation></message>
<message><source>Add a limit state as a &amp;formula</source><translation>Grenzzustand als &amp;Formel hinzufügen</translation></message>
<message><source>Add a load</source><translation>Neue Last</translation></message>
<message><source>Add a load test</source><translation>Versuch hinzufügen</translation></message>
<message><source>Add a load that the structure is known to have survived.</source><translation>Fügt eine Last hinzu, die das Tragwerk nachweislich überstanden hat.</translation></message>
<message><source>Add a pressure</source><translation>Druck hinzufügen</translation></message>
<message><source>Add a sea state</source><translation>Seegang hinzufügen</translation></message>
<message><source>Add a settlement</source><translation>Setzung hinzufügen</translation></message>
<message><source>Add force</source><translation>Kraft hinzufügen</translation></message>
<message><source>Add lack of fit</source><translation>Passfehler hinzufügen</translation></message>
<message><source>Add limit state</source><translation>Grenzzustand hinzufügen</translation></message>
<message><source>Add load</source><translation>Last hinzufügen</translation></message>
<message><source>Add pressure</source><translation>Druck hinzufügen</translation></message>
<message><source>Add settlement</source><translation>Setzung hinzufügen</translation></message>
<message><source>Add temperature</source><translation>Temperatur hinzufügen</translation></message>
<message><source>Add variable</source><translation>Variable hinzufügen</translation></message>
<message><source>Add variables</source><translation>Variablen hinzufügen</translation></message>
<message><source>Add {0}</source><translation>{0} hinzufügen</translation></message>
<message><source>Adds at
least</source><translation>Beitrag
mindestens</translation></message>
<message><source>Adds at
most</source><translation>Beitrag
höchstens</translation></message>
<message><source>After Pathe 2012, made brittle</source><translation>Nach Pathe 2012, spröde gemacht</translation></message>
<message><source>After Song and Der Kiureghian</source><translation>Nach Song und Der Kiureghian</translation></message>
<message><source>After a run, step through each failure path here.</source><translation>Nach einer Berechnung gehen Sie hier jeden Versagenspfad durch.</translation></message>
<message><source>After the evidence</source><translation>Nach den Beobachtungen</translation></message>
<message><source>Against</source><translation>Gegen</translation></message>
<message><source>Aim: {0}</source><translation>Ziel: {0}</translation></message>
<message><source>All is answered.</source><translation>Alles ist beantwortet.</translation></message>
<message><source>All the limit states together</source><translation>Alle Grenzzustände zusammen</translation></message>
<message><source>All {0} paths were followed to their end.</source><translation>Alle {0} Pfade wurden bis zum Ende verfolgt.</translation></message>
<message><source>Along the path</source><translation>Längs des Pfads</translation></message>
<message><source>Amber: FORM's steps, by number.</source><translation>Gelb: die Schritte von FORM, nummeriert.</translation></message>
<message><source>Amber: steps and bulges.</source><translation>Gelb: Schritte und Beulen.</translation></message>
<message><source>American</source><translation>Amerikanisch</translation></message>
<message><source>An approximate probability of {0}. Paths ignore which element fails first, so it can err either way.</source><translation>Eine genäherte Wahrscheinlichkeit für {0}. Die Pfade beachten nicht, welches Element zuerst versagt; sie kann daher in beide Richtungen abweichen.</translation></message>
<message><source>An approximate probability of {0}: the sum over the failure paths, with the mean moved to each failure point.</source><translation>Eine genäherte Wahrscheinlichkeit für {0}: die Summe über die Versagenspfade, mit dem Mittelwert in jedem Versagenspunkt.</translation></message>
<message><source>An approximate probability that {0}, which need not be collapse.</source><translation>Eine genäherte Wahrscheinlichkeit, dass {0}; das muss kein Kollaps sein.</translation></message>
<message><source>An approximation in which one load at a time has its maximum of the reference period</source><translation>Eine Näherung, in der jeweils eine Last ihr Maximum des Bezugszeitraums hat</translation></message>
<message><source>An estimate in which highly correlated modes count once, and the others as independent</source><translation>Eine Schätzung, in der stark korrelierte Moden einmal zählen und die übrigen als unabhängig</translation></message>
<message><source>An estimate of the probability of {0} that did not reach its target.</source><translation>Eine Schätzung der Wahrscheinlichkeit für {0}, die ihre Zielgenauigkeit nicht erreicht hat.</translation></message>
<message><source>An update needs at least one result, and three with the earlier ones.</source><translation>Eine Aktualisierung braucht mindestens ein Ergebnis, mit den früheren drei.</translation></message>
<message><source>An upper bound on the probability of collapse: that several force fields in equilibrium all exceed a capacity.</source><translation>Eine obere Schranke der Kollapswahrscheinlichkeit: dass mehrere Kraftfelder im Gleichgewicht alle eine Tragfähigkeit überschreiten.</translation></message>
<message><source>An upper bound on the probability of {0}, which allows for all that the search discarded.</source><translation>Eine obere Schranke der Wahrscheinlichkeit für {0}, die alles von der Suche Verworfene einschließt.</translation></message>
<message><source>Analyse the model (F5)</source><translation>Modell berechnen (F5)</translation></message>
<message><source>Analysing</source><translation>Berechnung läuft</translation></message>
<message><source>Analysing the structure where a formula fails</source><translation>Tragwerk wird berechnet, wo eine Formel versagt</translation></message>
<message><source>Analysis</source><translation>Berechnung</translation></message>
<message><source>Another order of failures reached this stage first.</source><translation>Eine andere Versagensfolge erreichte diesen Zustand zuerst.</translation></message>
<message><source>Answers</source><translation>Antworten</translation></message>
<message><source>Apply preset</source><translation>Vorgabe anwenden</translation></message>
<message><source>Apply the design</source><translation>Entwurf übernehmen</translation></message>
<message><source>Approach</source><translation>Ansatz</translation></message>
<message><source>Area
{0}</source><translation>Fläche
{0}</translation></message>
<message><source>Arra&amp;y…</source><translation>&amp;Reihe…</translation></message>
<message><source>Array</source><translation>Reihe</translation></message>
<message><source>As PNG, SVG or PDF</source><translation>Als PNG, SVG oder PDF</translation></message>
<message><source>As a number: {0}</source><translation>Als Zahl: {0}</translation></message>
<message><source>As if the modes were fully correlated, and as if they excluded each other.</source><translation>Als wären die Moden voll korreliert, und als schlössen sie sich aus.</translation></message>
<message><source>As in tension</source><translation>Wie bei Zug</translation></message>
<message><source>As it was</source><translation>Bisher</translation></message>
<message><source>Ask next time</source><translation>Nächstes Mal fragen</translation></message>
<message><source>Assignments (*.assignment)</source><translation>Aufgabenstellungen (*.assignment)</translation></message>
<message><source>At</source><translation>Bei</translation></message>
<message><source>At Euler's load, or less with a bow.</source><translation>Bei der Eulerlast, mit Vorkrümmung früher.</translation></message>
<message><source>At a bound of its area: {0}.</source><translation>An einer Grenze der Fläche: {0}.</translation></message>
<message><source>At the design point</source><translation>Im Bemessungspunkt</translation></message>
<message><source>At the means</source><translation>Bei den Mittelwerten</translation></message>
<message><source>At the means the critical load factor is {0} by eigenvalue, and {1} by second order.</source><translation>Bei den Mittelwerten ist der kritische Lastfaktor {0} nach Eigenwert und {1} nach II. Ordnung.</translation></message>
<message><source>At the mode's design point it comes at {0} of the loads. By itself it has β {1}.</source><translation>Im Bemessungspunkt des Modus tritt es bei {0} der Lasten ein. Für sich hat es β {1}.</translation></message>
<message><source>At this design point of {0}, {1}.</source><translation>In diesem Bemessungspunkt von {0}: {1}.</translation></message>
<message><source>At this point the structure {0}. Its load factor is {1}.</source><translation>An diesem Punkt gilt: Das Tragwerk {0}. Sein Lastfaktor ist {1}.</translation></message>
<message><source>At {0}: {1}</source><translation>Bei {0}: {1}</translation></message>
<message><source>Auditing</source><translation>Kontrolle</translation></message>
<message><source>Auditing by limit analysis</source><translation>Kontrolle mit Traglastberechnung</translation></message>
<message><source>Auditing by samples far out</source><translation>Kontrolle mit fernen Stichproben</translation></message>
<message><source>Auditing by subset simulation</source><translation>Kontrolle mit Subset-Simulation</translation></message>
<message><source>Auditing: {0} limit analyses</source><translation>Kontrolle: {0} Traglastberechnungen</translation></message>
<message><source>Auditing: {0} samples, {1} missed</source><translation>Kontrolle: {0} Stichproben, {1} übersehen</translation></message>
<message><source>Autosave cannot write to {0}, so save your work yourself.</source><translation>Die automatische Sicherung kann nicht nach {0} schreiben; speichern Sie Ihre Arbeit selbst.</translation></message>
<message><source>Average ρ</source><translation>Mittleres ρ</translation></message>
<message><source>Average ρ, pairs corrected</source><translation>Mittleres ρ, paarweise korrigiert</translation></message>
<message><source>Axial force</source><translation>Normalkraft</translation></message>
<message><source>Axial force lowers the plastic moment along this curve. The squash load is Mp·A/Wpl.</source><translation>Die Normalkraft mindert das plastische Moment nach dieser Kurve. Die plastische Normalkraft ist Mp·A/Wpl.</translation></message>
<message><source>Back</source><translation>Zurück</translation></message>
<message><source>Back to all views (Esc)</source><translation>Zurück zu allen Ansichten (Esc)</translation></message>
<message><source>Back to the first values</source><translation>Zurück zu den Anfangswerten</translation></message>
<message><source>Bar</source><translation>Stab</translation></message>
<message><source>Beam</source><translation>Träger</translation></message>
<message><source>Beam-column</source><translation>Biegeknicken</translation></message>
<message><source>Beams fail here only in bending: their axial capacity and their buckling are checked only where you set them.</source><translation>Träger versagen hier nur auf Biegung: Normalkraft und Knicken werden nur geprüft, wo Sie es einstellen.</translation></message>
<message><source>Before the evidence</source><translation>Vor den Beobachtungen</translation></message>
<message><source>Bending alone</source><translation>Nur Biegung</translation></message>
<message><source>Bending moment</source><translation>Biegemoment</translation></message>
<message><source>Beta</source><translation>Beta</translation></message>
<message><source>Blank</source><translation>Leer</translation></message>
<message><source>Bound</source><translation>Schranke</translation></message>
<message><source>Bounding the open branches</source><translation>Offene Zweige werden abgeschätzt</translation></message>
<message><source>Bounding, η</source><translation>Schranke, η</translation></message>
<message><source>Bounds</source><translation>Schranken</translation></message>
<message><source>Bounds Pf from above by force fields in equilibrium. For ductile structures.</source><translation>Schrankt Pf mit Kraftfeldern im Gleichgewicht nach oben ein. Für duktile Tragwerke.</translation></message>
<message><source>Bounds that allow for the overlap of each pair of modes</source><translation>Schranken, die die Überlappung je zweier Moden berücksichtigen</translation></message>
<message><source>Bounds, to 3 standard errors</source><translation>Schranken, auf 3 Standardfehler</translation></message>
<message><source>Bow</source><translation>Vorkrümmung</translation></message>
<message><source>Branch above</source><translation>Zweig darüber</translation></message>
<message><source>Branch and bound</source><translation>Branch and Bound</translation></message>
<message><source>Branch below</source><translation>Zweig darunter</translation></message>
<message><source>Branch on the combinations within this distance of the lowest β.</source><translation>Verzweigt an den Kombinationen in diesem Abstand vom kleinsten β.</translation></message>
<message><source>Branch on the elements within this distance of the lowest β. Automatic if not given.</source><translation>Verzweigt an den Elementen in diesem Abstand vom kleinsten β. Ohne Angabe automatisch.</translation></message>
<message><source>Branching, ε₁</source><translation>Verzweigung, ε₁</translation></message>
<message><source>Brittle</source><translation>Spröde</translation></message>
<message><source>Buckling</source><translation>Knicken</translation></message>
<message><source>Buckling of the whole structure is then a failure element in every method.</source><translation>Das Knicken des ganzen Tragwerks ist dann in jedem Verfahren ein Versagenselement.</translation></message>
<message><source>Buckling of {0} about the weak axis is left out</source><translation>Knicken um die schwache Achse ({0}) ist nicht erfasst</translation></message>
<message><source>Buckling of {0} is left out</source><translation>Knicken ({0}) ist nicht erfasst</translation></message>
<message><source>Buckling under the first-order axial forces, or with the forces of the deflected structure.</source><translation>Knicken unter den Normalkräften I. Ordnung oder mit den Kräften des verformten Tragwerks.</translation></message>
<message><source>Buckling, the squash load and sway could not be screened.</source><translation>Knicken, plastische Normalkraft und Seitenverschiebung konnten nicht geprüft werden.</translation></message>
<message><source>Budget</source><translation>Budget</translation></message>
<message><source>Bulge height, δ</source><translation>Beulenhöhe, δ</translation></message>
<message><source>Bulge radius, γ</source><translation>Beulenradius, γ</translation></message>
<message><source>By</source><translation>Mit</translation></message>
<message><source>By hand</source><translation>Von Hand</translation></message>
<message><source>By hand · your modes so far</source><translation>Von Hand · Ihre bisherigen Moden</translation></message>
<message><source>By how much the member was made too long. Negative for too short.</source><translation>Um wie viel das Bauteil zu lang gefertigt wurde. Negativ für zu kurz.</translation></message>
<message><source>By itself it has β = {0}, {1}.</source><translation>Für sich hat er β = {0}, {1}.</translation></message>
<message><source>By this model the structure cannot have survived the evidence: check its values and their units.</source><translation>Nach diesem Modell kann das Tragwerk die Beobachtungen nicht überstanden haben: Prüfen Sie deren Werte und Einheiten.</translation></message>
<message><source>C.o.v.</source><translation>VarK</translation></message>
<message><source>CalREL manual, example 7</source><translation>CalREL-Handbuch, Beispiel 7</translation></message>
<message><source>Calculating…</source><translation>Berechnung läuft…</translation></message>
<message><source>Calibration</source><translation>Kalibrierung</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Cancelled: not every method has run.</source><translation>Abgebrochen: Nicht alle Verfahren sind gelaufen.</translation></message>
<message><source>Cancelled: what is shown is partial</source><translation>Abgebrochen: Die Anzeige ist unvollständig</translation></message>
<message><source>Cannot export to {0}: its name must end in .png, .svg or .pdf.</source><translation>Export nach {0} nicht möglich: Der Name muss auf .png, .svg oder .pdf enden.</translation></message>
<message><source>Cannot make the folder {0}: {1}.</source><translation>Der Ordner {0} kann nicht angelegt werden: {1}.</translation></message>
<message><source>Cannot read {0}: {1}.</source><translation>{0} kann nicht gelesen werden: {1}.</translation></message>
<message><source>Cannot save {0}: it is read-only, so choose another name.</source><translation>{0} ist schreibgeschützt; wählen Sie einen anderen Namen.</translation></message>
<message><source>Cannot save {0}: {1}.</source><translation>{0} kann nicht gespeichert werden: {1}.</translation></message>
<message><source>Cannot write {0}: name a .json, .dxf or .xlsx file, or a folder for CSV tables.</source><translation>{0} kann nicht geschrieben werden: Nennen Sie eine .json-, .dxf- oder .xlsx-Datei oder einen Ordner für CSV-Tabellen.</translation></message>
<message><source>Cannot write {0}: name a .pdf, .html, .xlsx, .csv, .graphml or .dot file, or a folder.</source><translation>{0} kann nicht geschrieben werden: Nennen Sie eine .pdf-, .html-, .xlsx-, .csv-, .graphml- oder .dot-Datei oder einen Ordner.</translation></message>
<message><source>Capacity</source><translation>Tragfähigkeit</translation></message>
<message><source>Capacity is {0} × a yield stress</source><translation>Tragfähigkeit = {0} × Streckgrenze</translation></message>
<message><source>Carries nothing after it has failed</source><translation>Trägt nach dem Versagen nichts mehr</translation></message>
<message><source>Catalogue</source><translation>Katalog</translation></message>
<message><source>Cells that were listed twice or in two groups, and count once: {0}.</source><translation>Zellen, die doppelt oder in zwei Gruppen standen und einmal zählen: {0}.</translation></message>
<message><source>Cells without an area, which were left out: {0}.</source><translation>Zellen ohne Fläche, die ausgelassen wurden: {0}.</translation></message>
<message><source>Change correlation</source><translation>Korrelation ändern</translation></message>
<message><source>Change formula</source><translation>Formel ändern</translation></message>
<message><source>Change release</source><translation>Gelenk ändern</translation></message>
<message><source>Change spring</source><translation>Feder ändern</translation></message>
<message><source>Change support</source><translation>Auflager ändern</translation></message>
<message><source>Change {0}</source><translation>{0} ändern</translation></message>
<message><source>Charact.
value</source><translation>Charakt.
Wert</translation></message>
<message><source>Characteristic value</source><translation>Charakt. Wert</translation></message>
<message><source>Check</source><translation>Prüfen</translation></message>
<message><source>Check axial force</source><translation>Normalkraft prüfen</translation></message>
<message><source>Check buckling</source><translation>Knicken prüfen</translation></message>
<message><source>Check the weak axis</source><translation>Schwache Achse prüfen</translation></message>
<message><source>Check β after each e&amp;dit</source><translation>β nach &amp;jeder Änderung prüfen</translation></message>
<message><source>Checking by limit analysis</source><translation>Prüfung mit Traglastberechnung</translation></message>
<message><source>Checking the result</source><translation>Ergebnis wird geprüft</translation></message>
<message><source>Checking…</source><translation>Prüfung läuft…</translation></message>
<message><source>Checks and code</source><translation>Prüfungen und Code</translation></message>
<message><source>Choose a folder for the tables</source><translation>Ordner für die Tabellen wählen</translation></message>
<message><source>Choose a mode to see its design point.</source><translation>Wählen Sie einen Modus, um seinen Bemessungspunkt zu sehen.</translation></message>
<message><source>Choose a mode to see its mechanism.</source><translation>Wählen Sie einen Modus, um seinen Mechanismus zu sehen.</translation></message>
<message><source>Choose layers with at least one line, and at most {0}.</source><translation>Wählen Sie Layer mit mindestens einer und höchstens {0} Linien.</translation></message>
<message><source>Choose the folder of the students' files</source><translation>Ordner mit den Dateien der Studierenden wählen</translation></message>
<message><source>Choose the m&amp;ethod</source><translation>&amp;Verfahren wählen</translation></message>
<message><source>Choose the plane, and read what is drawn</source><translation>Ebene wählen und lesen, was gezeichnet ist</translation></message>
<message><source>Choose what to vary, and press Run again.</source><translation>Wählen Sie, was variiert wird, und drücken Sie erneut „Rechnen“.</translation></message>
<message><source>Choose…</source><translation>Wählen…</translation></message>
<message><source>Chord load</source><translation>Gurtlast</translation></message>
<message><source>Chord radius</source><translation>Gurtradius</translation></message>
<message><source>Circle</source><translation>Kreis</translation></message>
<message><source>Circular plate, clamped</source><translation>Kreisplatte, eingespannt</translation></message>
<message><source>Circular plate, hinged</source><translation>Kreisplatte, gelenkig</translation></message>
<message><source>Classical paths</source><translation>Klassische Pfade</translation></message>
<message><source>Clear cells</source><translation>Zellen leeren</translation></message>
<message><source>Click a beam near one end to put a hinge there, or to take it away.</source><translation>Träger nahe einem Ende anklicken, um dort ein Gelenk zu setzen oder zu entfernen.</translation></message>
<message><source>Click a member for a uniform downward load, or drag from it in the load's direction.</source><translation>Bauteil anklicken für eine Gleichlast nach unten, oder in Lastrichtung ziehen.</translation></message>
<message><source>Click a member that was made too long, or Shift-click one that was made too short.</source><translation>Klicken Sie auf ein zu lang gefertigtes Bauteil, mit Umschalt auf ein zu kurzes.</translation></message>
<message><source>Click a member to warm it, or Shift-click to cool it. Drag to one side of a beam to make that side warmer.</source><translation>Klicken erwärmt ein Bauteil, Umschalt+Klick kühlt es. Zu einer Seite eines Trägers ziehen macht diese wärmer.</translation></message>
<message><source>Click a node for a vertical spring; again for a horizontal one, a rotational one, and none.</source><translation>Knoten anklicken für eine vertikale Feder; erneut für eine horizontale, eine Drehfeder und keine.</translation></message>
<message><source>Click a node or a member for a counter-clockwise moment, or drag to the right for a clockwise one.</source><translation>Knoten oder Bauteil anklicken für ein linksdrehendes Moment, oder nach rechts ziehen für ein rechtsdrehendes.</translation></message>
<message><source>Click a node or a member for a downward force, or drag from it in the force's direction. Then type its size.</source><translation>Knoten oder Bauteil anklicken für eine Kraft nach unten, oder in Kraftrichtung ziehen. Dann den Betrag tippen.</translation></message>
<message><source>Click a node to support it. Click again to remove it.</source><translation>Knoten anklicken, um ihn zu lagern. Erneut klicken entfernt das Auflager.</translation></message>
<message><source>Click a node to support it. Click again to turn it, and once more to remove it.</source><translation>Knoten anklicken, um ihn zu lagern. Erneut klicken dreht das Auflager, noch einmal entfernt es.</translation></message>
<message><source>Click an estimate to see how it was calculated.</source><translation>Klicken Sie auf eine Schätzung, um ihren Rechenweg zu sehen.</translation></message>
<message><source>Click elements until a mechanism forms, go back for another path, then press Check.</source><translation>Klicken Sie Elemente an, bis ein Mechanismus entsteht, gehen Sie für weitere Pfade zurück, und drücken Sie dann „Prüfen“.</translation></message>
<message><source>Click or drag a box to select; Shift adds. Drag to move. Right-click for a menu, right-drag to pan.</source><translation>Klicken oder Rahmen ziehen wählt aus; Umschalt fügt hinzu. Ziehen verschiebt. Rechtsklick: Menü; rechts ziehen: schwenken.</translation></message>
<message><source>Click the element that fails first.</source><translation>Klicken Sie das Element an, das zuerst versagt.</translation></message>
<message><source>Click the shell to edit it, or Shift-drag a box round nodes to support or load them.</source><translation>Klicken Sie die Schale an, um sie zu bearbeiten, oder ziehen Sie mit Umschalt einen Rahmen um Knoten, um sie zu lagern oder zu belasten.</translation></message>
<message><source>Click the start of a {0}, then its end. Shift keeps to 15°. Or type x, y or length&lt;angle. Esc stops.</source><translation>{0}: Anfang, dann Ende anklicken. Umschalt rastet auf 15°. Oder x, y oder Länge&lt;Winkel tippen. Esc beendet.</translation></message>
<message><source>Click to show the likeliest of these paths.</source><translation>Klicken zeigt die wahrscheinlichsten dieser Pfade.</translation></message>
<message><source>Click where the lower left node of the copy goes. Esc cancels.</source><translation>Klicken Sie, wohin der linke untere Knoten der Kopie soll. Esc bricht ab.</translation></message>
<message><source>Clopper and Pearson's interval for {0} failures in {1} samples.</source><translation>Das Clopper-Pearson-Intervall für {0} Versagen in {1} Stichproben.</translation></message>
<message><source>Close (Esc)</source><translation>Schließen (Esc)</translation></message>
<message><source>Close the homework</source><translation>Hausübung schließen</translation></message>
<message><source>Close the tutorial</source><translation>Einführung schließen</translation></message>
<message><source>Co&amp;mpare</source><translation>Ver&amp;gleichen</translation></message>
<message><source>Codes…</source><translation>Normen…</translation></message>
<message><source>Collapse</source><translation>Kollaps</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best field.</source><translation>Für den Kollaps muss jedes Kraftfeld im Gleichgewicht eine Tragfähigkeit überschreiten. Dies ist das beste Feld.</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best stage's.</source><translation>Für den Kollaps muss jedes Kraftfeld im Gleichgewicht eine Tragfähigkeit überschreiten. Dies ist das des besten Zustands.</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the probability that the optimised field and those of the stages all do so at once.</source><translation>Für den Kollaps muss jedes Kraftfeld im Gleichgewicht eine Tragfähigkeit überschreiten. Dies ist die Wahrscheinlichkeit, dass das optimierte Feld und die der Zustände es zugleich tun.</translation></message>
<message><source>Collapse under the 'limit' load, or failure to reach 'shakedown' under the loads' ranges.</source><translation>Kollaps unter der Traglast, oder ausbleibendes Einspielen unter den Lastbereichen.</translation></message>
<message><source>Collapse: the structure loses its stability with nothing yielding.</source><translation>Kollaps: Das Tragwerk verliert seine Stabilität, ohne zu fließen.</translation></message>
<message><source>Combination</source><translation>Kombination</translation></message>
<message><source>Combination {0}.</source><translation>Kombination {0}.</translation></message>
<message><source>Combined collapse</source><translation>Kombinierter Kollaps</translation></message>
<message><source>Combines the fundamental mechanisms in a tree to find the significant ones. For ductile structures.</source><translation>Kombiniert die Grundmechanismen in einem Baum, um die maßgeblichen zu finden. Für duktile Tragwerke.</translation></message>
<message><source>Combining the modes</source><translation>Moden werden kombiniert</translation></message>
<message><source>Combining: {0} mechanisms</source><translation>Kombination: {0} Mechanismen</translation></message>
<message><source>Commonest mistake</source><translation>Häufigster Fehler</translation></message>
<message><source>Compact steel beam in bending</source><translation>Kompakter Stahlträger unter Biegung</translation></message>
<message><source>Compare all</source><translation>Alle vergleichen</translation></message>
<message><source>Compare the methods</source><translation>Verfahren vergleichen</translation></message>
<message><source>Comparison</source><translation>Vergleich</translation></message>
<message><source>Compression</source><translation>Druck</translation></message>
<message><source>Consequences of failure</source><translation>Versagensfolgen</translation></message>
<message><source>Continuous beam</source><translation>Durchlaufträger</translation></message>
<message><source>Convergence</source><translation>Konvergenz</translation></message>
<message><source>Correcting the design</source><translation>Entwurf wird korrigiert</translation></message>
<message><source>Correlate these</source><translation>Diese korrelieren</translation></message>
<message><source>Correlate these, ρ</source><translation>Korrelieren, ρ</translation></message>
<message><source>Correlation</source><translation>Korrelation</translation></message>
<message><source>Correlation with</source><translation>Korrelation mit</translation></message>
<message><source>Correlations</source><translation>Korrelationen</translation></message>
<message><source>Cost</source><translation>Kosten</translation></message>
<message><source>Counter-clockwise. It inclines a roller, and turns springs and settlement.</source><translation>Gegen den Uhrzeigersinn. Neigt ein Rollenlager und dreht Federn und Setzung.</translation></message>
<message><source>Counts as</source><translation>Zählt als</translation></message>
<message><source>Cracking under many cycles of stress</source><translation>Rissbildung unter vielen Spannungswechseln</translation></message>
<message><source>Critical</source><translation>Kritisch</translation></message>
<message><source>Critical, mm</source><translation>Kritisch, mm</translation></message>
<message><source>Cu&amp;t</source><translation>&amp;Ausschneiden</translation></message>
<message><source>Curve, K</source><translation>Kurve, K</translation></message>
<message><source>Cylinder</source><translation>Zylinder</translation></message>
<message><source>DXF drawing (*.dxf)</source><translation>DXF-Zeichnung (*.dxf)</translation></message>
<message><source>Damage</source><translation>Schädigung</translation></message>
<message><source>Damage curve</source><translation>Schädigungskurve</translation></message>
<message><source>Daniels bundle</source><translation>Daniels-Bündel</translation></message>
<message><source>Dashed: FORM. Dotted: SORM.</source><translation>Gestrichelt: FORM. Gepunktet: SORM.</translation></message>
<message><source>Dashed: removed.</source><translation>Gestrichelt: entfernt.</translation></message>
<message><source>Dashed: the line that mean-value FOSM takes for g = 0.</source><translation>Gestrichelt: die Gerade, die Mittelwert-FOSM für g = 0 nimmt.</translation></message>
<message><source>Dead load</source><translation>Ständige Last</translation></message>
<message><source>Deflected shape</source><translation>Verformte Lage</translation></message>
<message><source>Deflection
{0}</source><translation>Verformung
{0}</translation></message>
<message><source>Deflection limit</source><translation>Verformungsgrenze</translation></message>
<message><source>Deflection of a 23-bar truss</source><translation>Durchbiegung eines Fachwerks aus 23 Stäben</translation></message>
<message><source>Delete</source><translation>Löschen</translation></message>
<message><source>Delete rows</source><translation>Zeilen löschen</translation></message>
<message><source>Depth</source><translation>Höhe</translation></message>
<message><source>Design</source><translation>Entwurf</translation></message>
<message><source>Design
value</source><translation>Bemes-
sungswert</translation></message>
<message><source>Design
value
there</source><translation>Bemes-
sungswert
dort</translation></message>
<message><source>Design point</source><translation>Bemessungspunkt</translation></message>
<message><source>Design points (FORM, SORM)</source><translation>Bemessungspunkte (FORM, SORM)</translation></message>
<message><source>Design points: {0}. Searches that did not converge, and were dropped: {1}.</source><translation>Bemessungspunkte: {0}. Nicht konvergierte, verworfene Suchen: {1}.</translation></message>
<message><source>Design points: {0}. Spurious points on the bulges: {1}. Searches that did not converge, and were dropped: {2}.</source><translation>Bemessungspunkte: {0}. Scheinpunkte auf den Beulen: {1}. Nicht konvergierte, verworfene Suchen: {2}.</translation></message>
<message><source>Design value</source><translation>Bemessungswert</translation></message>
<message><source>Design values</source><translation>Bemessungswerte</translation></message>
<message><source>Design {0}: weight {1}</source><translation>Entwurf {0}: Gewicht {1}</translation></message>
<message><source>Deviation</source><translation>Std.-Abw.</translation></message>
<message><source>Deviation of ln</source><translation>Std.-Abw. von ln</translation></message>
<message><source>Diameter</source><translation>Durchmesser</translation></message>
<message><source>Difference</source><translation>Differenz</translation></message>
<message><source>Discard</source><translation>Verwerfen</translation></message>
<message><source>Discarded (E)</source><translation>Verworfen (E)</translation></message>
<message><source>Dismiss</source><translation>Ausblenden</translation></message>
<message><source>Displacement limit</source><translation>Verschiebungsgrenze</translation></message>
<message><source>Displacements</source><translation>Verschiebungen</translation></message>
<message><source>Dissipation</source><translation>Dissipation</translation></message>
<message><source>Distribution</source><translation>Verteilung</translation></message>
<message><source>Ditlevsen bounds</source><translation>Ditlevsen-Schranken</translation></message>
<message><source>Ditlevsen, conditional β</source><translation>Ditlevsen, bedingtes β</translation></message>
<message><source>Do &amp;homework…</source><translation>&amp;Hausübung bearbeiten…</translation></message>
<message><source>Do not use this design: it was sized without {0}. Turn that on, and optimize again.</source><translation>Verwenden Sie diesen Entwurf nicht: Er wurde ohne {0} bemessen. Schalten Sie das ein, und optimieren Sie erneut.</translation></message>
<message><source>Do not use this value: the model leaves out an effect that governs. Turn that on, and calibrate again.</source><translation>Verwenden Sie diesen Wert nicht: Dem Modell fehlt ein maßgebender Effekt. Schalten Sie ihn ein, und kalibrieren Sie erneut.</translation></message>
<message><source>Don't save</source><translation>Nicht speichern</translation></message>
<message><source>Downward collapse</source><translation>Kollaps nach unten</translation></message>
<message><source>Drag to see the structure under these loads and strengths</source><translation>Ziehen, um das Tragwerk unter diesen Lasten und Widerständen zu sehen</translation></message>
<message><source>Drag to turn the view. Click to select, or Shift-drag a box. Edit a structure in space in its tables (F4).</source><translation>Ziehen dreht die Ansicht. Klicken wählt aus, Umschalt+Ziehen einen Bereich. Räumliche Tragwerke bearbeiten Sie in den Tabellen (F4).</translation></message>
<message><source>Draw a plane frame first: only that can be extruded.</source><translation>Zeichnen Sie zuerst einen ebenen Rahmen: Nur der lässt sich extrudieren.</translation></message>
<message><source>Draw a structure</source><translation>Tragwerk zeichnen</translation></message>
<message><source>Draw and edit the structure (F3)</source><translation>Tragwerk zeichnen und bearbeiten (F3)</translation></message>
<message><source>Drawing</source><translation>Zeichnung</translation></message>
<message><source>Drawing as &amp;DXF…</source><translation>Zeichnung als &amp;DXF…</translation></message>
<message><source>Drawings, tables, meshes ({0});;All files (*)</source><translation>Zeichnungen, Tabellen, Netze ({0});;Alle Dateien (*)</translation></message>
<message><source>Drawn in</source><translation>Gezeichnet in</translation></message>
<message><source>Draws samples, analyses each to collapse, and counts.</source><translation>Zieht Stichproben, rechnet jede bis zum Kollaps und zählt.</translation></message>
<message><source>Ductile</source><translation>Duktil</translation></message>
<message><source>Ductile cantilever hung from a brittle bar</source><translation>Duktiler Kragarm an sprödem Hänger</translation></message>
<message><source>Ductile cantilever hung from a brittle bar (Song and Der Kiureghian)</source><translation>Duktiler Kragarm an sprödem Hänger (Song und Der Kiureghian)</translation></message>
<message><source>E&amp;xamples</source><translation>Beis&amp;piele</translation></message>
<message><source>E&amp;xtrude to a folded shell…</source><translation>Zu einem Faltwerk e&amp;xtrudieren…</translation></message>
<message><source>EN 1990, 1 year</source><translation>EN 1990, 1 Jahr</translation></message>
<message><source>EN 1990, 50 years</source><translation>EN 1990, 50 Jahre</translation></message>
<message><source>EN 1990:2002, table B2, classes RC1 to RC3. Checked against quotations of it, and not the standard itself</source><translation>EN 1990:2002, Tabelle B2, Klassen RC1 bis RC3. An Zitaten geprüft, nicht an der Norm selbst</translation></message>
<message><source>Each complete path counts by its least pair probability.</source><translation>Jeder vollständige Pfad zählt mit seiner kleinsten Paarwahrscheinlichkeit.</translation></message>
<message><source>Each element's β</source><translation>β jedes Elements</translation></message>
<message><source>Each loaded span has its hinge at one chosen place; the method collapse lets it form anywhere.</source><translation>Jedes belastete Feld hat sein Gelenk an einer gewählten Stelle; das Verfahren „Kollaps“ lässt es überall entstehen.</translation></message>
<message><source>Each margin is taken for its tangent plane there, and the probability that all fail is integrated:</source><translation>Jeder Sicherheitsabstand wird dort durch seine Tangentialebene ersetzt, und die Wahrscheinlichkeit, dass alle versagen, wird integriert:</translation></message>
<message><source>Each member's area times its section's weight per volume.</source><translation>Die Fläche jedes Bauteils mal die Wichte seines Querschnitts.</translation></message>
<message><source>Each member's probability: by 'integration' on its face, the mean of the hybrid 'bounds', or 'monte-carlo'.</source><translation>Die Wahrscheinlichkeit jedes Bauteils: durch Integration auf seiner Fläche, als Mittel der hybriden Schranken oder mit Monte Carlo.</translation></message>
<message><source>Each mode adds its own probability, less what it shares with the likelier ones.</source><translation>Jeder Modus trägt seine Wahrscheinlichkeit bei, abzüglich dessen, was er mit den wahrscheinlicheren teilt.</translation></message>
<message><source>Each period and each test starts from the intact structure: damage short of collapse is not carried on.</source><translation>Jeder Zeitraum und jeder Versuch beginnt am intakten Tragwerk: Schäden unterhalb des Kollapses werden nicht fortgeschrieben.</translation></message>
<message><source>Each sample would have {0} intervals, too many to simulate; use the method collapse.</source><translation>Jede Stichprobe hätte {0} Intervalle, zu viele zum Simulieren; nutzen Sie das Verfahren „Kollaps“.</translation></message>
<message><source>Each sample's facets are fitted to the true surfaces, which leaves only a small part of that.</source><translation>Die Facetten jeder Stichprobe werden an die wahren Flächen angepasst, sodass davon nur ein kleiner Teil bleibt.</translation></message>
<message><source>Each step makes g linear in the normalized space, and goes to the nearest point of that plane (HL-RF):</source><translation>Jeder Schritt linearisiert g im Standardnormalraum und geht zum nächsten Punkt dieser Ebene (HL-RF):</translation></message>
<message><source>Edit table</source><translation>Tabelle bearbeiten</translation></message>
<message><source>Eff. length</source><translation>Knicklänge</translation></message>
<message><source>Eigenvalue</source><translation>Eigenwert</translation></message>
<message><source>Element</source><translation>Element</translation></message>
<message><source>Element {0} cannot fail at that point of the path.</source><translation>Element {0} kann an dieser Stelle des Pfads nicht versagen.</translation></message>
<message><source>Elements</source><translation>Elemente</translation></message>
<message><source>Elements in the order in which they fail</source><translation>Elemente in der Reihenfolge ihres Versagens</translation></message>
<message><source>Elements in the order of their failure, with commas between them and semicolons between paths. ' +' or ' -' after one gives its sense.</source><translation>Elemente in der Folge ihres Versagens, mit Kommas dazwischen und Semikolons zwischen Pfaden. „ +“ oder „ -“ dahinter gibt die Richtung an.</translation></message>
<message><source>Elements: {0}</source><translation>Elemente: {0}</translation></message>
<message><source>Ellingwood, Galambos, MacGregor and Cornell, NBS Special Publication 577, 1980</source><translation>Ellingwood, Galambos, MacGregor und Cornell, NBS Special Publication 577, 1980</translation></message>
<message><source>Empty for a tenth of the present one.</source><translation>Leer für ein Zehntel der jetzigen.</translation></message>
<message><source>Empty for never; then give a node a deflection limit.</source><translation>Leer für nie; geben Sie dann einem Knoten eine Verformungsgrenze.</translation></message>
<message><source>Empty for ten times the present one.</source><translation>Leer für das Zehnfache der jetzigen.</translation></message>
<message><source>Empty for that of its shape, or else of a thin tube.</source><translation>Leer für den Wert der Form, sonst eines dünnen Rohrs.</translation></message>
<message><source>End</source><translation>Ende</translation></message>
<message><source>End of the path</source><translation>Ende des Pfads</translation></message>
<message><source>Equilibrium is on the deflected structure, with P-Δ and P-δ, and collapse is the peak of the load path.</source><translation>Das Gleichgewicht gilt am verformten Tragwerk, mit P-Δ und P-δ, und Kollaps ist das Maximum des Lastpfads.</translation></message>
<message><source>Equilibrium on the deflected structure, where axial forces add moments: P-Δ from a member's sway, and P-δ from its bending</source><translation>Gleichgewicht am verformten Tragwerk, wo Normalkräfte Momente erzeugen: P-Δ aus der Schiefstellung eines Bauteils und P-δ aus seiner Biegung</translation></message>
<message><source>Equivalent ρ</source><translation>Äquivalentes ρ</translation></message>
<message><source>Error in Pf</source><translation>Fehler in Pf</translation></message>
<message><source>Estimate</source><translation>Schätzung</translation></message>
<message><source>Estimates</source><translation>Schätzung</translation></message>
<message><source>Estimates that give every pair of modes one correlation, with or without a correction</source><translation>Schätzungen, die allen Modenpaaren eine Korrelation geben, mit oder ohne Korrektur</translation></message>
<message><source>Estimating the error of the mesh</source><translation>Netzfehler wird geschätzt</translation></message>
<message><source>Euler's load over the model uncertainty (eq. 10 and 11).</source><translation>Die Eulerlast durch die Modellunsicherheit (Gl. 10 und 11).</translation></message>
<message><source>European (JCSS)</source><translation>Europäisch (JCSS)</translation></message>
<message><source>Even if nothing yielded, the structure would buckle below its mean loads, so the reactions, the displacements and the member forces are those of first-order theory.</source><translation>Auch ohne Fließen würde das Tragwerk unterhalb der mittleren Lasten knicken; Auflagerkräfte, Verschiebungen und Schnittgrößen gelten daher nach Theorie I. Ordnung.</translation></message>
<message><source>Event</source><translation>Ereignis</translation></message>
<message><source>Events</source><translation>Ereignisse</translation></message>
<message><source>Every collapse starts with one failure.</source><translation>Jeder Kollaps beginnt mit einem Versagen.</translation></message>
<message><source>Every fundamental mechanism on which a load does work is tried.</source><translation>Jeder Grundmechanismus, an dem eine Last Arbeit leistet, wird versucht.</translation></message>
<message><source>Every length must be greater than 0, and none over 10,000 times another.</source><translation>Jede Länge muss größer als 0 sein, und keine über 10 000-mal so groß wie eine andere.</translation></message>
<message><source>Every result must be a finite number.</source><translation>Jedes Ergebnis muss eine endliche Zahl sein.</translation></message>
<message><source>Every value is converted.</source><translation>Alle Werte werden umgerechnet.</translation></message>
<message><source>Evidence</source><translation>Beobachtungen</translation></message>
<message><source>Examples</source><translation>Beispiele</translation></message>
<message><source>Excel workbook (*.xlsx)</source><translation>Excel-Arbeitsmappe (*.xlsx)</translation></message>
<message><source>Excel workbook (*.xlsx);;CSV table (*.csv)</source><translation>Excel-Arbeitsmappe (*.xlsx);;CSV-Tabelle (*.csv)</translation></message>
<message><source>Expansion</source><translation>Wärmedehnung</translation></message>
<message><source>Expected</source><translation>Erwartet</translation></message>
<message><source>Exponent</source><translation>Exponent</translation></message>
<message><source>Exponential</source><translation>Exponential</translation></message>
<message><source>Export</source><translation>Exportieren</translation></message>
<message><source>Export the drawing</source><translation>Zeichnung exportieren</translation></message>
<message><source>Export the model</source><translation>Modell exportieren</translation></message>
<message><source>Export the view</source><translation>Ansicht exportieren</translation></message>
<message><source>Expression</source><translation>Ausdruck</translation></message>
<message><source>Extrude</source><translation>Extrudieren</translation></message>
<message><source>Extrude to a folded shell</source><translation>Zu einem Faltwerk extrudieren</translation></message>
<message><source>E′/E: its stiffness after yielding over that before.</source><translation>E′/E: die Steifigkeit nach dem Fließen durch die davor.</translation></message>
<message><source>FORM did not converge on one of the safety margins; the method simulation needs no FORM.</source><translation>FORM konvergierte bei einem Sicherheitsabstand nicht; „Monte Carlo“ kommt ohne FORM aus.</translation></message>
<message><source>FORM on {0}</source><translation>FORM für {0}</translation></message>
<message><source>FORM, step by step</source><translation>FORM, Schritt für Schritt</translation></message>
<message><source>Faces</source><translation>Flächen</translation></message>
<message><source>Factor</source><translation>Faktor</translation></message>
<message><source>Factors</source><translation>Beiwerte</translation></message>
<message><source>Fails
first</source><translation>Versagt
zuerst</translation></message>
<message><source>Fails the elements with the lowest β one after another, to a chosen level or to a mechanism.</source><translation>Lässt die Elemente mit dem kleinsten β nacheinander versagen, bis zu einer gewählten Stufe oder einem Mechanismus.</translation></message>
<message><source>Failure</source><translation>Versagen</translation></message>
<message><source>Failure in the test itself</source><translation>Versagen im Versuch selbst</translation></message>
<message><source>Failure is 'collapse', or this many elements failing.</source><translation>Versagen ist der Kollaps („collapse“) oder das Versagen so vieler Elemente.</translation></message>
<message><source>Failure tree</source><translation>Versagensbaum</translation></message>
<message><source>Failure tree panel</source><translation>Bereich des Versagensbaums</translation></message>
<message><source>Failure {0}: {1}</source><translation>Versagen {0}: {1}</translation></message>
<message><source>Failures</source><translation>Versagen</translation></message>
<message><source>Failures, with their senses</source><translation>Versagen, mit Richtung</translation></message>
<message><source>Fatigue</source><translation>Ermüdung</translation></message>
<message><source>Fictitious load</source><translation>Ersatzlast</translation></message>
<message><source>File</source><translation>Datei</translation></message>
<message><source>File {0} of {1}</source><translation>Datei {0} von {1}</translation></message>
<message><source>Files and scripts</source><translation>Dateien und Skripte</translation></message>
<message><source>Files marked: {0} of {1}. With a remark: {2}.</source><translation>Bewertete Dateien: {0} von {1}. Mit Bemerkung: {2}.</translation></message>
<message><source>Fill the window</source><translation>Fenster füllen</translation></message>
<message><source>Finding the answer for the whole period</source><translation>Ergebnis für den ganzen Zeitraum wird gesucht</translation></message>
<message><source>Finding the first failures</source><translation>Erstversagen werden gesucht</translation></message>
<message><source>Finding the load factor</source><translation>Lastfaktor wird gesucht</translation></message>
<message><source>Finding the second-order answer</source><translation>Ergebnis nach II. Ordnung wird gesucht</translation></message>
<message><source>Finding the shakedown factor</source><translation>Einspielfaktor wird gesucht</translation></message>
<message><source>Finding the static-theorem bound</source><translation>Schranke des statischen Satzes wird gesucht</translation></message>
<message><source>Finds one design point after another, with FORM and SORM at each. For ductile structures, and for formulas.</source><translation>Findet nacheinander die Bemessungspunkte, mit FORM und SORM an jedem. Für duktile Tragwerke und für Formeln.</translation></message>
<message><source>Finds the lightest sizes of the member groups that reach a target β, and verifies them by collapse.</source><translation>Findet die leichtesten Querschnitte der Bauteilgruppen, die ein Ziel-β erreichen, und prüft sie mit „Kollaps“.</translation></message>
<message><source>Finds the value of one parameter at which β meets the target, and the partial factors that follow.</source><translation>Findet den Wert eines Parameters, bei dem β das Ziel erreicht, und die daraus folgenden Teilsicherheitsbeiwerte.</translation></message>
<message><source>Finish</source><translation>Fertig</translation></message>
<message><source>First failure</source><translation>Erstes Versagen</translation></message>
<message><source>First-order theory gives {0}.</source><translation>Theorie I. Ordnung ergibt {0}.</translation></message>
<message><source>Fit a distribution</source><translation>Verteilung anpassen</translation></message>
<message><source>Fit to tests…</source><translation>An Versuche anpassen…</translation></message>
<message><source>Fit {0} to test results</source><translation>{0} an Versuchsergebnisse anpassen</translation></message>
<message><source>Fits</source><translation>Anpassungen</translation></message>
<message><source>Fixed</source><translation>Fest</translation></message>
<message><source>Fixed value</source><translation>Fester Wert</translation></message>
<message><source>Fixed {0}</source><translation>Fest: {0}</translation></message>
<message><source>Flange</source><translation>Flansch</translation></message>
<message><source>Flat facets stand for the curved surfaces above. On the curved ones, the same hinges have this margin.</source><translation>Oben ersetzen ebene Facetten die gekrümmten Flächen. Auf diesen haben dieselben Gelenke folgenden Sicherheitsabstand.</translation></message>
<message><source>Flat facets stand for the hinges' curved yield surfaces. They may underrate the strength by {0}{1}.</source><translation>Ebene Facetten ersetzen die gekrümmten Fließflächen der Gelenke. Sie können die Tragfähigkeit um {0} unterschätzen{1}.</translation></message>
<message><source>Floor live load, largest in 50 years</source><translation>Nutzlast, Größtwert in 50 Jahren</translation></message>
<message><source>Fold to the likeliest modes</source><translation>Auf die wahrscheinlichsten Moden einklappen</translation></message>
<message><source>Folded frame</source><translation>Faltwerkrahmen</translation></message>
<message><source>Folded frame (Trần and Staat)</source><translation>Faltwerkrahmen (Trần und Staat)</translation></message>
<message><source>Following paths: {0} stages, {1} paths</source><translation>Pfade: {0} Zustände, {1} Pfade</translation></message>
<message><source>Follows every failure path and multiplies the probabilities along it, as if they were independent.</source><translation>Verfolgt jeden Versagenspfad und multipliziert die Wahrscheinlichkeiten, als wären sie unabhängig.</translation></message>
<message><source>For shakedown: the multiples of its value between which the load moves.</source><translation>Für das Einspielen: die Vielfachen ihres Werts, zwischen denen die Last wechselt.</translation></message>
<message><source>Force</source><translation>Kraft</translation></message>
<message><source>Forces</source><translation>Schnittgrößen</translation></message>
<message><source>Formula</source><translation>Formel</translation></message>
<message><source>Four branches in series</source><translation>Vier Zweige in Serie</translation></message>
<message><source>Fractile</source><translation>Fraktil</translation></message>
<message><source>Frame of 10 storeys and 5 bays</source><translation>Rahmen mit 10 Geschossen und 5 Feldern</translation></message>
<message><source>Frame of 11 storeys and 3 bays</source><translation>Rahmen mit 11 Geschossen und 3 Feldern</translation></message>
<message><source>Frame of 3 storeys and 2 bays</source><translation>Rahmen mit 3 Geschossen und 2 Feldern</translation></message>
<message><source>From</source><translation>Von</translation></message>
<message><source>Front</source><translation>Vorn</translation></message>
<message><source>Fréchet</source><translation>Fréchet</translation></message>
<message><source>Full speed</source><translation>Volles Tempo</translation></message>
<message><source>Fundamental</source><translation>Grundmechanismen</translation></message>
<message><source>Fundamental mechanism {0}: {1}.</source><translation>Grundmechanismus {0}: {1}.</translation></message>
<message><source>Fundamental mechanisms</source><translation>Grundmechanismen</translation></message>
<message><source>Further failure</source><translation>Weitere Versagensarten</translation></message>
<message><source>Further settings</source><translation>Weitere Einstellungen</translation></message>
<message><source>Fx (right)</source><translation>Fx (rechts)</translation></message>
<message><source>Fy (up)</source><translation>Fy (oben)</translation></message>
<message><source>Gable frame</source><translation>Satteldachrahmen</translation></message>
<message><source>Galambos and Ravindra, Properties of steel for use in LRFD, 1978</source><translation>Galambos und Ravindra, Properties of steel for use in LRFD, 1978</translation></message>
<message><source>Gallery</source><translation>Galerie</translation></message>
<message><source>Gamma</source><translation>Gamma</translation></message>
<message><source>Geometry, Y</source><translation>Geometrie, Y</translation></message>
<message><source>Give at most one model file or mesh, with any number of .dxf, .csv and .xlsx files.</source><translation>Geben Sie höchstens eine Modelldatei oder ein Netz an, dazu beliebig viele .dxf-, .csv- und .xlsx-Dateien.</translation></message>
<message><source>Give every pair of the variables selected above this correlation.</source><translation>Gibt jedem Paar der oben gewählten Variablen diese Korrelation.</translation></message>
<message><source>Give me a hint</source><translation>Hinweis geben</translation></message>
<message><source>Give your students {0}. Keep {1} to mark their work by.

Both are in {2}.</source><translation>Geben Sie den Studierenden {0}. Behalten Sie {1} zum Bewerten.

Beide liegen in {2}.</translation></message>
<message><source>Given</source><translation>Gegeben</translation></message>
<message><source>Given by</source><translation>Angabe</translation></message>
<message><source>Given by its values</source><translation>Durch Werte gegeben</translation></message>
<message><source>Given the variables that keep their values, the n periods of a load are independent, and each fails with a probability p. Loads of different periods are nested, the shortest innermost:</source><translation>Bei gegebenen bleibenden Variablen sind die n Zeiträume einer Last unabhängig, und jeder versagt mit der Wahrscheinlichkeit p. Lasten verschiedener Zeiträume werden geschachtelt, der kürzeste innen:</translation></message>
<message><source>Gives every pair of the selected variables this correlation.</source><translation>Gibt jedem Paar der gewählten Variablen diese Korrelation.</translation></message>
<message><source>Global stability</source><translation>Gesamtstabilität</translation></message>
<message><source>Goes on carrying its capacity after it has failed</source><translation>Trägt nach dem Versagen weiter seine Tragfähigkeit</translation></message>
<message><source>Greatest area</source><translation>Max. Fläche</translation></message>
<message><source>Greatest value</source><translation>Größtwert</translation></message>
<message><source>Group</source><translation>Gruppe</translation></message>
<message><source>Groups</source><translation>Gruppen</translation></message>
<message><source>Gumbel (maxima)</source><translation>Gumbel (Maxima)</translation></message>
<message><source>Gumbel (minima)</source><translation>Gumbel (Minima)</translation></message>
<message><source>Hand in the file {0} from the folder {1}.</source><translation>Geben Sie die Datei {0} aus dem Ordner {1} ab.</translation></message>
<message><source>Hardening</source><translation>Verfestigend</translation></message>
<message><source>Hardening without rupture never gives way ({0}); give a node a deflection limit to define failure.</source><translation>Verfestigung ohne Bruch gibt nie nach ({0}); legen Sie das Versagen mit einer Verformungsgrenze an einem Knoten fest.</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>Held about</source><translation>Fest um</translation></message>
<message><source>Held in</source><translation>Fest in</translation></message>
<message><source>Hinges inside a span can form at every 1/{0} of it, which may overrate its strength by {1}.</source><translation>Gelenke im Feld können bei jedem 1/{0} seiner Länge entstehen, was die Tragfähigkeit um {1} überschätzen kann.</translation></message>
<message><source>Hint: {0}</source><translation>Hinweis: {0}</translation></message>
<message><source>Homework</source><translation>Hausübung</translation></message>
<message><source>Homework (*.homework)</source><translation>Hausübungen (*.homework)</translation></message>
<message><source>Homework needs your student id.</source><translation>Die Hausübung braucht Ihre Matrikelnummer.</translation></message>
<message><source>Homework of {0}</source><translation>Hausübung von {0}</translation></message>
<message><source>How far a bulge moves the surface, over β; below γ.</source><translation>Wie weit eine Beule die Fläche verschiebt, bezogen auf β; kleiner als γ.</translation></message>
<message><source>How far the scatter of E, A and I moves one of the redundant forces.</source><translation>Wie weit die Streuung von E, A und I eine der statisch Überzähligen verschiebt.</translation></message>
<message><source>How fast a search is shown</source><translation>Wie schnell eine Suche gezeigt wird</translation></message>
<message><source>How it fails</source><translation>Wie es versagt</translation></message>
<message><source>How it is likeliest to fail</source><translation>Wie es am wahrscheinlichsten versagt</translation></message>
<message><source>How likely each value of a variable is</source><translation>Wie wahrscheinlich jeder Wert einer Variablen ist</translation></message>
<message><source>How likely is a whole structure to collapse, and in which way?</source><translation>Wie wahrscheinlich kollabiert ein ganzes Tragwerk, und auf welche Weise?</translation></message>
<message><source>How many forces a structure has beyond those that equilibrium fixes</source><translation>Wie viele Kräfte ein Tragwerk über die hinaus hat, die das Gleichgewicht festlegt</translation></message>
<message><source>How many processes share the work. By default one a core, if the run is long enough.</source><translation>Wie viele Prozesse sich die Arbeit teilen. Standard ist einer je Kern, wenn der Lauf lang genug ist.</translation></message>
<message><source>How many samples to draw.</source><translation>Wie viele Stichproben gezogen werden.</translation></message>
<message><source>How many values.</source><translation>Wie viele Werte.</translation></message>
<message><source>How much warmer the member's axis is than when it was built in. Negative for colder.</source><translation>Um wie viel die Bauteilachse wärmer ist als beim Einbau. Negativ für kälter.</translation></message>
<message><source>How much warmer the member's right-hand side is than its left, seen from its start. The thermometer stands on the warmer side.</source><translation>Um wie viel die rechte Seite des Bauteils, vom Anfang aus gesehen, wärmer ist als die linke. Das Thermometer steht auf der wärmeren Seite.</translation></message>
<message><source>How the answer comes about</source><translation>Wie das Ergebnis entsteht</translation></message>
<message><source>How to start</source><translation>So beginnen Sie</translation></message>
<message><source>How two variables or margins vary together, from −1 to 1</source><translation>Wie zwei Variablen oder Sicherheitsabstände gemeinsam streuen, von −1 bis 1</translation></message>
<message><source>Howe truss</source><translation>Howe-Fachwerk</translation></message>
<message><source>Hybrid
bounds</source><translation>Hybride
Schranken</translation></message>
<message><source>Hybrid paths</source><translation>Hybride Pfade</translation></message>
<message><source>Hybrid paths 2.93×10⁻²; corrected 1.93×10⁻²</source><translation>Hybride Pfade 2.93×10⁻²; korrigiert 1.93×10⁻²</translation></message>
<message><source>I ∝ A to</source><translation>I ∝ A hoch</translation></message>
<message><source>I-section</source><translation>I-Profil</translation></message>
<message><source>INSERT of a missing block</source><translation>INSERT eines fehlenden Blocks</translation></message>
<message><source>IPE, HE or W…</source><translation>IPE, HE oder W…</translation></message>
<message><source>Import</source><translation>Importieren</translation></message>
<message><source>Import drawing</source><translation>Zeichnung importieren</translation></message>
<message><source>Import tables</source><translation>Tabellen importieren</translation></message>
<message><source>Import {0}</source><translation>{0} importieren</translation></message>
<message><source>Importance</source><translation>Einfluss</translation></message>
<message><source>Importance sampling did not pass its audit, so Pf is the mean of many runs of subset simulation.</source><translation>Importance Sampling bestand die Kontrolle nicht; Pf ist daher das Mittel vieler Läufe der Subset-Simulation.</translation></message>
<message><source>Imposed load in offices, intermittent part</source><translation>Nutzlast in Büros, kurzzeitiger Anteil</translation></message>
<message><source>Imposed load in offices, sustained part</source><translation>Nutzlast in Büros, dauernder Anteil</translation></message>
<message><source>Imposed load, largest in 50 years</source><translation>Nutzlast, Größtwert in 50 Jahren</translation></message>
<message><source>In a text, {0} and {1} stand for each student's own values of R.</source><translation>In einem Text stehen {0} und {1} für die jeweils eigenen Werte von R.</translation></message>
<message><source>In first-order theory the structure would never collapse.</source><translation>Nach Theorie I. Ordnung würde das Tragwerk nie kollabieren.</translation></message>
<message><source>In second-order theory, the method collapse gives {0}.</source><translation>Nach Theorie II. Ordnung ergibt das Verfahren „Kollaps“ {0}.</translation></message>
<message><source>In the search</source><translation>In der Suche</translation></message>
<message><source>In the tree and the modes, what a failed element sheds is shared out by the mean stiffness.</source><translation>Im Baum und in den Moden wird, was ein versagtes Element abgibt, nach der mittleren Steifigkeit verteilt.</translation></message>
<message><source>In {0}</source><translation>In {0}</translation></message>
<message><source>In {0} equal parts</source><translation>In {0} gleiche Teile</translation></message>
<message><source>In {0}: {1}</source><translation>In {0}: {1}</translation></message>
<message><source>Indeterminacy by {0}
{1} external, {2} internal</source><translation>Unbestimmtheit nach {0}
{1} äußerlich, {2} innerlich</translation></message>
<message><source>Initial, mm</source><translation>Anfang, mm</translation></message>
<message><source>Instability</source><translation>Instabilität</translation></message>
<message><source>Instability under compression and bending together.</source><translation>Instabilität unter Druck und Biegung zugleich.</translation></message>
<message><source>Intact</source><translation>Intakt</translation></message>
<message><source>Intact structure</source><translation>Intaktes Tragwerk</translation></message>
<message><source>Integrating the bound</source><translation>Schranke wird integriert</translation></message>
<message><source>Integrating the union</source><translation>Vereinigung wird integriert</translation></message>
<message><source>Intersecting the force fields</source><translation>Kraftfelder werden geschnitten</translation></message>
<message><source>Interval, Δβ</source><translation>Intervall, Δβ</translation></message>
<message><source>It bounds that of the simplified hinges, and not the true one.</source><translation>Die Schranke gilt für die vereinfachten Gelenke, nicht für die wahren.</translation></message>
<message><source>It fails where a formula is below 0.</source><translation>Versagen tritt ein, wo eine Formel unter 0 liegt.</translation></message>
<message><source>It fails where all of these are below 0.</source><translation>Versagen tritt ein, wo alle diese unter 0 liegen.</translation></message>
<message><source>It fails where any formula is below 0. Write with the variables, pi, + - * / ^, and {0}.</source><translation>Versagen tritt ein, wo eine Formel unter 0 liegt. Schreiben Sie mit den Variablen, pi, + - * / ^ und {0}.</translation></message>
<message><source>It follows at once from the break before it. Its margin is that of first-order theory.</source><translation>Es folgt sofort aus dem vorigen Bruch. Der Sicherheitsabstand gilt nach Theorie I. Ordnung.</translation></message>
<message><source>It follows at once from the break, at {0} of the loads. To first order it has β {1}.</source><translation>Es folgt sofort aus dem Bruch, bei {0} der Lasten. Nach I. Ordnung hat es β {1}.</translation></message>
<message><source>It follows for certain from the failure before.</source><translation>Es folgt sicher aus dem vorigen Versagen.</translation></message>
<message><source>It has no student's id.</source><translation>Die Matrikelnummer fehlt.</translation></message>
<message><source>It has β {0}.</source><translation>Er hat β {0}.</translation></message>
<message><source>It is a design point of a formula: a point of g = 0 that is nearer to the origin than those around it.</source><translation>Es ist ein Bemessungspunkt einer Formel: ein Punkt auf g = 0, der dem Ursprung näher ist als seine Umgebung.</translation></message>
<message><source>It is a factor, whose nominal value is 1.</source><translation>Es ist ein Faktor mit dem Nennwert 1.</translation></message>
<message><source>It is approximate, and a quick check by the method collapse gives β = {0}.</source><translation>Er ist genähert, und eine Kurzprüfung mit „Kollaps“ ergibt β = {0}.</translation></message>
<message><source>It is approximate; the method collapse gives the checked answer.</source><translation>Er ist genähert; das Verfahren „Kollaps“ liefert das geprüfte Ergebnis.</translation></message>
<message><source>It is corrected by subtracting the excess overlap of {0}.</source><translation>Zur Korrektur wird die überschüssige Überlappung {0} abgezogen.</translation></message>
<message><source>It is of another assignment, '{0}'.</source><translation>Sie gehört zu einer anderen Aufgabe, „{0}“.</translation></message>
<message><source>It is that of first-order theory, and no bound on the second-order probability.</source><translation>Er gilt nach Theorie I. Ordnung und ist keine Schranke für die Wahrscheinlichkeit nach II. Ordnung.</translation></message>
<message><source>It is the one failure that this method looks at.</source><translation>Es ist das einzige Versagen, das dieses Verfahren betrachtet.</translation></message>
<message><source>It is the velocity pressure times its factors, as one variable. The nominal value is the load that is computed from the pressure's 98% fractile.</source><translation>Es ist der Geschwindigkeitsdruck mal seine Beiwerte, als eine Variable. Der Nennwert ist die aus dem 98%-Fraktil des Drucks berechnete Last.</translation></message>
<message><source>It is too close to tell: the target of β = {0} lies within the figure's error.</source><translation>Zu knapp für eine Aussage: Das Ziel β = {0} liegt im Fehlerbereich des Werts.</translation></message>
<message><source>It is too large to refine; by the meshes of the validation</source><translation>Es ist zu groß zum Verfeinern; nach den Netzen der Validierung gilt:</translation></message>
<message><source>It is {0}.</source><translation>Es ist {0}.</translation></message>
<message><source>It leaves out {0}.</source><translation>Nicht erfasst: {0}.</translation></message>
<message><source>It lies outside Δβ = {0}, and the tree is too large for the wider interval.</source><translation>Er liegt außerhalb von Δβ = {0}, und der Baum ist für das weitere Intervall zu groß.</translation></message>
<message><source>It makes g linear at the means, and uses only the variables' means, deviations and correlations.</source><translation>Es linearisiert g bei den Mittelwerten und nutzt nur Mittelwerte, Standardabweichungen und Korrelationen.</translation></message>
<message><source>It needs a 'model'.</source><translation>Es fehlt „model“.</translation></message>
<message><source>It needs both 'question' and 'answer', or neither.</source><translation>Nötig sind „question“ und „answer“ zusammen, oder keines von beiden.</translation></message>
<message><source>It needs no load. By itself it has β {0}.</source><translation>Es braucht keine Last. Für sich hat es β {0}.</translation></message>
<message><source>It takes a new, independent value after so many years. Its distribution is that of one such period.</source><translation>Nach so vielen Jahren nimmt sie einen neuen, unabhängigen Wert an. Ihre Verteilung gilt für einen solchen Zeitraum.</translation></message>
<message><source>It was chosen by hand.</source><translation>Er wurde von Hand gewählt.</translation></message>
<message><source>Iterations</source><translation>Iterationen</translation></message>
<message><source>Its
deviation</source><translation>Seine
Std.-Abw.</translation></message>
<message><source>Its capacity is the tangent to eq. 13, with the greatest moment of this stage.</source><translation>Die Tragfähigkeit ist die Tangente an Gl. 13, mit dem größten Moment dieses Zustands.</translation></message>
<message><source>Its failures cannot all happen together.</source><translation>Seine Versagen können nicht alle zugleich eintreten.</translation></message>
<message><source>Its figure is a bound, on the side that settles nothing.</source><translation>Sein Wert ist eine Schranke auf der Seite, die nichts entscheidet.</translation></message>
<message><source>Its figure is {0}.</source><translation>Sein Wert gilt {0}.</translation></message>
<message><source>Its figure need not be that of collapse.</source><translation>Sein Wert muss nicht der des Kollapses sein.</translation></message>
<message><source>Its first value. By default the range is around the model's.</source><translation>Der erste Wert. Standard ist ein Bereich um den Wert des Modells.</translation></message>
<message><source>Its force is a sum of the hinge's forces, on one face of its linearised yield surface.</source><translation>Die Schnittgröße ist eine Summe der Gelenkkräfte, auf einer Facette der linearisierten Fließfläche.</translation></message>
<message><source>Its last value.</source><translation>Der letzte Wert.</translation></message>
<message><source>Its life is shortened by the stress that the lost members have added.</source><translation>Die Lebensdauer ist durch die Zusatzspannung aus den ausgefallenen Bauteilen verkürzt.</translation></message>
<message><source>Its margin in {0} is its capacity less its elastic force.</source><translation>Der Sicherheitsabstand ({0}) ist die Tragfähigkeit minus die elastische Schnittgröße.</translation></message>
<message><source>Its margin is its capacity less its force, with those that have failed replaced by what they still carry.</source><translation>Der Sicherheitsabstand ist die Tragfähigkeit minus die Schnittgröße; versagte Elemente sind durch das ersetzt, was sie noch tragen.</translation></message>
<message><source>Its margin is its capacity less its force.</source><translation>Der Sicherheitsabstand ist die Tragfähigkeit minus die Schnittgröße.</translation></message>
<message><source>Its margin is its fatigue life over the service life, less 1.</source><translation>Der Sicherheitsabstand ist die Ermüdungslebensdauer durch die Nutzungsdauer, minus 1.</translation></message>
<message><source>Its margin is the critical load factor less 1.</source><translation>Der Sicherheitsabstand ist der kritische Lastfaktor minus 1.</translation></message>
<message><source>Its margin is the work that its elements ({0}) absorb less the work of the loads.</source><translation>Der Sicherheitsabstand ist die von den Elementen ({0}) aufgenommene Arbeit minus die Arbeit der Lasten.</translation></message>
<message><source>Its margin is the work that the shell absorbs less the work of the loads, for a largest displacement of 1.</source><translation>Der Sicherheitsabstand ist die von der Schale aufgenommene Arbeit minus die Arbeit der Lasten, für eine größte Verschiebung von 1.</translation></message>
<message><source>Its path may still have over 0.1% of the likeliest mode's probability.</source><translation>Sein Pfad kann noch über 0.1% der Wahrscheinlichkeit des wahrscheinlichsten Modus haben.</translation></message>
<message><source>Its probability</source><translation>Seine Wahrscheinlichkeit</translation></message>
<message><source>Its probability together with the first failure</source><translation>Seine Wahrscheinlichkeit zusammen mit dem ersten Versagen</translation></message>
<message><source>Its questions or models were altered; it is marked by yours.</source><translation>Fragen oder Modelle wurden verändert; bewertet wird nach Ihren.</translation></message>
<message><source>Its share of Pf is {0}. Where several modes would occur together, each takes an equal part.</source><translation>Sein Anteil an Pf ist {0}. Wo mehrere Moden zugleich eintreten, erhält jeder den gleichen Teil.</translation></message>
<message><source>Its strength in bending alone; else its plastic moment.</source><translation>Die Tragfähigkeit bei reiner Biegung; sonst das plastische Moment.</translation></message>
<message><source>Its strength in compression alone; else the lesser of Euler and squash.</source><translation>Die Tragfähigkeit bei reinem Druck; sonst das Kleinere aus Eulerlast und plastischer Normalkraft.</translation></message>
<message><source>Its value in the test. Left empty, it had the value that it keeps, or a random one if it is renewed.</source><translation>Ihr Wert im Versuch. Bleibt er leer, hatte sie ihren bleibenden Wert, oder einen zufälligen, wenn sie sich erneuert.</translation></message>
<message><source>Its values are shared by all its members.</source><translation>Seine Werte gelten für alle seine Bauteile.</translation></message>
<message><source>Its {0} ({1}) were added to those of the table before it.</source><translation>Ihre {0} ({1}) wurden zu denen der vorigen Tabelle hinzugefügt.</translation></message>
<message><source>Its β is {0} above that of the best combination (ε₁ = {1}), which changes its parent's β by {2} (ε₂ = {3}).</source><translation>Sein β liegt {0} über dem der besten Kombination (ε₁ = {1}), die das β des Vorgängers um {2} ändert (ε₂ = {3}).</translation></message>
<message><source>Its β is {0} above the lowest mode's, more than both ε₂ and ε₃.</source><translation>Sein β liegt {0} über dem kleinsten der Moden, mehr als ε₂ und ε₃.</translation></message>
<message><source>Its β is {0} above the lowest of its stage, {1} the interval Δβ = {2}.</source><translation>Sein β liegt {0} über dem kleinsten seines Zustands, {1} des Intervalls Δβ = {2}.</translation></message>
<message><source>JCSS Probabilistic Model Code, part 1, by the relative cost of a safety measure</source><translation>JCSS Probabilistic Model Code, Teil 1, nach den relativen Kosten einer Sicherheitsmaßnahme</translation></message>
<message><source>JCSS Probabilistic Model Code, {0}</source><translation>JCSS Probabilistic Model Code, {0}</translation></message>
<message><source>JCSS, 1 year, safety at a large cost</source><translation>JCSS, 1 Jahr, Sicherheit zu hohen Kosten</translation></message>
<message><source>JCSS, 1 year, safety at a normal cost</source><translation>JCSS, 1 Jahr, Sicherheit zu normalen Kosten</translation></message>
<message><source>JCSS, 1 year, safety at a small cost</source><translation>JCSS, 1 Jahr, Sicherheit zu geringen Kosten</translation></message>
<message><source>Jacket, in space</source><translation>Jacket, räumlich</translation></message>
<message><source>Join</source><translation>Verbinden</translation></message>
<message><source>Join &amp;where they cross</source><translation>An Kreu&amp;zungen verbinden</translation></message>
<message><source>Join crossings</source><translation>Kreuzungen verbinden</translation></message>
<message><source>Joint Pf</source><translation>Gemeinsames Pf</translation></message>
<message><source>Judging on the true yield surfaces</source><translation>Beurteilung an den wahren Fließflächen</translation></message>
<message><source>Keep the strengths 'random', or take them at their 'means'.</source><translation>Die Widerstände zufällig lassen oder mit ihren Mittelwerten ansetzen.</translation></message>
<message><source>Keeps</source><translation>Behält</translation></message>
<message><source>Kept back while the question is open</source><translation>Verborgen, solange die Frage offen ist</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>K–S distance</source><translation>K–S-Abstand</translation></message>
<message><source>LINE of no length</source><translation>LINE ohne Länge</translation></message>
<message><source>LINE out of range</source><translation>LINE außerhalb des Bereichs</translation></message>
<message><source>LINE shorter than the tolerance</source><translation>LINE kürzer als die Toleranz</translation></message>
<message><source>Lack of fit</source><translation>Passfehler</translation></message>
<message><source>Lack of fit of {0}</source><translation>Passfehler: {0}</translation></message>
<message><source>Lan&amp;guage</source><translation>&amp;Sprache (Language)</translation></message>
<message><source>Large</source><translation>Groß</translation></message>
<message><source>Later stages are approximate</source><translation>Spätere Zustände sind genähert</translation></message>
<message><source>Lateral strength lost
with brace {0}</source><translation>Verlust horizontaler Tragfähigkeit
mit Strebe {0}</translation></message>
<message><source>Lateral strength lost with
the base moment of {0}</source><translation>Verlust horizontaler Tragfähigkeit
mit dem Fußmoment von {0}</translation></message>
<message><source>Lateral strength lost with
the end moments of {0}</source><translation>Verlust horizontaler Tragfähigkeit
mit den Endmomenten von {0}</translation></message>
<message><source>Lateral strength without member {0}</source><translation>Horizontale Tragfähigkeit ohne Bauteil {0}</translation></message>
<message><source>Lattice column with bowed chords</source><translation>Gitterstütze mit vorgekrümmten Gurten</translation></message>
<message><source>Lattice column with bowed chords (Thoft-Christensen)</source><translation>Gitterstütze mit vorgekrümmten Gurten (Thoft-Christensen)</translation></message>
<message><source>Layers</source><translation>Layer</translation></message>
<message><source>Leading
load</source><translation>Leit-
einwirkung</translation></message>
<message><source>Least area</source><translation>Min. Fläche</translation></message>
<message><source>Least redundancy factor R</source><translation>Kleinster Redundanzfaktor R</translation></message>
<message><source>Least redundancy index βR</source><translation>Kleinster Redundanzindex βR</translation></message>
<message><source>Least residual strength</source><translation>Kleinste Resttragfähigkeit</translation></message>
<message><source>Least value</source><translation>Kleinstwert</translation></message>
<message><source>Leave the lesson</source><translation>Lektion verlassen</translation></message>
<message><source>Left beyond the mechanisms</source><translation>Rest neben den Mechanismen</translation></message>
<message><source>Lesson {0}. {1}</source><translation>Lektion {0}. {1}</translation></message>
<message><source>Lessons</source><translation>Lektionen</translation></message>
<message><source>Lessons (*.toml)</source><translation>Lektionen (*.toml)</translation></message>
<message><source>Level</source><translation>Stufe</translation></message>
<message><source>Levels, N</source><translation>Stufen, N</translation></message>
<message><source>Life, years</source><translation>Dauer, Jahre</translation></message>
<message><source>Likeliest mechanism 0.0137</source><translation>Wahrscheinlichster Mechanismus 0.0137</translation></message>
<message><source>Likeliest next is {0}, with β {1}.</source><translation>Am wahrscheinlichsten folgt {0}, mit β {1}.</translation></message>
<message><source>Likeliest path; independent paths</source><translation>Wahrscheinlichster Pfad; unabhängige Pfade</translation></message>
<message><source>Likeliest to fail first is {0}, with β {1}.</source><translation>Am wahrscheinlichsten versagt zuerst {0}, mit β {1}.</translation></message>
<message><source>Limit curve</source><translation>Grenzkurve</translation></message>
<message><source>Limit state</source><translation>Grenzzustand</translation></message>
<message><source>Limit state {0}</source><translation>Grenzzustand {0}</translation></message>
<message><source>Limit state {0} has a mistake at character {1}: {2}.</source><translation>Grenzzustand {0} hat einen Fehler bei Zeichen {1}: {2}.</translation></message>
<message><source>Limit state {0} is undefined at rare values, such as {1}; they count as failures, {2} of all.</source><translation>Grenzzustand {0} ist bei seltenen Werten wie {1} nicht definiert; sie zählen als Versagen, {2} von allen.</translation></message>
<message><source>Limit state {0} is {1}: look for a division by zero, or a root, a power or a logarithm of a value that can be negative.</source><translation>Grenzzustand {0} ist {1}: Suchen Sie eine Division durch null oder eine Wurzel, Potenz oder einen Logarithmus eines Werts, der negativ sein kann.</translation></message>
<message><source>Limit state, in physical space</source><translation>Grenzzustand, im Originalraum</translation></message>
<message><source>Limit states</source><translation>Grenzzustände</translation></message>
<message><source>Limit states appear here in a reliability run.</source><translation>Bei einer Zuverlässigkeitsberechnung erscheinen hier die Grenzzustände.</translation></message>
<message><source>Limit states, design points and β follow a slider. Letting go changes the model and runs it again.</source><translation>Grenzzustände, Bemessungspunkte und β folgen dem Regler. Loslassen ändert das Modell und rechnet neu.</translation></message>
<message><source>Line load</source><translation>Linienlast</translation></message>
<message><source>Line {0}: {1}</source><translation>Zeile {0}: {1}</translation></message>
<message><source>Linear</source><translation>Linear</translation></message>
<message><source>Listing the paths</source><translation>Pfade werden aufgelistet</translation></message>
<message><source>Live loads</source><translation>Verkehrslasten</translation></message>
<message><source>Load</source><translation>Last</translation></message>
<message><source>Load
factor</source><translation>Last-
faktor</translation></message>
<message><source>Load cases</source><translation>Lastfälle</translation></message>
<message><source>Load factor = {0}</source><translation>Lastfaktor = {0}</translation></message>
<message><source>Load factor at collapse</source><translation>Lastfaktor beim Kollaps</translation></message>
<message><source>Load factor at first failure</source><translation>Lastfaktor beim ersten Versagen</translation></message>
<message><source>Load factor at the means</source><translation>Lastfaktor bei Mittelwerten</translation></message>
<message><source>Load on {0}</source><translation>Last auf {0}</translation></message>
<message><source>Load test</source><translation>Probelast</translation></message>
<message><source>Load {0} acts on {1}, which does not exist.</source><translation>Last {0} wirkt auf {1}; das gibt es nicht.</translation></message>
<message><source>Loads</source><translation>Lasten</translation></message>
<message><source>Loads and strengths</source><translation>Lasten und Widerstände</translation></message>
<message><source>Load–displacement</source><translation>Last–Verschiebung</translation></message>
<message><source>Location</source><translation>Lage</translation></message>
<message><source>Log-likelihood</source><translation>Log-Likelihood</translation></message>
<message><source>Lognormal</source><translation>Lognormal</translation></message>
<message><source>Losses</source><translation>Ausfälle</translation></message>
<message><source>Lost
member</source><translation>Ausfall
Bauteil</translation></message>
<message><source>M end</source><translation>M Ende</translation></message>
<message><source>M start</source><translation>M Anfang</translation></message>
<message><source>M&amp;irror a copy</source><translation>Kopie s&amp;piegeln</translation></message>
<message><source>M&amp;odes</source><translation>&amp;Moden</translation></message>
<message><source>Made for StructRel</source><translation>Für StructRel erstellt</translation></message>
<message><source>Made for StructRel, in second-order theory</source><translation>Für StructRel erstellt, nach Theorie II. Ordnung</translation></message>
<message><source>Made from</source><translation>Erstellt aus</translation></message>
<message><source>Main</source><translation>Hauptleiste</translation></message>
<message><source>Make an assignment</source><translation>Aufgabe erstellen</translation></message>
<message><source>Makes it a lattice column (eq. 14): the local critical load of one of its two chords.</source><translation>Macht es zur Gitterstütze (Gl. 14): die lokale Knicklast eines der beiden Gurte.</translation></message>
<message><source>Mar&amp;k homework…</source><translation>Hausübungen &amp;bewerten…</translation></message>
<message><source>Marks</source><translation>Bewertung</translation></message>
<message><source>Matters
most in
mode</source><translation>Größter
Einfluss
in Modus</translation></message>
<message><source>Mean</source><translation>Mittelwert</translation></message>
<message><source>Mean of ln</source><translation>Mittel von ln</translation></message>
<message><source>Mean-value FOSM</source><translation>Mittelwert-FOSM</translation></message>
<message><source>Meaning</source><translation>Bedeutung</translation></message>
<message><source>Measure</source><translation>Maß</translation></message>
<message><source>Measures</source><translation>Maße</translation></message>
<message><source>Mechanism {0}</source><translation>Mechanismus {0}</translation></message>
<message><source>Mechanism: {0}</source><translation>Mechanismus: {0}</translation></message>
<message><source>Mechanisms + discarded</source><translation>Mechanismen + Verworfenes</translation></message>
<message><source>Mechanisms within this distance of the lowest β are significant.</source><translation>Mechanismen in diesem Abstand vom kleinsten β sind maßgeblich.</translation></message>
<message><source>Median life
years</source><translation>Median-Dauer
Jahre</translation></message>
<message><source>Member</source><translation>Bauteil</translation></message>
<message><source>Member shares</source><translation>Bauteilanteile</translation></message>
<message><source>Member {0}</source><translation>Bauteil {0}</translation></message>
<message><source>Member {0} can buckle, but its section '{1}' has no I.</source><translation>Bauteil {0} kann knicken, aber sein Querschnitt „{1}“ hat kein I.</translation></message>
<message><source>Member {0} cannot become a plate: it must be a ductile beam without a released end.</source><translation>Bauteil {0} kann keine Platte werden: Es muss ein duktiler Träger ohne Endgelenk sein.</translation></message>
<message><source>Member {0} ends at node '{1}', which does not exist.</source><translation>Bauteil {0} endet am Knoten „{1}“, den es nicht gibt.</translation></message>
<message><source>Member {0} has a temperature difference, but its section '{1}' has no 'depth' or shape.</source><translation>Bauteil {0} hat eine Temperaturdifferenz, aber sein Querschnitt „{1}“ keine Höhe („depth“) oder Form.</translation></message>
<message><source>Member {0} has a temperature, but its section '{1}' has no 'expansion' (steel: 1.2e-5).</source><translation>Bauteil {0} hat eine Temperatur, aber sein Querschnitt „{1}“ keine Wärmedehnung („expansion“; Stahl: 1.2e-5).</translation></message>
<message><source>Member {0} has an interaction, but its section '{1}' has no Wpl.</source><translation>Bauteil {0} hat eine Interaktion, aber sein Querschnitt „{1}“ kein Wpl.</translation></message>
<message><source>Member {0} has zero length: both its ends are at one point.</source><translation>Bauteil {0} hat die Länge null: Beide Enden liegen in einem Punkt.</translation></message>
<message><source>Member {0} is a beam, but its section '{1}' has no I.</source><translation>Bauteil {0} ist ein Träger, aber sein Querschnitt „{1}“ hat kein I.</translation></message>
<message><source>Member {0} is a beam-column, but has neither a plastic moment nor a critical one.</source><translation>Bauteil {0} trägt Druck und Biegung, hat aber weder ein plastisches noch ein kritisches Moment.</translation></message>
<message><source>Member {0} is a lattice column, which needs a chord load, a chord radius and a bow.</source><translation>Bauteil {0} ist eine Gitterstütze und braucht Gurtlast, Gurtradius und Vorkrümmung.</translation></message>
<message><source>Member {0} is bowed, but its section '{1}' has no Wpl.</source><translation>Bauteil {0} ist vorgekrümmt, aber sein Querschnitt „{1}“ hat kein Wpl.</translation></message>
<message><source>Member {0} is bowed, but never yields.</source><translation>Bauteil {0} ist vorgekrümmt, fließt aber nie.</translation></message>
<message><source>Member {0} is {1}, but a beam in space must be ductile.</source><translation>Bauteil {0} ist {1}, aber ein Träger im Raum muss duktil sein.</translation></message>
<message><source>Member {0} runs from 0 to {1} {2}.</source><translation>Bauteil {0} reicht von 0 bis {1} {2}.</translation></message>
<message><source>Member {0} uses the section '{1}', which is not defined.</source><translation>Bauteil {0} nutzt den nicht definierten Querschnitt „{1}“.</translation></message>
<message><source>Member {0} uses the variable '{1}', which is not defined.</source><translation>Bauteil {0} nutzt die nicht definierte Variable „{1}“.</translation></message>
<message><source>Member,
{0} lost</source><translation>Bauteil,
{0} verloren</translation></message>
<message><source>Members</source><translation>Bauteile</translation></message>
<message><source>Members and loads bring their variables with them as you draw.</source><translation>Bauteile und Lasten bringen beim Zeichnen ihre Variablen mit.</translation></message>
<message><source>Members of one group are sized together. With no groups at all, those of one section are.</source><translation>Bauteile einer Gruppe werden gemeinsam bemessen; ohne Gruppen die eines Querschnitts.</translation></message>
<message><source>Members {0} and {1} cannot be joined: {2}.</source><translation>Die Bauteile {0} und {1} lassen sich nicht verbinden: {2}.</translation></message>
<message><source>Members {0} are doubled: they join the same nodes.</source><translation>Die Bauteile {0} sind doppelt: Sie verbinden dieselben Knoten.</translation></message>
<message><source>Merge nodes</source><translation>Knoten verschmelzen</translation></message>
<message><source>Method</source><translation>Verfahren</translation></message>
<message><source>Method: {0}</source><translation>Verfahren: {0}</translation></message>
<message><source>Mind {0}: a largest value of a longer period makes β too low for this target.</source><translation>Achten Sie auf {0}: Der Größtwert eines längeren Zeitraums macht β für dieses Ziel zu niedrig.</translation></message>
<message><source>Miner's sum at failure.</source><translation>Die Miner-Summe beim Versagen.</translation></message>
<message><source>Miner, D₀</source><translation>Miner, D₀</translation></message>
<message><source>Minimum sets</source><translation>Minimalmengen</translation></message>
<message><source>Minor</source><translation>Gering</translation></message>
<message><source>Mirror</source><translation>Spiegeln</translation></message>
<message><source>Misfit</source><translation>Passfehler</translation></message>
<message><source>Missed</source><translation>Übersehen</translation></message>
<message><source>Mode</source><translation>Modus</translation></message>
<message><source>Mode 1, the likeliest</source><translation>Modus 1, der wahrscheinlichste</translation></message>
<message><source>Mode {0}</source><translation>Modus {0}</translation></message>
<message><source>Mode {0}: {1}</source><translation>Modus {0}: {1}</translation></message>
<message><source>Mode {0}: {1}, β = {2}</source><translation>Modus {0}: {1}, β = {2}</translation></message>
<message><source>Mode's β</source><translation>β des Modus</translation></message>
<message><source>Model</source><translation>Modell</translation></message>
<message><source>Model as &amp;CSV…</source><translation>Modell als &amp;CSV…</translation></message>
<message><source>Model as E&amp;xcel…</source><translation>Modell als E&amp;xcel…</translation></message>
<message><source>Model uncertainty of a bolted joint</source><translation>Modellunsicherheit einer Schraubverbindung</translation></message>
<message><source>Model uncertainty of a frame's axial forces</source><translation>Modellunsicherheit der Normalkräfte eines Rahmens</translation></message>
<message><source>Model uncertainty of a frame's moments</source><translation>Modellunsicherheit der Momente eines Rahmens</translation></message>
<message><source>Model uncertainty of a welded joint</source><translation>Modellunsicherheit einer Schweißverbindung</translation></message>
<message><source>Model uncertainty of concrete in bending</source><translation>Modellunsicherheit von Beton unter Biegung</translation></message>
<message><source>Model uncertainty of steel in bending</source><translation>Modellunsicherheit von Stahl unter Biegung</translation></message>
<message><source>Model, A</source><translation>Modell, A</translation></message>
<message><source>Model, B</source><translation>Modell, B</translation></message>
<message><source>Models</source><translation>Modelle</translation></message>
<message><source>Moderate</source><translation>Mittel</translation></message>
<message><source>Modes</source><translation>Moden</translation></message>
<message><source>Moment</source><translation>Moment</translation></message>
<message><source>Moment (↺)</source><translation>Moment (↺)</translation></message>
<message><source>Moment, x</source><translation>Moment, x</translation></message>
<message><source>Moment, y</source><translation>Moment, y</translation></message>
<message><source>Moments</source><translation>Momente</translation></message>
<message><source>Monte
Carlo</source><translation>Monte
Carlo</translation></message>
<message><source>Monte Carlo</source><translation>Monte Carlo</translation></message>
<message><source>Most points</source><translation>Max. Punkte</translation></message>
<message><source>Move</source><translation>Verschieben</translation></message>
<message><source>Mp ∝ A to</source><translation>Mp ∝ A hoch</translation></message>
<message><source>Multi-storey frame</source><translation>Stockwerkrahmen</translation></message>
<message><source>Multiplies the axial force (eq. 11).</source><translation>Multipliziert die Normalkraft (Gl. 11).</translation></message>
<message><source>Multiplies the critical load.</source><translation>Multipliziert die kritische Last.</translation></message>
<message><source>Multiplies the stress.</source><translation>Multipliziert die Spannung.</translation></message>
<message><source>My end</source><translation>My Ende</translation></message>
<message><source>My start</source><translation>My Anfang</translation></message>
<message><source>Mz end</source><translation>Mz Ende</translation></message>
<message><source>Mz start</source><translation>Mz Anfang</translation></message>
<message><source>M–N curve</source><translation>M–N-Kurve</translation></message>
<message><source>N Sᵐ = K, for the stress range S in MPa.</source><translation>N Sᵐ = K, für die Spannungsschwingbreite S in MPa.</translation></message>
<message><source>NCHRP 406, raising all loads
Load factor at first failure</source><translation>NCHRP 406, alle Lasten gesteigert
Lastfaktor beim ersten Versagen</translation></message>
<message><source>NCHRP 406, raising the live load
Load factor at first failure</source><translation>NCHRP 406, Verkehrslast gesteigert
Lastfaktor beim ersten Versagen</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Nearly all of its probability lies within a mode that is known.</source><translation>Fast seine ganze Wahrscheinlichkeit liegt in einem bekannten Modus.</translation></message>
<message><source>Never yields</source><translation>Fließt nie</translation></message>
<message><source>New from a &amp;formula</source><translation>Neu aus For&amp;mel</translation></message>
<message><source>New from a &amp;template…</source><translation>Neu aus &amp;Vorlage…</translation></message>
<message><source>New from a template</source><translation>Neu aus Vorlage</translation></message>
<message><source>New section</source><translation>Neuer Querschnitt</translation></message>
<message><source>New variable</source><translation>Neue Variable</translation></message>
<message><source>New {0} ({1}) got a default for {2}.</source><translation>Neue {0} ({1}) erhielten einen Standardwert für {2}.</translation></message>
<message><source>Next</source><translation>Weiter</translation></message>
<message><source>Next failure</source><translation>Nächstes Versagen</translation></message>
<message><source>No Dask scheduler answers at '{0}'.</source><translation>Unter „{0}“ antwortet kein Dask-Scheduler.</translation></message>
<message><source>No answer yet on page {0}.</source><translation>Noch keine Antwort auf Seite {0}.</translation></message>
<message><source>No design point has been found.</source><translation>Kein Bemessungspunkt wurde gefunden.</translation></message>
<message><source>No design point was found, so certain failure is all that FORM can report.</source><translation>Kein Bemessungspunkt gefunden; FORM kann daher nur sicheres Versagen melden.</translation></message>
<message><source>No design point was found, so no failure is all that FORM can report.</source><translation>Kein Bemessungspunkt gefunden; FORM kann daher nur „kein Versagen“ melden.</translation></message>
<message><source>No design point was found, so there are no factors.</source><translation>Kein Bemessungspunkt gefunden, daher gibt es keine Beiwerte.</translation></message>
<message><source>No element can fail.</source><translation>Kein Element kann versagen.</translation></message>
<message><source>No failure path reaches this level: the loads cannot make the structure fail in this way.</source><translation>Kein Versagenspfad erreicht diese Stufe: So können die Lasten das Tragwerk nicht versagen lassen.</translation></message>
<message><source>No failure was found</source><translation>Kein Versagen gefunden</translation></message>
<message><source>No failure was found, however far the search went, but that does not prove that there is none.</source><translation>So weit die Suche auch ging, fand sie kein Versagen; das beweist aber nicht, dass es keines gibt.</translation></message>
<message><source>No load does work on it, so it cannot fail.</source><translation>Keine Last leistet daran Arbeit, also kann er nicht versagen.</translation></message>
<message><source>No load does work on it, so it fails nothing alone.</source><translation>Keine Last leistet daran Arbeit; allein führt er nicht zum Versagen.</translation></message>
<message><source>No load is random, so the strengths were kept random and not taken at their means.</source><translation>Keine Last ist zufällig, daher blieben die Widerstände zufällig.</translation></message>
<message><source>No load or strength is random.</source><translation>Keine Last und kein Widerstand ist zufällig.</translation></message>
<message><source>No mechanism has been found.</source><translation>Kein Mechanismus wurde gefunden.</translation></message>
<message><source>No mode down this branch has a β below {0}, and the search stops at {1}, which is 0.1% of the likeliest mode's probability.</source><translation>Kein Modus in diesem Zweig hat ein β unter {0}, und die Suche endet bei {1}, also bei 0.1% der Wahrscheinlichkeit des wahrscheinlichsten Modus.</translation></message>
<message><source>No mode has been found yet.</source><translation>Noch kein Modus gefunden.</translation></message>
<message><source>No mode was found</source><translation>Kein Modus gefunden</translation></message>
<message><source>No path was followed to a mechanism, so the tree gives no Pf.</source><translation>Kein Pfad wurde bis zu einem Mechanismus verfolgt; der Baum ergibt daher kein Pf.</translation></message>
<message><source>No plastic moment is given for the section of {0}, so there is no squash load to check.</source><translation>Für den Querschnitt von {0} fehlt das plastische Moment, daher gibt es keine plastische Normalkraft nachzuweisen.</translation></message>
<message><source>No published answer</source><translation>Kein publiziertes Ergebnis</translation></message>
<message><source>No reference period is set, so each variable takes one value.</source><translation>Kein Bezugszeitraum ist gesetzt; jede Variable nimmt daher einen Wert an.</translation></message>
<message><source>No results yet.</source><translation>Noch keine Ergebnisse.</translation></message>
<message><source>No sample failed, but there were too few of them.</source><translation>Keine Stichprobe versagte, aber es waren zu wenige.</translation></message>
<message><source>No sample failed, which shows only that Pf is below {0}; the method collapse goes further.</source><translation>Keine Stichprobe versagte; das zeigt nur, dass Pf unter {0} liegt. Das Verfahren „Kollaps“ reicht weiter.</translation></message>
<message><source>No sample survived the evidence: check its values, or use the method collapse.</source><translation>Keine Stichprobe überstand die Beobachtungen: Prüfen Sie deren Werte, oder nutzen Sie das Verfahren „Kollaps“.</translation></message>
<message><source>No shakedown: {0} at the elements marked.</source><translation>Kein Einspielen: {0} an den markierten Elementen.</translation></message>
<message><source>No single member's loss is collapse under the mean loads.</source><translation>Kein einzelner Bauteilausfall führt unter den mittleren Lasten zum Kollaps.</translation></message>
<message><source>No values were found at which a formula is below zero.</source><translation>Es wurden keine Werte gefunden, bei denen eine Formel unter null liegt.</translation></message>
<message><source>No variable has a period of its own, so each load must be the largest in {0}.</source><translation>Keine Variable hat einen eigenen Zeitraum; jede Last muss daher der Größtwert für {0} sein.</translation></message>
<message><source>No variable is random, and no formula is below zero.</source><translation>Keine Variable ist zufällig, und keine Formel ist kleiner als null.</translation></message>
<message><source>No variable is random, so there is no β to design for.</source><translation>Keine Variable ist zufällig, also gibt es kein β zu bemessen.</translation></message>
<message><source>No variable is random.</source><translation>Keine Variable ist zufällig.</translation></message>
<message><source>No variable is renewed within the reference period, so each distribution counts as that of all of it.</source><translation>Keine Variable erneuert sich im Bezugszeitraum; jede Verteilung gilt daher für den ganzen.</translation></message>
<message><source>No variable of the formulas is random.</source><translation>Keine Variable der Formeln ist zufällig.</translation></message>
<message><source>No {0} from {1} to {2} gives β = {3}; the nearest is β = {4}, at {5}.</source><translation>Kein Wert ({0}) von {1} bis {2} ergibt β = {3}; am nächsten kommt β = {4}, bei {5}.</translation></message>
<message><source>Node</source><translation>Knoten</translation></message>
<message><source>Node {0}</source><translation>Knoten {0}</translation></message>
<message><source>Node {0}
{1}</source><translation>Knoten {0}
{1}</translation></message>
<message><source>Node {0} carries a moment, but it is a pin that turns freely about {1}.</source><translation>Knoten {0} trägt ein Moment, ist aber ein Gelenk, das sich frei um {1} dreht.</translation></message>
<message><source>Node {0} has a spring, which a shell cannot have.</source><translation>Knoten {0} hat eine Feder, die eine Schale nicht haben kann.</translation></message>
<message><source>Node {0} has no support that could settle.</source><translation>Knoten {0} hat kein Auflager, das sich setzen könnte.</translation></message>
<message><source>Node {0} is loaded, but no member joins it.</source><translation>Knoten {0} ist belastet, aber kein Bauteil schließt an.</translation></message>
<message><source>Node {0} is loose: no member joins it.</source><translation>Knoten {0} ist lose: Kein Bauteil schließt an.</translation></message>
<message><source>Node {0} lies on member {1}, but is not joined to it.</source><translation>Knoten {0} liegt auf Bauteil {1}, ist aber nicht damit verbunden.</translation></message>
<message><source>Node {0} settles in {1}, but no support holds it in that direction.</source><translation>Knoten {0} setzt sich in {1}, aber kein Auflager hält ihn in dieser Richtung.</translation></message>
<message><source>Nodes</source><translation>Knoten</translation></message>
<message><source>Nodes that were joined to another at the same place: {0}.</source><translation>Knoten, die mit einem anderen am selben Ort verbunden wurden: {0}.</translation></message>
<message><source>Nodes {0} are at one point, but not joined.</source><translation>Die Knoten {0} liegen in einem Punkt, sind aber nicht verbunden.</translation></message>
<message><source>Nominal value</source><translation>Nennwert</translation></message>
<message><source>None: a fixed load</source><translation>Keine: feste Last</translation></message>
<message><source>Normal</source><translation>Normal</translation></message>
<message><source>Normalized space</source><translation>Standardnormalraum</translation></message>
<message><source>Not all of buckling, the squash load and sway could be screened.</source><translation>Knicken, plastische Normalkraft und Seitenverschiebung konnten nicht alle geprüft werden.</translation></message>
<message><source>Not checked: {0}.</source><translation>Nicht geprüft: {0}.</translation></message>
<message><source>Not counted: {0} has the same id, and was saved last. This one would get {1}.</source><translation>Nicht gewertet: {0} hat dieselbe Kennung und wurde zuletzt gespeichert. Diese Datei erhielte {1}.</translation></message>
<message><source>Not read as a number</source><translation>Nicht als Zahl lesbar</translation></message>
<message><source>Not run yet</source><translation>Noch nicht gerechnet</translation></message>
<message><source>Not set</source><translation>Nicht gesetzt</translation></message>
<message><source>Not yet.</source><translation>Noch nicht.</translation></message>
<message><source>Notes</source><translation>Hinweise</translation></message>
<message><source>Nothing was skipped.</source><translation>Nichts wurde übersprungen.</translation></message>
<message><source>Oblique</source><translation>Schräg</translation></message>
<message><source>Of von Mises.</source><translation>Nach von Mises.</translation></message>
<message><source>Offshore jacket</source><translation>Offshore-Jacket</translation></message>
<message><source>On the
face</source><translation>Auf der
Fläche</translation></message>
<message><source>On the deflected structure the margin is curved. This one touches it at the design point, and is about the load factor of the event less 1. It holds what the axial forces do on the deflections.</source><translation>Am verformten Tragwerk ist der Sicherheitsabstand gekrümmt. Dieser berührt ihn im Bemessungspunkt und ist etwa der Lastfaktor des Ereignisses minus 1. Er enthält die Wirkung der Normalkräfte an den Verformungen.</translation></message>
<message><source>On the flat facets that the tree shows, Pf would be {0}.</source><translation>Mit den ebenen Facetten, die der Baum zeigt, wäre Pf {0}.</translation></message>
<message><source>On the true yield surfaces</source><translation>Auf den wahren Fließflächen</translation></message>
<message><source>One of the few mechanisms of which every other is a sum</source><translation>Einer der wenigen Mechanismen, aus denen sich alle anderen zusammensetzen</translation></message>
<message><source>One of the two margins does not vary.</source><translation>Einer der beiden Sicherheitsabstände streut nicht.</translation></message>
<message><source>One piece of the work ended every Dask worker that tried it, perhaps for lack of memory; the workers' logs say why.</source><translation>Ein Teil der Arbeit beendete jeden Dask-Worker, der ihn versuchte, vielleicht aus Speichermangel; den Grund nennen deren Protokolle.</translation></message>
<message><source>One s&amp;tep of the search</source><translation>Ein &amp;Schritt der Suche</translation></message>
<message><source>One shared value</source><translation>Ein gemeinsamer Wert</translation></message>
<message><source>One that fails if any of its parts does</source><translation>Eines, das versagt, wenn irgendein Teil versagt</translation></message>
<message><source>One that fails only if all of its parts do</source><translation>Eines, das nur versagt, wenn alle Teile versagen</translation></message>
<message><source>One way for the system to fail: a mechanism, or a path of failures</source><translation>Eine Versagensart des Systems: ein Mechanismus oder ein Versagenspfad</translation></message>
<message><source>Only a normal or lognormal variable can be updated, and {0} is {1}.</source><translation>Nur eine normal- oder lognormalverteilte Variable lässt sich aktualisieren, und {0} ist {1}.</translation></message>
<message><source>Only the corners of second-order cells were read.</source><translation>Von Zellen zweiter Ordnung wurden nur die Ecken gelesen.</translation></message>
<message><source>Only the horizontal axis has a meaning: {0} can vary in one direction.</source><translation>Nur die waagerechte Achse hat eine Bedeutung: {0} kann nur in einer Richtung variieren.</translation></message>
<message><source>Only {0} of the samples failed, so Pf is rough; draw more, or use the method collapse.</source><translation>Nur {0} Stichproben versagten, daher ist Pf grob; ziehen Sie mehr, oder nutzen Sie das Verfahren „Kollaps“.</translation></message>
<message><source>Open &amp;recent</source><translation>&amp;Zuletzt geöffnet</translation></message>
<message><source>Open a file</source><translation>Datei öffnen</translation></message>
<message><source>Open a lesson</source><translation>Lektion öffnen</translation></message>
<message><source>Open a model</source><translation>Modell öffnen</translation></message>
<message><source>Open homework</source><translation>Hausübung öffnen</translation></message>
<message><source>Open the list and type a name to find it.</source><translation>Liste öffnen und einen Namen tippen, um ihn zu finden.</translation></message>
<message><source>Open your assignment</source><translation>Aufgabenstellung öffnen</translation></message>
<message><source>Optimal design</source><translation>Optimaler Entwurf</translation></message>
<message><source>Optimising the force field</source><translation>Kraftfeld wird optimiert</translation></message>
<message><source>Options of the method</source><translation>Optionen des Verfahrens</translation></message>
<message><source>Or drag the ring at the origin of the normalized space, to see the structure at that point.</source><translation>Oder ziehen Sie den Ring im Ursprung des Standardnormalraums, um das Tragwerk an diesem Punkt zu sehen.</translation></message>
<message><source>Out of</source><translation>Von</translation></message>
<message><source>Outdated</source><translation>Veraltet</translation></message>
<message><source>Outdated: the model has changed since this run</source><translation>Veraltet: Das Modell wurde seitdem geändert</translation></message>
<message><source>Outdated: the model has changed.</source><translation>Veraltet: Das Modell wurde geändert.</translation></message>
<message><source>Own numbers for</source><translation>Eigene Zahlen für</translation></message>
<message><source>P alone</source><translation>P allein</translation></message>
<message><source>P(collapse | damage)</source><translation>P(Kollaps | Schaden)</translation></message>
<message><source>P(damage)</source><translation>P(Schaden)</translation></message>
<message><source>PDF document (*.pdf);;Web page (*.html)</source><translation>PDF-Dokument (*.pdf);;Webseite (*.html)</translation></message>
<message><source>PNG picture (*.png);;SVG drawing (*.svg);;PDF page (*.pdf)</source><translation>PNG-Bild (*.png);;SVG-Zeichnung (*.svg);;PDF-Seite (*.pdf)</translation></message>
<message><source>Pairs</source><translation>Paare</translation></message>
<message><source>Parameter &amp;sweep…</source><translation>&amp;Parameterstudie…</translation></message>
<message><source>Parameter sweep</source><translation>Parameterstudie</translation></message>
<message><source>Parameters</source><translation>Parameter</translation></message>
<message><source>Paris's law</source><translation>Paris-Gesetz</translation></message>
<message><source>Paris, C</source><translation>Paris, C</translation></message>
<message><source>Partial
factor
there</source><translation>Teil-
beiwert
dort</translation></message>
<message><source>Partial damage</source><translation>Teilschädigung</translation></message>
<message><source>Partial factors</source><translation>Teilsicherheitsbeiwerte</translation></message>
<message><source>Parts can be added to each other only in the plane; start a new model for this one.</source><translation>Teile lassen sich nur in der Ebene zusammenfügen; beginnen Sie dafür ein neues Modell.</translation></message>
<message><source>Parts without an instance were left out.</source><translation>Teile ohne Instanz wurden ausgelassen.</translation></message>
<message><source>Paste</source><translation>Einfügen</translation></message>
<message><source>Paste a column of results here</source><translation>Hier eine Spalte mit Ergebnissen einfügen</translation></message>
<message><source>Pathe 2012, chapter 5</source><translation>Pathe 2012, Kapitel 5</translation></message>
<message><source>Paths</source><translation>Pfade</translation></message>
<message><source>Paths + discarded (PfU)</source><translation>Pfade + Verworfenes (PfU)</translation></message>
<message><source>Paths, without equivalent margins</source><translation>Pfade, ohne Ersatzebenen</translation></message>
<message><source>Pause or go o&amp;n</source><translation>An&amp;halten oder fortsetzen</translation></message>
<message><source>Paused: F10 takes one step, F9 goes on</source><translation>Angehalten: F10 macht einen Schritt, F9 setzt fort</translation></message>
<message><source>Pcr, at most</source><translation>Pcr, höchstens</translation></message>
<message><source>Per unit of weight, against the other groups.</source><translation>Je Gewichtseinheit, im Vergleich zu den anderen Gruppen.</translation></message>
<message><source>Pf = {0}</source><translation>Pf = {0}</translation></message>
<message><source>Pf = {0} (β = {1})</source><translation>Pf = {0} (β = {1})</translation></message>
<message><source>Pf = Φ(−β). That of a system lies between that of its likeliest mode and the sum of all.</source><translation>Pf = Φ(−β). Das eines Systems liegt zwischen dem des wahrscheinlichsten Modus und der Summe aller.</translation></message>
<message><source>Pf and the modes are judged on the true yield surfaces.</source><translation>Pf und die Moden werden an den wahren Fließflächen beurteilt.</translation></message>
<message><source>Pf with member {0} damaged</source><translation>Pf mit geschädigtem Bauteil {0}</translation></message>
<message><source>Pf with partial damage to {0} did not reach the target c.o.v. of {1}.</source><translation>Pf bei Teilschädigung ({0}) erreichte den Ziel-Variationskoeffizienten {1} nicht.</translation></message>
<message><source>Pf without member {0}</source><translation>Pf ohne Bauteil {0}</translation></message>
<message><source>Pf without {0} did not reach the target c.o.v. of {1}.</source><translation>Pf ohne {0} erreichte den Ziel-Variationskoeffizienten {1} nicht.</translation></message>
<message><source>Pf, with its 95% band</source><translation>Pf, mit 95%-Band</translation></message>
<message><source>Pin</source><translation>Gelenkig</translation></message>
<message><source>Pipe T-junction</source><translation>Rohr-T-Stück</translation></message>
<message><source>Plackett-type bounds</source><translation>Schranken nach Plackett</translation></message>
<message><source>Point</source><translation>Punkt</translation></message>
<message><source>Points</source><translation>Punkte</translation></message>
<message><source>Poisson</source><translation>Querdehnzahl</translation></message>
<message><source>Polygons that were cut into triangles: {0}.</source><translation>Polygone, die in Dreiecke zerlegt wurden: {0}.</translation></message>
<message><source>Pools the results with what is known, and allows for how few they are.</source><translation>Vereint die Ergebnisse mit dem Vorwissen und berücksichtigt, wie wenige es sind.</translation></message>
<message><source>Portal frame</source><translation>Portalrahmen</translation></message>
<message><source>Portal frame (Thoft-Christensen)</source><translation>Portalrahmen (Thoft-Christensen)</translation></message>
<message><source>Portal frame under repeated loads</source><translation>Portalrahmen unter wiederholten Lasten</translation></message>
<message><source>Portal frame with a vertical load</source><translation>Portalrahmen mit Vertikallast</translation></message>
<message><source>Portal frame with a vertical load (Murotsu et al.)</source><translation>Portalrahmen mit Vertikallast (Murotsu et al.)</translation></message>
<message><source>Portal frame with combined loads</source><translation>Portalrahmen mit kombinierten Lasten</translation></message>
<message><source>Portal frame with combined loads (Murotsu et al.)</source><translation>Portalrahmen mit kombinierten Lasten (Murotsu et al.)</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables</source><translation>Portalrahmen, Weibull- und gleichverteilt, korreliert</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables (CalREL manual, example 7)</source><translation>Portalrahmen mit korrelierten Weibull- und gleichverteilten Variablen (CalREL-Handbuch, Beispiel 7)</translation></message>
<message><source>Portal frame with lognormal variables</source><translation>Portalrahmen mit Lognormalvariablen</translation></message>
<message><source>Portal frame with lognormal variables (Madsen, Krenk and Lind)</source><translation>Portalrahmen mit Lognormalvariablen (Madsen, Krenk und Lind)</translation></message>
<message><source>Pratt truss</source><translation>Pratt-Fachwerk</translation></message>
<message><source>Preparing</source><translation>Vorbereitung</translation></message>
<message><source>Presenter's view</source><translation>Vortragsansicht</translation></message>
<message><source>Preset…</source><translation>Vorgabe…</translation></message>
<message><source>Press Run to bring the results up to date.</source><translation>Drücken Sie „Rechnen“, um die Ergebnisse zu aktualisieren.</translation></message>
<message><source>Press Run to find the ways in which the structure can fail.</source><translation>Drücken Sie „Rechnen“, um zu finden, wie das Tragwerk versagen kann.</translation></message>
<message><source>Press Run to grow the failure tree.</source><translation>Drücken Sie „Rechnen“, damit der Versagensbaum wächst.</translation></message>
<message><source>Press Run to see the limit states, with their design points.</source><translation>Drücken Sie „Rechnen“, um die Grenzzustände mit ihren Bemessungspunkten zu sehen.</translation></message>
<message><source>Press Run: this model takes too long to check after each edit</source><translation>Drücken Sie „Rechnen“: Dieses Modell nach jeder Änderung zu prüfen, dauert zu lange</translation></message>
<message><source>Pressure</source><translation>Druck</translation></message>
<message><source>Previous failure</source><translation>Voriges Versagen</translation></message>
<message><source>Probability</source><translation>Wahrscheinlichkeit</translation></message>
<message><source>Published: {0}</source><translation>Publiziert: {0}</translation></message>
<message><source>Question</source><translation>Frage</translation></message>
<message><source>Questions</source><translation>Fragen</translation></message>
<message><source>Raising the live load</source><translation>Verkehrslast wird gesteigert</translation></message>
<message><source>Random strengths were taken at their means, as in the thesis, so Pf may be far too low; set the option strengths to random to keep their scatter.</source><translation>Zufällige Widerstände wurden wie in der Thesis mit ihren Mittelwerten angesetzt, daher kann Pf viel zu niedrig sein; stellen Sie „Widerstände“ auf „zufällig“, um die Streuung zu behalten.</translation></message>
<message><source>Range</source><translation>Bereich</translation></message>
<message><source>Rating each member</source><translation>Bauteile werden bewertet</translation></message>
<message><source>Rd, damaged</source><translation>Rd, geschädigt</translation></message>
<message><source>Re&amp;play the search</source><translation>Suche &amp;wiederholen</translation></message>
<message><source>Re&amp;port…</source><translation>Be&amp;richt…</translation></message>
<message><source>Reactions</source><translation>Auflagerkräfte</translation></message>
<message><source>Reactions, displacements and member forces, and the load–displacement curve up to collapse.</source><translation>Auflagerkräfte, Verschiebungen, Schnittgrößen und die Last-Verschiebungs-Kurve bis zum Kollaps.</translation></message>
<message><source>Recover</source><translation>Wiederherstellen</translation></message>
<message><source>Recover unsaved work</source><translation>Ungespeicherte Arbeit wiederherstellen</translation></message>
<message><source>Rectangle</source><translation>Rechteck</translation></message>
<message><source>Rectangular plate, clamped</source><translation>Rechteckplatte, eingespannt</translation></message>
<message><source>Rectangular plate, hinged</source><translation>Rechteckplatte, gelenkig</translation></message>
<message><source>Redo</source><translation>Wiederholen</translation></message>
<message><source>Redundancy</source><translation>Redundanz</translation></message>
<message><source>Reference, mm</source><translation>Bezug, mm</translation></message>
<message><source>Refining the modes on the true yield surfaces</source><translation>Moden werden an den wahren Fließflächen verfeinert</translation></message>
<message><source>Reinforced concrete beam in bending</source><translation>Stahlbetonbalken unter Biegung</translation></message>
<message><source>Release</source><translation>Gelenk</translation></message>
<message><source>Released</source><translation>Gelenk</translation></message>
<message><source>Remark</source><translation>Bemerkung</translation></message>
<message><source>Remove</source><translation>Entfernen</translation></message>
<message><source>Remove a load test</source><translation>Probebelastung entfernen</translation></message>
<message><source>Remove a sea state</source><translation>Seegang entfernen</translation></message>
<message><source>Remove limit state</source><translation>Grenzzustand entfernen</translation></message>
<message><source>Remove one</source><translation>Einen entfernen</translation></message>
<message><source>Remove this limit state</source><translation>Diesen Grenzzustand entfernen</translation></message>
<message><source>Remove this test</source><translation>Diesen Versuch entfernen</translation></message>
<message><source>Remove variable</source><translation>Variable entfernen</translation></message>
<message><source>Rename limit state</source><translation>Grenzzustand umbenennen</translation></message>
<message><source>Renewed after</source><translation>Neu nach</translation></message>
<message><source>Report with the &amp;working…</source><translation>Bericht mit Rechen&amp;weg…</translation></message>
<message><source>Required load factor</source><translation>Geforderter Lastfaktor</translation></message>
<message><source>Reset the layo&amp;ut</source><translation>Anordnung &amp;zurücksetzen</translation></message>
<message><source>Residual strength</source><translation>Resttragfähigkeit</translation></message>
<message><source>Restart, ε</source><translation>Neustart, ε</translation></message>
<message><source>Result</source><translation>Ergebnis</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>Rf, functionality</source><translation>Rf, Gebrauch</translation></message>
<message><source>Right within</source><translation>Richtig bis auf</translation></message>
<message><source>Right: {0}.</source><translation>Richtig: {0}.</translation></message>
<message><source>Rigid and axisymmetric elements were read as plain shells.</source><translation>Starre und axialsymmetrische Elemente wurden als einfache Schalen gelesen.</translation></message>
<message><source>Rise</source><translation>Anstieg</translation></message>
<message><source>Roller</source><translation>Rolle</translation></message>
<message><source>Root radius</source><translation>Ausrundung</translation></message>
<message><source>Rotation
rad</source><translation>Drehung
rad</translation></message>
<message><source>Rotation {0}
rad</source><translation>Drehung {0}
rad</translation></message>
<message><source>Row {0}</source><translation>Zeile {0}</translation></message>
<message><source>Row {0}, '{1}', was left out as a total.</source><translation>Zeile {0}, „{1}“, wurde als Summe ausgelassen.</translation></message>
<message><source>Ru, ultimate</source><translation>Ru, Traglast</translation></message>
<message><source>Run</source><translation>Rechnen</translation></message>
<message><source>Run a method that gives a probability, to see how that was calculated.</source><translation>Führen Sie ein Verfahren aus, das eine Wahrscheinlichkeit liefert, um den Rechenweg zu sehen.</translation></message>
<message><source>Run every method, and set each beside the checked answer (F6)</source><translation>Alle Verfahren ausführen und neben das geprüfte Ergebnis stellen (F6)</translation></message>
<message><source>Runs a method over a range of one mean, c.o.v. or correlation.</source><translation>Führt ein Verfahren über einen Bereich eines Mittelwerts, Variationskoeffizienten oder einer Korrelation aus.</translation></message>
<message><source>Runs every method that applies, beside the checked answer.</source><translation>Führt jedes anwendbare Verfahren aus, neben dem geprüften Ergebnis.</translation></message>
<message><source>S&amp;witch between Model and Results</source><translation>Zwischen Modell und Ergebnissen &amp;wechseln</translation></message>
<message><source>SORM puts a paraboloid in place of the plane. A positive curvature bends it away from the origin.</source><translation>SORM ersetzt die Ebene durch ein Paraboloid. Eine positive Krümmung biegt es vom Ursprung weg.</translation></message>
<message><source>Safety margin  M = {0}</source><translation>Sicherheitsabstand  M = {0}</translation></message>
<message><source>Samples</source><translation>Stichproben</translation></message>
<message><source>Samples are projected; red ones failed.</source><translation>Stichproben sind projiziert; rote versagten.</translation></message>
<message><source>Sampling</source><translation>Simulation</translation></message>
<message><source>Sampling around the failure paths did not converge, so Pf is from subset simulation.</source><translation>Die Stichproben um die Versagenspfade konvergierten nicht; Pf stammt daher aus der Subset-Simulation.</translation></message>
<message><source>Sampling beyond the limit curve</source><translation>Stichproben jenseits der Grenzkurve</translation></message>
<message><source>Sampling the formulas</source><translation>Stichproben der Formeln</translation></message>
<message><source>Sampling the tests</source><translation>Stichproben der Versuche</translation></message>
<message><source>Sampling the whole period</source><translation>Stichproben des ganzen Zeitraums</translation></message>
<message><source>Sampling without the evidence</source><translation>Stichproben ohne die Beobachtungen</translation></message>
<message><source>Sampling {0}</source><translation>Simulation: {0}</translation></message>
<message><source>Sampling: {0} samples</source><translation>Simulation: {0} Stichproben</translation></message>
<message><source>Sampling: {0} second-order analyses</source><translation>Simulation: {0} Berechnungen II. Ordnung</translation></message>
<message><source>Save &amp;as…</source><translation>Speichern &amp;unter…</translation></message>
<message><source>Save the assignment</source><translation>Aufgabe speichern</translation></message>
<message><source>Save the changes to this model?</source><translation>Änderungen an diesem Modell speichern?</translation></message>
<message><source>Save the model</source><translation>Modell speichern</translation></message>
<message><source>Save your homework</source><translation>Hausübung speichern</translation></message>
<message><source>Scale</source><translation>Skala</translation></message>
<message><source>Scheduler</source><translation>Scheduler</translation></message>
<message><source>Screening for what was left out</source><translation>Nicht Erfasstes wird geprüft</translation></message>
<message><source>Searching for design points</source><translation>Bemessungspunkte werden gesucht</translation></message>
<message><source>Searching from the modes that are known</source><translation>Suche ab den bekannten Moden</translation></message>
<message><source>Searching: {0} design points</source><translation>Suche: {0} Bemessungspunkte</translation></message>
<message><source>Searching: {0} faces of the limit state</source><translation>Suche: {0} Flächen des Grenzzustands</translation></message>
<message><source>Searching: {0} failure paths</source><translation>Suche: {0} Versagenspfade</translation></message>
<message><source>Searching: {0} mechanisms</source><translation>Suche: {0} Mechanismen</translation></message>
<message><source>Searching: {0} stages, {1} minimum sets</source><translation>Suche: {0} Zustände, {1} Minimalmengen</translation></message>
<message><source>Searching: {0} stages, {1} modes</source><translation>Suche: {0} Zustände, {1} Moden</translation></message>
<message><source>Second order</source><translation>II. Ordnung</translation></message>
<message><source>Second-order moments from the compression in {0}, and buckling of the whole, are left out</source><translation>Momente II. Ordnung aus dem Druck ({0}) und das Knicken des Gesamtsystems sind nicht erfasst</translation></message>
<message><source>Second-order theory</source><translation>Theorie II. Ordnung</translation></message>
<message><source>Second-order theory is for bars and beams; a model with shells must be first-order.</source><translation>Theorie II. Ordnung gilt für Stäbe und Träger; ein Modell mit Schalen braucht I. Ordnung.</translation></message>
<message><source>Section</source><translation>Querschnitt</translation></message>
<message><source>Section {0} cannot be removed while a member uses it.</source><translation>Querschnitt {0} kann nicht entfernt werden, solange ein Bauteil ihn nutzt.</translation></message>
<message><source>Section {0} cannot be removed while member {1} uses it.</source><translation>Querschnitt {0} kann nicht entfernt werden, solange Bauteil {1} ihn nutzt.</translation></message>
<message><source>Sections</source><translation>Querschnitte</translation></message>
<message><source>See how it fails (F3)</source><translation>Sehen, wie es versagt (F3)</translation></message>
<message><source>See the warnings.</source><translation>Siehe die Warnungen.</translation></message>
<message><source>Seed</source><translation>Startwert</translation></message>
<message><source>Select</source><translation>Auswahl</translation></message>
<message><source>Select &amp;all</source><translation>Alles aus&amp;wählen</translation></message>
<message><source>Select a formula's mode to see the steps to its design point.</source><translation>Wählen Sie den Modus einer Formel, um die Schritte zum Bemessungspunkt zu sehen.</translation></message>
<message><source>Select members in a straight line that meet at nodes which nothing else uses.</source><translation>Wählen Sie Bauteile in einer Geraden, deren gemeinsame Knoten nichts anderes nutzt.</translation></message>
<message><source>Select members or nodes first.</source><translation>Wählen Sie zuerst Bauteile oder Knoten.</translation></message>
<message><source>Select members that cross without a joint.</source><translation>Wählen Sie Bauteile, die sich ohne Knoten kreuzen.</translation></message>
<message><source>Select the members to split.</source><translation>Wählen Sie die zu teilenden Bauteile.</translation></message>
<message><source>Select two or more nodes to merge.</source><translation>Wählen Sie zum Verschmelzen mindestens zwei Knoten.</translation></message>
<message><source>Selection</source><translation>Auswahl</translation></message>
<message><source>Selects failure paths by their joint probability, and bounds Pf from above with all that it discards.</source><translation>Wählt Versagenspfade nach ihrer gemeinsamen Wahrscheinlichkeit und schrankt Pf mit allem Verworfenen nach oben ein.</translation></message>
<message><source>Self-weight</source><translation>Eigengewicht</translation></message>
<message><source>Self-weight is on, but the section '{0}' has no 'unit_weight'.</source><translation>Das Eigengewicht ist an, aber der Querschnitt „{0}“ hat keine Wichte („unit_weight“).</translation></message>
<message><source>Self-weight of concrete</source><translation>Eigengewicht von Beton</translation></message>
<message><source>Self-weight of rolled steel</source><translation>Eigengewicht von Walzstahl</translation></message>
<message><source>Self-weight of timber</source><translation>Eigengewicht von Holz</translation></message>
<message><source>Service
years</source><translation>Nutzung
Jahre</translation></message>
<message><source>Set the effective length</source><translation>Knicklänge setzen</translation></message>
<message><source>Set the load</source><translation>Last setzen</translation></message>
<message><source>Set the target</source><translation>Ziel setzen</translation></message>
<message><source>Settlement of {0}</source><translation>Setzung: {0}</translation></message>
<message><source>Shakedown</source><translation>Einspielen</translation></message>
<message><source>Shakedown needs a load that varies: give at least one load a range.</source><translation>Einspielen setzt eine veränderliche Last voraus: Geben Sie mindestens einer Last einen Bereich.</translation></message>
<message><source>Shakedown needs a structure, and this model has only formulas.</source><translation>Einspielen braucht ein Tragwerk; dieses Modell hat nur Formeln.</translation></message>
<message><source>Shakedown of a shell needs from 1 to {0} variables whose loads have a range.</source><translation>Das Einspielen einer Schale braucht 1 bis {0} Variablen, deren Lasten einen Bereich haben.</translation></message>
<message><source>Shape</source><translation>Form</translation></message>
<message><source>Shape p</source><translation>Form p</translation></message>
<message><source>Shape q</source><translation>Form q</translation></message>
<message><source>Share</source><translation>Anteil</translation></message>
<message><source>Shares each stage's probability among the faces of its safe set, and moves the mean to each failure point.</source><translation>Verteilt die Wahrscheinlichkeit jedes Zustands auf die Flächen seines sicheren Bereichs und verschiebt den Mittelwert in jeden Versagenspunkt.</translation></message>
<message><source>Sharing</source><translation>Nutzung</translation></message>
<message><source>Shear force</source><translation>Querkraft</translation></message>
<message><source>Shell {0}</source><translation>Schale {0}</translation></message>
<message><source>Shell {0} has a cell at node '{1}', which does not exist.</source><translation>Schale {0} hat eine Zelle am Knoten „{1}“, den es nicht gibt.</translation></message>
<message><source>Shells</source><translation>Schalen</translation></message>
<message><source>Shift in x</source><translation>Weg in x</translation></message>
<message><source>Shift in y</source><translation>Weg in y</translation></message>
<message><source>Shift in z</source><translation>Weg in z</translation></message>
<message><source>Show the program's results beside it</source><translation>Ergebnisse des Programms daneben zeigen</translation></message>
<message><source>Show the solution</source><translation>Lösung zeigen</translation></message>
<message><source>Show this at the start</source><translation>Beim Start zeigen</translation></message>
<message><source>Side</source><translation>Seite</translation></message>
<message><source>Sideways collapse</source><translation>Seitlicher Kollaps</translation></message>
<message><source>Significance, ε₃</source><translation>Signifikanz, ε₃</translation></message>
<message><source>Simple bounds</source><translation>Einfache Schranken</translation></message>
<message><source>Skipped: {0}.</source><translation>Übersprungen: {0}.</translation></message>
<message><source>Slope, m</source><translation>Neigung, m</translation></message>
<message><source>Slow</source><translation>Langsam</translation></message>
<message><source>Snow on the ground, largest in a year</source><translation>Schnee am Boden, Jahresgrößtwert</translation></message>
<message><source>Snow, largest in 50 years</source><translation>Schnee, Größtwert in 50 Jahren</translation></message>
<message><source>So few results, so far apart, leave the strength all but unknown: add more of them.</source><translation>So wenige, so weit gestreute Ergebnisse lassen den Widerstand fast unbekannt: Fügen Sie weitere hinzu.</translation></message>
<message><source>Source: {0}</source><translation>Quelle: {0}</translation></message>
<message><source>Source: {0}.</source><translation>Quelle: {0}.</translation></message>
<message><source>Span</source><translation>Spannweite</translation></message>
<message><source>Spee&amp;d</source><translation>&amp;Tempo</translation></message>
<message><source>Split</source><translation>Teilen</translation></message>
<message><source>Split &amp;here</source><translation>&amp;Hier teilen</translation></message>
<message><source>Spring</source><translation>Feder</translation></message>
<message><source>Spring, x</source><translation>Feder, x</translation></message>
<message><source>Spring, y</source><translation>Feder, y</translation></message>
<message><source>Spring, ↺</source><translation>Feder, ↺</translation></message>
<message><source>Start</source><translation>Anfang</translation></message>
<message><source>Start from a template</source><translation>Mit Vorlage beginnen</translation></message>
<message><source>Start here</source><translation>Einstieg</translation></message>
<message><source>Starting from the modes</source><translation>Start bei den Moden</translation></message>
<message><source>Static bound, all fields together</source><translation>Statische Schranke, alle Felder</translation></message>
<message><source>Static bound, as published</source><translation>Statische Schranke, wie publiziert</translation></message>
<message><source>Static bound, optimised</source><translation>Statische Schranke, optimiert</translation></message>
<message><source>Static, at the means</source><translation>Statik, bei Mittelwerten</translation></message>
<message><source>Static-theorem bound</source><translation>Statische Schranke</translation></message>
<message><source>Steel member in tension</source><translation>Stahlbauteil unter Zug</translation></message>
<message><source>Steel yield stress, flanges of rolled shapes</source><translation>Streckgrenze von Stahl, Flansche von Walzprofilen</translation></message>
<message><source>Steel's modulus of elasticity</source><translation>Elastizitätsmodul von Stahl</translation></message>
<message><source>Step</source><translation>Schritt</translation></message>
<message><source>Step forward, or click an element to make it fail.</source><translation>Gehen Sie weiter, oder klicken Sie ein Element an, damit es versagt.</translation></message>
<message><source>Step {0}</source><translation>Schritt {0}</translation></message>
<message><source>Step {0} of {1}</source><translation>Schritt {0} von {1}</translation></message>
<message><source>Step {0} of {1}, collapse: the structure is unstable before a mechanism is complete.</source><translation>Schritt {0} von {1}, Kollaps: Das Tragwerk ist instabil, bevor ein Mechanismus vollständig ist.</translation></message>
<message><source>Stop where every combination raises β by more than this.</source><translation>Hält an, wo jede Kombination β um mehr als dies erhöht.</translation></message>
<message><source>Stop, and keep the tree so far (Shift+F5)</source><translation>Anhalten und den bisherigen Baum behalten (Umschalt+F5)</translation></message>
<message><source>Stopping, ε₂</source><translation>Abbruch, ε₂</translation></message>
<message><source>Strength
left</source><translation>Resttrag-
fähigkeit</translation></message>
<message><source>Strength and load, written three ways</source><translation>Widerstand und Last, auf drei Arten geschrieben</translation></message>
<message><source>Strength with member {0} damaged</source><translation>Tragfähigkeit mit geschädigtem Bauteil {0}</translation></message>
<message><source>Strength without it</source><translation>Tragfähigkeit ohne es</translation></message>
<message><source>Strength without member {0}</source><translation>Tragfähigkeit ohne Bauteil {0}</translation></message>
<message><source>Strengths</source><translation>Widerstände</translation></message>
<message><source>StructRel ended with unsaved changes to {0} ({1}).</source><translation>StructRel endete mit ungespeicherten Änderungen an {0} ({1}).</translation></message>
<message><source>StructRel manual</source><translation>StructRel-Handbuch</translation></message>
<message><source>StructRel met a fault of its own.</source><translation>In StructRel ist ein interner Fehler aufgetreten.</translation></message>
<message><source>StructRel models (*.json);;All files (*)</source><translation>StructRel-Modelle (*.json);;Alle Dateien (*)</translation></message>
<message><source>StructRel report</source><translation>StructRel-Bericht</translation></message>
<message><source>StructRel {0}

System reliability of structures.</source><translation>StructRel {0}

Systemzuverlässigkeit von Tragwerken.</translation></message>
<message><source>StructRel {0}, with the method {1} and the options {2}.</source><translation>StructRel {0}, mit dem Verfahren {1} und den Optionen {2}.</translation></message>
<message><source>Structure</source><translation>Tragwerk</translation></message>
<message><source>Student</source><translation>Studierende</translation></message>
<message><source>Subset simulation {0} of {1}</source><translation>Subset-Simulation {0} von {1}</translation></message>
<message><source>Successive damage</source><translation>Fortschreitende Schädigung</translation></message>
<message><source>Sudden bowing under compression, of one member or of the whole structure</source><translation>Plötzliches Ausweichen unter Druck, eines Bauteils oder des ganzen Tragwerks</translation></message>
<message><source>Sum of all paths (PfU²)</source><translation>Summe aller Pfade (PfU²)</translation></message>
<message><source>Sum of first failures (PfU¹)</source><translation>Summe der Erstversagen (PfU¹)</translation></message>
<message><source>Sum of the mechanisms</source><translation>Summe der Mechanismen</translation></message>
<message><source>Sum of the mechanisms 8.47×10⁻³</source><translation>Summe der Mechanismen 8.47×10⁻³</translation></message>
<message><source>Sum of the paths</source><translation>Summe der Pfade</translation></message>
<message><source>Summing every path</source><translation>Alle Pfade werden summiert</translation></message>
<message><source>Support</source><translation>Auflager</translation></message>
<message><source>Survived test {0}</source><translation>Bestandener Versuch {0}</translation></message>
<message><source>Survived tests</source><translation>Bestandene Versuche</translation></message>
<message><source>Sway</source><translation>Neigung</translation></message>
<message><source>Sway imperfection</source><translation>Schiefstellung</translation></message>
<message><source>Sway portal</source><translation>Verschieblicher Portalrahmen</translation></message>
<message><source>Sweep</source><translation>Studie</translation></message>
<message><source>System factor φs</source><translation>Systemfaktor φs</translation></message>
<message><source>System's
importance</source><translation>Einfluss
im System</translation></message>
<message><source>System's
∂β/∂dev.</source><translation>System
∂β/∂Abw.</translation></message>
<message><source>System's
∂β/∂mean</source><translation>System
∂β/∂Mittel</translation></message>
<message><source>S–N curve</source><translation>Wöhlerlinie</translation></message>
<message><source>Table</source><translation>Tabelle</translation></message>
<message><source>Table of results</source><translation>Ergebnistabelle</translation></message>
<message><source>Tables</source><translation>Tabellen</translation></message>
<message><source>Tables of the model (F4)</source><translation>Tabellen des Modells (F4)</translation></message>
<message><source>Target c.o.v.</source><translation>Ziel-VarK</translation></message>
<message><source>Target β</source><translation>Ziel-β</translation></message>
<message><source>Target β of the codes</source><translation>Ziel-β der Normen</translation></message>
<message><source>Temperature</source><translation>Temperatur</translation></message>
<message><source>Temperature and lack of fit grow in proportion with the other loads, and are not applied before them.</source><translation>Temperatur und Passfehler wachsen proportional mit den übrigen Lasten und werden nicht vorab aufgebracht.</translation></message>
<message><source>Temperature and lack of fit move first yield, but to first order not the collapse of a ductile model.</source><translation>Temperatur und Passfehler verschieben den Fließbeginn, nach Theorie I. Ordnung aber nicht den Kollaps eines duktilen Modells.</translation></message>
<message><source>Temperature of {0}</source><translation>Temperatur: {0}</translation></message>
<message><source>Ten-minute tutorial</source><translation>Einführung in zehn Minuten</translation></message>
<message><source>Tension</source><translation>Zug</translation></message>
<message><source>Text</source><translation>Text</translation></message>
<message><source>Text of the selected question</source><translation>Text der gewählten Frage</translation></message>
<message><source>That does not work</source><translation>Das geht nicht</translation></message>
<message><source>That field needs a number.</source><translation>Dieses Feld braucht eine Zahl.</translation></message>
<message><source>That figure is of another mode: {0}.</source><translation>Dieser Wert gehört zu einem anderen Modus: {0}.</translation></message>
<message><source>That figure is of the whole system, and not the one that is asked for.</source><translation>Dieser Wert gilt für das ganze System; gefragt ist ein anderer.</translation></message>
<message><source>That folder has tables of the same names. Replace them?</source><translation>Dieser Ordner enthält gleichnamige Tabellen. Ersetzen?</translation></message>
<message><source>That is 100 times too small. A fraction needs no sign %.</source><translation>Das ist 100-mal zu klein. Ein Anteil braucht kein %.</translation></message>
<message><source>That is a percentage. Add the sign %, or divide by 100.</source><translation>Das ist ein Prozentwert. Ergänzen Sie %, oder teilen Sie durch 100.</translation></message>
<message><source>That is a way to fail too, but not the one that is asked for.</source><translation>Auch so kann es versagen, aber danach ist nicht gefragt.</translation></message>
<message><source>That is close. Keep more digits, on the way and in the answer.</source><translation>Das ist nah dran. Behalten Sie mehr Stellen, unterwegs und in der Antwort.</translation></message>
<message><source>That is the direction cosine α. The share is its square.</source><translation>Das ist der Richtungskosinus α. Der Anteil ist sein Quadrat.</translation></message>
<message><source>That is the likeliest mode alone. The system fails if any mode occurs.</source><translation>Das ist nur der wahrscheinlichste Modus. Das System versagt, wenn irgendein Modus eintritt.</translation></message>
<message><source>That is the mean strength over the mean load. It takes no account of the scatter.</source><translation>Das ist der mittlere Widerstand durch die mittlere Last. Die Streuung fehlt darin.</translation></message>
<message><source>That is the probability of failure. The question asks for β, and Pf = Φ(−β).</source><translation>Das ist die Versagenswahrscheinlichkeit. Gefragt ist β, und Pf = Φ(−β).</translation></message>
<message><source>That is the probability of the opposite, 1 − Pf. Take Φ(−β), and not Φ(β).</source><translation>Das ist die Gegenwahrscheinlichkeit 1 − Pf. Nehmen Sie Φ(−β), nicht Φ(β).</translation></message>
<message><source>That is the β in the intact structure, before any failure.</source><translation>Das ist das β im intakten Tragwerk, vor jedem Versagen.</translation></message>
<message><source>That is twice too much. Did you count both tails? Only one of them fails.</source><translation>Das ist doppelt so viel. Haben Sie beide Ränder gezählt? Nur einer versagt.</translation></message>
<message><source>That is {0} times the Pf of {1}. Shared strengths keep it below the ratio of the years.</source><translation>Das ist das {0}-Fache des Pf für {1}. Gemeinsame Widerstände halten es unter dem Verhältnis der Jahre.</translation></message>
<message><source>That is β. The question asks for the probability, which is Φ(−β).</source><translation>Das ist β. Gefragt ist die Wahrscheinlichkeit, also Φ(−β).</translation></message>
<message><source>That point is too far away.</source><translation>Dieser Punkt ist zu weit entfernt.</translation></message>
<message><source>That takes the listed modes as planes. The sampled Pf is {0}, with a c.o.v. of {1}.</source><translation>Dabei gelten die aufgeführten Moden als Ebenen. Das simulierte Pf ist {0}, mit einem Variationskoeffizienten von {1}.</translation></message>
<message><source>That takes the listed modes as planes. This method's own figure is {0}.</source><translation>Dabei gelten die aufgeführten Moden als Ebenen. Der eigene Wert dieses Verfahrens ist {0}.</translation></message>
<message><source>That takes the modes for independent. You have left out their correlation.</source><translation>Das nimmt die Moden als unabhängig an. Ihre Korrelation fehlt.</translation></message>
<message><source>That unloads {0}.</source><translation>Das entlastet {0}.</translation></message>
<message><source>That value is a plain number, without a unit such as '{0}'.</source><translation>Dieser Wert ist eine reine Zahl, ohne Einheit wie „{0}“.</translation></message>
<message><source>That value was not taken</source><translation>Dieser Wert wurde nicht übernommen</translation></message>
<message><source>That would make more than {0} members.</source><translation>Das ergäbe mehr als {0} Bauteile.</translation></message>
<message><source>The 'up' of member {0} must not lie along it, or nearly so.</source><translation>„up“ von Bauteil {0} darf nicht (fast) in seiner Achse liegen.</translation></message>
<message><source>The Dask scheduler and its workers need the same StructRel as this machine.</source><translation>Der Dask-Scheduler und seine Worker brauchen dasselbe StructRel wie dieser Rechner.</translation></message>
<message><source>The Dask scheduler at '{0}' has no workers; start some with `dask worker {1}`.</source><translation>Der Dask-Scheduler unter „{0}“ hat keine Worker; starten Sie welche mit `dask worker {1}`.</translation></message>
<message><source>The Dask scheduler at '{0}' stopped during the run.</source><translation>Der Dask-Scheduler unter „{0}“ hielt während der Berechnung an.</translation></message>
<message><source>The NCHRP ratios raise {0} as the live load, and hold every other load at its mean.</source><translation>Die NCHRP-Verhältnisse steigern {0} als Verkehrslast und halten alle übrigen Lasten beim Mittelwert.</translation></message>
<message><source>The address of a Dask scheduler that shares the work instead.</source><translation>Die Adresse eines Dask-Schedulers, der stattdessen die Arbeit verteilt.</translation></message>
<message><source>The analysis of a shell</source><translation>Die Berechnung einer Schale</translation></message>
<message><source>The analysis stopped unexpectedly, perhaps for lack of memory; your drawing is as it was.</source><translation>Die Berechnung brach unerwartet ab, vielleicht aus Speichermangel; Ihre Zeichnung ist unverändert.</translation></message>
<message><source>The answer is {0}.</source><translation>Die Antwort ist {0}.</translation></message>
<message><source>The area of a cross-section</source><translation>Die Fläche eines Querschnitts</translation></message>
<message><source>The areas in the group {0} differ too much for one factor to bring all within its bounds.</source><translation>Die Flächen der Gruppe {0} sind zu verschieden, als dass ein Faktor alle in ihre Grenzen brächte.</translation></message>
<message><source>The assignment needs a title.</source><translation>Die Aufgabe braucht einen Titel.</translation></message>
<message><source>The audit checked {0} samples and found {1} that the search had missed.</source><translation>Die Kontrolle prüfte {0} Stichproben und fand {1}, die die Suche übersehen hatte.</translation></message>
<message><source>The average of the classical bounds. Correlation along a path is ignored, so neither is a bound on the probability of {0}.</source><translation>Das Mittel der klassischen Schranken. Die Korrelation längs eines Pfads fehlt, daher ist keine eine Schranke der Wahrscheinlichkeit für {0}.</translation></message>
<message><source>The average value of a variable</source><translation>Der durchschnittliche Wert einer Variablen</translation></message>
<message><source>The axial force in {0} is left out, which lowers the plastic moment, to zero at the squash load</source><translation>Die Normalkraft ({0}) ist nicht erfasst; sie mindert das plastische Moment, bei der plastischen Normalkraft auf null</translation></message>
<message><source>The axial force that satisfies eq. 13, where B₀ is the member's greatest moment in the intact structure.</source><translation>Die Normalkraft, die Gl. 13 erfüllt; B₀ ist das größte Moment des Bauteils im intakten Tragwerk.</translation></message>
<message><source>The axial forces now do more work on a further deflection than the stiffness that is left can absorb, so the load path has its peak.</source><translation>Die Normalkräfte leisten an einer weiteren Verformung nun mehr Arbeit, als die restliche Steifigkeit aufnehmen kann; der Lastpfad hat daher sein Maximum.</translation></message>
<message><source>The best of the stages is {0}.</source><translation>Der beste Zustand ist {0}.</translation></message>
<message><source>The branch must be narrower than the pipe and rise above it, and the pipe over twice as long as the branch is wide.</source><translation>Der Abzweig muss schmaler als das Rohr sein und darüber hinausragen, und das Rohr mehr als doppelt so lang, wie der Abzweig breit ist.</translation></message>
<message><source>The buckling length about the weak axis over the member's length. In a plane model, buckling out of the plane is checked only if this is set.</source><translation>Die Knicklänge um die schwache Achse durch die Bauteillänge. Im ebenen Modell wird Knicken aus der Ebene nur mit dieser Angabe geprüft.</translation></message>
<message><source>The buckling length over the member's length.</source><translation>Die Knicklänge durch die Bauteillänge.</translation></message>
<message><source>The c.o.v. is the middle of the code's range.</source><translation>Der Variationskoeffizient ist die Mitte des Bereichs im Code.</translation></message>
<message><source>The capacity of member {0} is Wpl times a stress, but its section has no Wpl.</source><translation>Die Tragfähigkeit von Bauteil {0} ist Wpl mal eine Spannung, aber sein Querschnitt hat kein Wpl.</translation></message>
<message><source>The capacity then follows the section.</source><translation>Die Tragfähigkeit folgt dann dem Querschnitt.</translation></message>
<message><source>The capacity {0} of member {1} has a negative mean; give its magnitude.</source><translation>Die Tragfähigkeit {0} von Bauteil {1} hat einen negativen Mittelwert; geben Sie den Betrag an.</translation></message>
<message><source>The cell of shell {0} at nodes {1} {2}.</source><translation>Die Zelle der Schale {0} an den Knoten {1} {2}.</translation></message>
<message><source>The clipboard holds no part of a drawing: copy members or nodes first.</source><translation>Die Zwischenablage enthält keinen Teil einer Zeichnung: Kopieren Sie zuerst Bauteile oder Knoten.</translation></message>
<message><source>The coefficient of variation: deviation / |mean|, so 0.1 is 10%.</source><translation>Der Variationskoeffizient: Standardabweichung / |Mittelwert|; 0.1 sind 10%.</translation></message>
<message><source>The coefficient of variation: the deviation over the mean</source><translation>Der Variationskoeffizient: die Standardabweichung durch den Mittelwert</translation></message>
<message><source>The collection otbenchmark</source><translation>Die Sammlung otbenchmark</translation></message>
<message><source>The copied block is wider than the {0} columns from here on.</source><translation>Der kopierte Block ist breiter als die {0} Spalten ab hier.</translation></message>
<message><source>The correlation of any two copies.</source><translation>Die Korrelation je zweier Kopien.</translation></message>
<message><source>The correlation of {0} and {1} is given twice, as {2} and {3}.</source><translation>Die Korrelation von {0} und {1} ist zweimal angegeben, als {2} und {3}.</translation></message>
<message><source>The correlation's term has the wrong sign. It takes the sign of a₁·a₂·ρ.</source><translation>Der Korrelationsterm hat das falsche Vorzeichen. Er hat das von a₁·a₂·ρ.</translation></message>
<message><source>The correlations between {0} contradict each other: no variables can have them all.</source><translation>Die Korrelationen zwischen {0} widersprechen sich: Keine Variablen können sie alle haben.</translation></message>
<message><source>The correlations of the ticked modes</source><translation>Die Korrelationen der angehakten Moden</translation></message>
<message><source>The critical load by eigenvalue and by second-order analysis, the limit curve, and β against buckling.</source><translation>Die kritische Last nach Eigenwert und nach Theorie II. Ordnung, die Grenzkurve und β gegen Knicken.</translation></message>
<message><source>The curve g = 0 is drawn here once the formulas and their variables have no mistake.</source><translation>Die Kurve g = 0 erscheint hier, sobald die Formeln und ihre Variablen fehlerfrei sind.</translation></message>
<message><source>The deflected shape</source><translation>Die verformte Lage</translation></message>
<message><source>The deflected shape, exaggerated.</source><translation>Die verformte Lage, überhöht.</translation></message>
<message><source>The depth at which the member breaks.</source><translation>Die Tiefe, bei der das Bauteil bricht.</translation></message>
<message><source>The depth of the crack at the start.</source><translation>Die Risstiefe zu Beginn.</translation></message>
<message><source>The design point</source><translation>Der Bemessungspunkt</translation></message>
<message><source>The design point and the factors are those of the likeliest mode, to first order.</source><translation>Der Bemessungspunkt und die Beiwerte sind die des wahrscheinlichsten Modus, in erster Ordnung.</translation></message>
<message><source>The design point and the factors leave the evidence out.</source><translation>Der Bemessungspunkt und die Beiwerte lassen die Beobachtungen außer Acht.</translation></message>
<message><source>The design weighs {0}, with {1} in the model as it stands.</source><translation>Der Entwurf wiegt {0}, mit {1} im Modell, wie es ist.</translation></message>
<message><source>The design weighs {0}, with {1}.</source><translation>Der Entwurf wiegt {0}, mit {1}.</translation></message>
<message><source>The digits are right, but the power of ten is not.</source><translation>Die Ziffern stimmen, aber die Zehnerpotenz nicht.</translation></message>
<message><source>The direction in which a positive sway leans.</source><translation>Die Richtung einer positiven Schiefstellung.</translation></message>
<message><source>The displacement of any node that ends the structure's use, for R_f. By default span/100.</source><translation>Die Knotenverschiebung, die die Nutzung beendet, für R_f. Standard ist Spannweite/100.</translation></message>
<message><source>The distance between the section's faces whose temperatures differ. Empty for that of its shape.</source><translation>Der Abstand der Querschnittsränder mit verschiedener Temperatur. Leer für den der Form.</translation></message>
<message><source>The distance from the member's start.</source><translation>Der Abstand vom Anfang des Bauteils.</translation></message>
<message><source>The drawing has more than {0} entities, or blocks within themselves.</source><translation>Die Zeichnung hat mehr als {0} Objekte oder Blöcke, die sich selbst enthalten.</translation></message>
<message><source>The drawing is too large in that unit.</source><translation>Die Zeichnung ist in dieser Einheit zu groß.</translation></message>
<message><source>The elastic constants matter only for shakedown and for displacements.</source><translation>Die elastischen Konstanten zählen nur für Einspielen und Verschiebungen.</translation></message>
<message><source>The elastic response and the load factor at collapse, with every variable at its mean.</source><translation>Die elastische Antwort und der Lastfaktor beim Kollaps, mit allen Variablen beim Mittelwert.</translation></message>
<message><source>The elastic response and the peak of the load path on the deflected structure, with every variable at its mean.</source><translation>Die elastische Antwort und das Maximum des Lastpfads am verformten Tragwerk, mit allen Variablen beim Mittelwert.</translation></message>
<message><source>The entry 'units'</source><translation>Der Eintrag „units“</translation></message>
<message><source>The error of the shell's mesh is not estimated beside formulas; analyse the shell alone for that.</source><translation>Der Netzfehler der Schale wird neben Formeln nicht geschätzt; berechnen Sie dafür die Schale allein.</translation></message>
<message><source>The estimates follow the modes that are ticked. This box ticks all or none.</source><translation>Die Schätzungen folgen den angehakten Moden. Dieses Kästchen wählt alle oder keinen.</translation></message>
<message><source>The event-to-event analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>Die schrittweise Berechnung endete nicht; prüfen Sie auf extrem verschiedene Steifigkeiten.</translation></message>
<message><source>The event-to-event analysis of {0} samples did not end; they were counted as collapse.</source><translation>Die schrittweise Berechnung von {0} Stichproben endete nicht; sie zählen als Kollaps.</translation></message>
<message><source>The evidence S, that the structure survived, rules out the weakest structures:</source><translation>Die Beobachtung S, dass das Tragwerk standhielt, schließt die schwächsten Tragwerke aus:</translation></message>
<message><source>The evidence gives no value for {0}, so a random one was assumed for that time; give 0 for a load that did not act.</source><translation>Die Beobachtung nennt keinen Wert für {0}, daher wurde ein zufälliger angenommen; geben Sie 0 für eine Last an, die nicht wirkte.</translation></message>
<message><source>The evidence names the variable '{0}', which is not defined.</source><translation>Die Beobachtung nennt die nicht definierte Variable „{0}“.</translation></message>
<message><source>The evidence takes Pf from {0} to {1}. The chance of failing in it was {2}.</source><translation>Die Beobachtungen ändern Pf von {0} auf {1}. Die Wahrscheinlichkeit, dabei zu versagen, war {2}.</translation></message>
<message><source>The exponent of the S–N curve, or of Paris's law.</source><translation>Der Exponent der Wöhlerlinie oder des Paris-Gesetzes.</translation></message>
<message><source>The factor on all loads at which the elastic structure buckles, by {0}, times the model uncertainty.</source><translation>Der Faktor auf alle Lasten, bei dem das elastische Tragwerk knickt, nach {0}, mal die Modellunsicherheit.</translation></message>
<message><source>The factor φs on the members' resistance with which a design has just the redundancy that NCHRP Report 406 asks for</source><translation>Der Faktor φs auf den Bauteilwiderstand, mit dem ein Entwurf gerade die Redundanz nach NCHRP Report 406 hat</translation></message>
<message><source>The factors are approximate: they come from Turkstra's load cases, each calibrated by itself, with a Gumbel distribution fitted to each largest value.</source><translation>Die Beiwerte sind genähert: Sie stammen aus Turkstras Lastfällen, jeder für sich kalibriert, mit einer Gumbel-Verteilung für jeden Größtwert.</translation></message>
<message><source>The failure tree</source><translation>Der Versagensbaum</translation></message>
<message><source>The failure tree has passed the limit of {0} nodes; lower the budget.</source><translation>Der Versagensbaum hat die Grenze von {0} Knoten überschritten; senken Sie das Budget.</translation></message>
<message><source>The fatigue life over the service life, by Miner's sum (eq. 6, 7 and 9).</source><translation>Die Ermüdungslebensdauer durch die Nutzungsdauer, nach der Miner-Summe (Gl. 6, 7 und 9).</translation></message>
<message><source>The fewest, {0}, got {1} right: {2}</source><translation>Die wenigsten, {0}, lösten {1} richtig: {2}</translation></message>
<message><source>The figure is below the target of β = {0}.</source><translation>Der Wert liegt unter dem Ziel β = {0}.</translation></message>
<message><source>The figure reaches the target of β = {0}, but that is not confirmed.</source><translation>Der Wert erreicht das Ziel β = {0}, doch das ist nicht bestätigt.</translation></message>
<message><source>The figures are those of this mesh of {0} cells. {1} the true β is about {2} to {3}, which the standard error does not include.</source><translation>Die Werte gelten für dieses Netz aus {0} Zellen. {1} Das wahre β liegt etwa bei {2} bis {3}, was der Standardfehler nicht enthält.</translation></message>
<message><source>The figures are those of this mesh of {0} cells; a finer one shows its error.</source><translation>Die Werte gelten für dieses Netz aus {0} Zellen; ein feineres zeigt seinen Fehler.</translation></message>
<message><source>The file</source><translation>Die Datei</translation></message>
<message><source>The file has no end mark, so it may be cut short.</source><translation>Die Datei hat keine Endmarke und ist vielleicht abgeschnitten.</translation></message>
<message><source>The file is damaged, and a part of it may be missing.</source><translation>Die Datei ist beschädigt; ein Teil kann fehlen.</translation></message>
<message><source>The file states no unit: check this one.</source><translation>Die Datei nennt keine Einheit: Prüfen Sie diese.</translation></message>
<message><source>The first-order reliability method, which replaces a limit state by its tangent at the design point</source><translation>Die Zuverlässigkeitsmethode erster Ordnung; sie ersetzt den Grenzzustand durch seine Tangente im Bemessungspunkt</translation></message>
<message><source>The force per length at which the shell yields.</source><translation>Die Kraft je Länge, bei der die Schale fließt.</translation></message>
<message><source>The force that a failed element goes on exerting on the rest</source><translation>Die Kraft, die ein versagtes Element weiter auf den Rest ausübt</translation></message>
<message><source>The fraction of the time that it lasts.</source><translation>Der Anteil der Zeit, den er dauert.</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short for buckling, and leaves out second-order moments</source><translation>Der Rahmen ist verschieblich; der Knicklängenbeiwert 1 ({0}) ist daher zu klein und erfasst keine Momente II. Ordnung</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short, though the right one would change β little.</source><translation>Der Rahmen ist verschieblich; der Knicklängenbeiwert 1 ({0}) ist daher zu klein, doch der richtige würde β kaum ändern.</translation></message>
<message><source>The gradebook is {0}.</source><translation>Die Notenliste ist {0}.</translation></message>
<message><source>The imperfection was not read.</source><translation>Die Imperfektion wurde nicht gelesen.</translation></message>
<message><source>The imperfection: how far its middle is off the straight line.</source><translation>Die Imperfektion: wie weit die Mitte von der Geraden abweicht.</translation></message>
<message><source>The intact structure</source><translation>Das intakte Tragwerk</translation></message>
<message><source>The key '{0}' is given twice for '{1}'.</source><translation>Der Schlüssel „{0}“ steht zweimal bei „{1}“.</translation></message>
<message><source>The key '{0}' is given twice in one object.</source><translation>Der Schlüssel „{0}“ steht zweimal in einem Objekt.</translation></message>
<message><source>The language changes when you next start StructRel.</source><translation>Die Sprache wechselt beim nächsten Start von StructRel.</translation></message>
<message><source>The last open branches were discarded together: by the static theorem, they add less than {0} of what the selected mechanisms give.</source><translation>Die letzten offenen Zweige wurden gemeinsam verworfen: Nach dem statischen Satz tragen sie weniger als {0} dessen bei, was die gewählten Mechanismen ergeben.</translation></message>
<message><source>The lean as a slope, such as 0.005 for 1/200. A variable with a mean of 0 leans either way.</source><translation>Die Schiefstellung als Neigung, etwa 0.005 für 1/200. Eine Variable mit Mittelwert 0 neigt in beide Richtungen.</translation></message>
<message><source>The lesson asks for '{0}', but the result has only {1} there.</source><translation>Die Lektion fragt nach „{0}“, aber das Ergebnis hat dort nur {1}.</translation></message>
<message><source>The lesson calculates with '{0}', which is no number.</source><translation>Die Lektion rechnet mit „{0}“, das keine Zahl ist.</translation></message>
<message><source>The lesson's answer '{0}' is neither a finite number nor names.</source><translation>Die Antwort „{0}“ der Lektion ist weder eine endliche Zahl noch eine Namensliste.</translation></message>
<message><source>The likeliest first failure: {0}</source><translation>Das wahrscheinlichste erste Versagen: {0}</translation></message>
<message><source>The likeliest mechanism also governs at the means: {0}.</source><translation>Der wahrscheinlichste Mechanismus ist auch bei den Mittelwerten maßgebend: {0}.</translation></message>
<message><source>The likeliest mechanism is {0}; at the means another governs, {1}.</source><translation>Der wahrscheinlichste Mechanismus ist {0}; bei den Mittelwerten ist ein anderer maßgebend: {1}.</translation></message>
<message><source>The likeliest mode</source><translation>Der wahrscheinlichste Modus</translation></message>
<message><source>The likeliest open path is followed next, and this one has {0}.</source><translation>Als Nächstes wird der wahrscheinlichste offene Pfad verfolgt; dieser hat {0}.</translation></message>
<message><source>The likeliest path alone, and all paths as if independent: 1 − Π (1 − P).</source><translation>Der wahrscheinlichste Pfad allein, und alle Pfade als unabhängig: 1 − Π (1 − P).</translation></message>
<message><source>The likeliest point of a limit state, and a variable's value there</source><translation>Der wahrscheinlichste Punkt eines Grenzzustands und der Wert einer Variablen dort</translation></message>
<message><source>The likeliest that was missed is {0}, with β = {1}.</source><translation>Der wahrscheinlichste übersehene ist {0}, mit β = {1}.</translation></message>
<message><source>The limit state has no curvature at this point, so SORM gives the same β.</source><translation>Der Grenzzustand ist an diesem Punkt nicht gekrümmt; SORM ergibt daher dasselbe β.</translation></message>
<message><source>The limit state is not smooth at this point, so it has no curvatures.</source><translation>Der Grenzzustand ist an diesem Punkt nicht glatt und hat daher keine Krümmungen.</translation></message>
<message><source>The limit, less what the scatter of E, A and I adds to the elastic deflection.</source><translation>Der Grenzwert, abzüglich dessen, was die Streuung von E, A und I zur elastischen Verformung beiträgt.</translation></message>
<message><source>The listed modes together</source><translation>Die aufgeführten Moden zusammen</translation></message>
<message><source>The load at which the amplified bow makes a hinge in the middle, over the model uncertainty.</source><translation>Die Last, bei der die vergrößerte Vorkrümmung ein Gelenk in der Mitte bildet, durch die Modellunsicherheit.</translation></message>
<message><source>The load factor</source><translation>Der Lastfaktor</translation></message>
<message><source>The load factor at the means is {0}.</source><translation>Der Lastfaktor bei den Mittelwerten ist {0}.</translation></message>
<message><source>The load factor without a member, over that of the intact structure</source><translation>Der Lastfaktor ohne ein Bauteil durch den des intakten Tragwerks</translation></message>
<message><source>The load is its components times this variable.</source><translation>Die Last ist ihre Komponenten mal diese Variable.</translation></message>
<message><source>The load on {0} cannot be extruded: only forces and uniform line loads can.</source><translation>Die Last auf {0} lässt sich nicht extrudieren: Das geht nur mit Kräften und Gleichlasten.</translation></message>
<message><source>The load on {0} uses the variable '{1}', which is not defined.</source><translation>Die Last auf {0} nutzt die nicht definierte Variable „{1}“.</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the last element fails.</source><translation>Der Lastpfad hat sein Maximum beim Faktor {0}, wo das letzte Element versagt.</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the structure loses its stiffness.</source><translation>Der Lastpfad hat sein Maximum beim Faktor {0}, wo das Tragwerk seine Steifigkeit verliert.</translation></message>
<message><source>The load path has its peak at a factor of {0}: the structure is then unstable, before any mechanism is complete.</source><translation>Der Lastpfad hat sein Maximum beim Faktor {0}: Das Tragwerk ist dann instabil, bevor ein Mechanismus vollständig ist.</translation></message>
<message><source>The load path has no peak: at the factor {0} a slope or a strain passes {1}, which counts as collapse.</source><translation>Der Lastpfad hat kein Maximum: Beim Faktor {0} überschreitet eine Neigung oder Dehnung {1}, was als Kollaps zählt.</translation></message>
<message><source>The load that a lattice column with bowed chords carries (eq. 14), over the model uncertainty.</source><translation>Die Traglast einer Gitterstütze mit vorgekrümmten Gurten (Gl. 14), durch die Modellunsicherheit.</translation></message>
<message><source>The loads cannot make any mechanism form: the structure cannot collapse.</source><translation>Die Lasten können keinen Mechanismus auslösen: Das Tragwerk kann nicht kollabieren.</translation></message>
<message><source>The loss of member {0} alone is collapse under the mean loads.</source><translation>Schon der Ausfall von Bauteil {0} führt unter den mittleren Lasten zum Kollaps.</translation></message>
<message><source>The margin against the one random variable. It fails below the red line.</source><translation>Der Sicherheitsabstand über der einzigen Zufallsvariablen. Versagen liegt unter der roten Linie.</translation></message>
<message><source>The margin is flat or undefined at the means, so this method gives no β.</source><translation>Der Sicherheitsabstand ist bei den Mittelwerten flach oder nicht definiert; dieses Verfahren ergibt daher kein β.</translation></message>
<message><source>The margins are curved in the normalized space, so this is a first-order figure, and no bound is proved.</source><translation>Die Sicherheitsabstände sind im Standardnormalraum gekrümmt; der Wert gilt daher in erster Ordnung, und keine Schranke ist bewiesen.</translation></message>
<message><source>The mean follows from this value and the spread.</source><translation>Der Mittelwert folgt aus diesem Wert und der Streuung.</translation></message>
<message><source>The mean is fy exp(1.75 × 0.07) − 20 MPa, where 1.75 is the middle of the code's range.</source><translation>Der Mittelwert ist fy exp(1.75 × 0.07) − 20 MPa; 1.75 ist die Mitte des Bereichs im Code.</translation></message>
<message><source>The mean-value first-order second-moment method. It makes a margin linear at the means, so its β depends on how the margin is written</source><translation>Die Mittelwertmethode erster Ordnung mit zweiten Momenten. Sie linearisiert bei den Mittelwerten; ihr β hängt daher von der Schreibweise ab</translation></message>
<message><source>The mechanism</source><translation>Der Mechanismus</translation></message>
<message><source>The mechanisms' own probabilities, added.</source><translation>Die Einzelwahrscheinlichkeiten der Mechanismen, addiert.</translation></message>
<message><source>The medians themselves fail, so β is negative.</source><translation>Schon die Mediane versagen, daher ist β negativ.</translation></message>
<message><source>The members' stiffnesses differ too much; check E, A and I against the units.</source><translation>Die Steifigkeiten der Bauteile sind zu verschieden; prüfen Sie E, A und I auf ihre Einheiten.</translation></message>
<message><source>The mesh has {0} triangles, four for each quadrilateral, and the limit is {1}.</source><translation>Das Netz hat {0} Dreiecke, vier je Viereck; die Grenze ist {1}.</translation></message>
<message><source>The method collapse gives the second-order one.</source><translation>Das Verfahren „Kollaps“ liefert den Wert nach II. Ordnung.</translation></message>
<message><source>The method collapse gives {0} {1}.</source><translation>Das Verfahren „Kollaps“ ergibt {0} {1}.</translation></message>
<message><source>The method found this mode directly, and lists its failures in a likely order.</source><translation>Das Verfahren fand diesen Modus direkt und nennt seine Versagen in wahrscheinlicher Reihenfolge.</translation></message>
<message><source>The method of fundamental mechanisms</source><translation>Das Verfahren der Grundmechanismen</translation></message>
<message><source>The method stopped at its budget.</source><translation>Das Verfahren endete an seinem Budget.</translation></message>
<message><source>The method whose β is to meet the target, with its defaults.</source><translation>Das Verfahren, dessen β das Ziel erreichen soll, mit seinen Standardwerten.</translation></message>
<message><source>The method {0} has no failure tree to write.</source><translation>Das Verfahren {0} hat keinen Versagensbaum.</translation></message>
<message><source>The method {0} has no option '{1}'; it takes {2}.</source><translation>Das Verfahren {0} hat keine Option „{1}“; es kennt {2}.</translation></message>
<message><source>The method {0} is for a structure alone, and cannot take a limit state that is a formula ({1}); use collapse, design-points or simulation.</source><translation>Das Verfahren {0} gilt nur für Tragwerke und nimmt keine Formel als Grenzzustand ({1}); nutzen Sie „Kollaps“, „Bemessungspunkte“ oder „Monte Carlo“.</translation></message>
<message><source>The method, with its defaults: collapse, unzipping, mechanisms or design-points.</source><translation>Das Verfahren, mit seinen Standardwerten: Kollaps, Unzipping, Mechanismen oder Bemessungspunkte.</translation></message>
<message><source>The methods compared</source><translation>Die Verfahren im Vergleich</translation></message>
<message><source>The model</source><translation>Das Modell</translation></message>
<message><source>The model file holds {0} more.</source><translation>Die Modelldatei enthält {0} weitere.</translation></message>
<message><source>The model has changed.</source><translation>Das Modell wurde geändert.</translation></message>
<message><source>The model has no members: draw a bar or a beam first.</source><translation>Das Modell hat keine Bauteile: Zeichnen Sie zuerst einen Stab oder Träger.</translation></message>
<message><source>The model has no variable '{0}'.</source><translation>Das Modell hat keine Variable „{0}“.</translation></message>
<message><source>The model has {0} {1}, and the limit is {2}.</source><translation>Das Modell hat {0} {1}; die Grenze ist {2}.</translation></message>
<message><source>The model has {0} {1}; beyond {2}, only the probability of collapse of a ductile frame with normal variables can be worked out, in first-order theory.</source><translation>Das Modell hat {0} {1}; über {2} lässt sich nur die Kollapswahrscheinlichkeit eines duktilen Rahmens mit normalverteilten Variablen berechnen, nach Theorie I. Ordnung.</translation></message>
<message><source>The model uncertainty of Bcr.</source><translation>Die Modellunsicherheit von Bcr.</translation></message>
<message><source>The model uncertainty of Pcr.</source><translation>Die Modellunsicherheit von Pcr.</translation></message>
<message><source>The model uncertainty of the Euler load.</source><translation>Die Modellunsicherheit der Eulerlast.</translation></message>
<message><source>The model uncertainty of the interaction curve.</source><translation>Die Modellunsicherheit der Interaktionskurve.</translation></message>
<message><source>The model's {0} ({1}) were replaced by those of the table ({2}).</source><translation>Die {0} des Modells ({1}) wurden durch die der Tabelle ({2}) ersetzt.</translation></message>
<message><source>The modes overlap, since they share loads and strengths. Their union counts each overlap once:</source><translation>Die Moden überlappen, da sie Lasten und Widerstände teilen. Ihre Vereinigung zählt jede Überlappung einmal:</translation></message>
<message><source>The modes, the importances and the screening are {0}.</source><translation>Die Moden, die Einflüsse und die Prüfung auf Ausgelassenes gelten {0}.</translation></message>
<message><source>The moment per length at which the shell yields.</source><translation>Das Moment je Länge, bei dem die Schale fließt.</translation></message>
<message><source>The most design points to find.</source><translation>Die Höchstzahl gesuchter Bemessungspunkte.</translation></message>
<message><source>The most designs to try.</source><translation>Die Höchstzahl versuchter Entwürfe.</translation></message>
<message><source>The most levels of the tree. Automatic if not given: at least 20.</source><translation>Die Höchstzahl der Stufen des Baums. Ohne Angabe automatisch: mindestens 20.</translation></message>
<message><source>The most that the branches which were not followed can add to the mechanisms found</source><translation>Das Meiste, was die nicht verfolgten Zweige zu den gefundenen Mechanismen beitragen können</translation></message>
<message><source>The most that the discarded branches can add to the selected mechanisms: the probability that none of those forms, and yet every force field exceeds a capacity. It is sampled, and holds with 99.9% confidence.</source><translation>Das Meiste, was die verworfenen Zweige zu den gewählten Mechanismen beitragen können: die Wahrscheinlichkeit, dass keiner davon entsteht und doch jedes Kraftfeld eine Tragfähigkeit überschreitet. Sie ist simuliert und gilt mit 99.9% Konfidenz.</translation></message>
<message><source>The most {0}.</source><translation>Höchstzahl: {0}.</translation></message>
<message><source>The most {0}. Automatic if not given.</source><translation>Höchstzahl: {0}. Ohne Angabe automatisch.</translation></message>
<message><source>The multiple of the mean loads under which something happens, with mean strengths</source><translation>Das Vielfache der mittleren Lasten, bei dem etwas eintritt, mit mittleren Widerständen</translation></message>
<message><source>The new design is without the evidence, since it is not the structure that survived.</source><translation>Der neue Entwurf gilt ohne die Beobachtungen, da er nicht das Tragwerk ist, das sie überstand.</translation></message>
<message><source>The new model is at the target of β = {0}.</source><translation>Das neue Modell liegt beim Ziel β = {0}.</translation></message>
<message><source>The next search starts at −ε Σ u*.</source><translation>Die nächste Suche beginnt bei −ε Σ u*.</translation></message>
<message><source>The nominal value is the 98% fractile.</source><translation>Der Nennwert ist das 98%-Fraktil.</translation></message>
<message><source>The nominal value is the load at 3 kN/m². It is a year's largest of exponential loads with a mean of 0.2 kN/m², which come every 0.3 years. Add the sustained part.</source><translation>Der Nennwert ist die Last bei 3 kN/m². Es ist der Jahresgrößtwert exponentialverteilter Lasten mit dem Mittelwert 0.2 kN/m², die alle 0.3 Jahre auftreten. Fügen Sie den dauernden Anteil hinzu.</translation></message>
<message><source>The nominal value is the load at 3 kN/m². The mean is 0.5 kN/m² and the deviation √(0.3² + 0.6²) kN/m², for 40 m² with κ = 2. Add the intermittent part.</source><translation>Der Nennwert ist die Last bei 3 kN/m². Der Mittelwert ist 0.5 kN/m² und die Standardabweichung √(0.3² + 0.6²) kN/m², für 40 m² mit κ = 2. Fügen Sie den kurzzeitigen Anteil hinzu.</translation></message>
<message><source>The nominal value must be greater than 0.</source><translation>Der Nennwert muss größer als 0 sein.</translation></message>
<message><source>The number of copies must be a whole number from 1 to {0}.</source><translation>Die Zahl der Kopien muss eine ganze Zahl von 1 bis {0} sein.</translation></message>
<message><source>The number of deviations between the mean and failure: −Φ⁻¹(Pf). For one margin it is the distance from the origin to its limit state</source><translation>Die Zahl der Standardabweichungen zwischen Mittelwert und Versagen: −Φ⁻¹(Pf). Bei einem Sicherheitsabstand ist es der Abstand vom Ursprung zum Grenzzustand</translation></message>
<message><source>The number of earlier results must be from 0 to {0}.</source><translation>Die Zahl früherer Ergebnisse muss 0 bis {0} sein.</translation></message>
<message><source>The number of {0} must be a whole number from {1} to {2}.</source><translation>Die Anzahl ({0}) muss eine ganze Zahl von {1} bis {2} sein.</translation></message>
<message><source>The open model</source><translation>Das offene Modell</translation></message>
<message><source>The option 'delta' must be less than 'gamma', which is {0}.</source><translation>Die Option „delta“ muss kleiner sein als „gamma“ ({0}).</translation></message>
<message><source>The option 'live-loads' names '{0}', which is not the variable of a load; there are {1}.</source><translation>Die Option „live-loads“ nennt „{0}“, das keine Lastvariable ist; vorhanden sind {1}.</translation></message>
<message><source>The option 'parameter' must be mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>Die Option „parameter“ muss mean:NAME, cov:NAME oder rho:NAME,NAME sein.</translation></message>
<message><source>The option 'paths' must be like '4:end, 3:end; 1:start'.</source><translation>Die Option „paths“ muss die Form „4:end, 3:end; 1:start“ haben.</translation></message>
<message><source>The option 'scheduler' needs Dask: pip install distributed</source><translation>Die Option „scheduler“ braucht Dask: pip install distributed</translation></message>
<message><source>The option '{0}' {1}, not {2}.</source><translation>Die Option „{0}“ {1}, nicht {2}.</translation></message>
<message><source>The origin has itself failed here.</source><translation>Hier hat der Ursprung selbst versagt.</translation></message>
<message><source>The origin is the likeliest point. Each circle is one standard deviation farther from it.</source><translation>Der Ursprung ist der wahrscheinlichste Punkt. Jeder Kreis liegt eine Standardabweichung weiter außen.</translation></message>
<message><source>The origin stands at the failure point before. Only a share of this limit state bounds the safe set.</source><translation>Der Ursprung liegt im vorigen Versagenspunkt. Nur ein Teil dieses Grenzzustands begrenzt den sicheren Bereich.</translation></message>
<message><source>The other variables are at their {0}.</source><translation>Die übrigen Variablen haben ihre {0}.</translation></message>
<message><source>The paraboloid, exactly</source><translation>Das Paraboloid, exakt</translation></message>
<message><source>The path has a probability of {0}.</source><translation>Der Pfad hat die Wahrscheinlichkeit {0}.</translation></message>
<message><source>The path is a mechanism already before {0} fails.</source><translation>Der Pfad ist schon ein Mechanismus, bevor {0} versagt.</translation></message>
<message><source>The path needs all of its margins to fail:</source><translation>Für den Pfad müssen alle seine Sicherheitsabstände versagen:</translation></message>
<message><source>The paths exclude each other, so their probabilities add.</source><translation>Die Pfade schließen sich aus, daher addieren sich ihre Wahrscheinlichkeiten.</translation></message>
<message><source>The period of {0} years was rounded, so that it divides the longer ones.</source><translation>Der Zeitraum von {0} Jahren wurde gerundet, damit er die längeren teilt.</translation></message>
<message><source>The plane frame of Trần and Staat</source><translation>Der ebene Rahmen von Trần und Staat</translation></message>
<message><source>The plane of the design point of {0}: its loads across, and the rest upwards.</source><translation>Die Ebene des Bemessungspunkts ({0}): die Lasten nach rechts, der Rest nach oben.</translation></message>
<message><source>The plane of the origin and the design point of {0}.</source><translation>Die Ebene durch Ursprung und Bemessungspunkt ({0}).</translation></message>
<message><source>The plane of the origin and the design points of {0}.</source><translation>Die Ebene durch Ursprung und Bemessungspunkte ({0}).</translation></message>
<message><source>The plane of {0}, with the others at their medians given these.</source><translation>Die Ebene von {0}, die übrigen bei ihren bedingten Medianen.</translation></message>
<message><source>The plane of {0}.</source><translation>Die Ebene von {0}.</translation></message>
<message><source>The plastic analysis failed on this model; check for capacities of wildly different sizes.</source><translation>Die plastische Berechnung dieses Modells schlug fehl; prüfen Sie auf extrem verschiedene Tragfähigkeiten.</translation></message>
<message><source>The plastic analysis of the shell failed; check for very thin cells or extreme thicknesses.</source><translation>Die plastische Berechnung der Schale schlug fehl; prüfen Sie auf sehr schmale Zellen oder extreme Dicken.</translation></message>
<message><source>The plastic section modulus: the plastic moment over the yield stress</source><translation>Das plastische Widerstandsmoment: das plastische Moment durch die Streckgrenze</translation></message>
<message><source>The plastic work in a mechanism. It shows where a shell yields</source><translation>Die plastische Arbeit in einem Mechanismus. Sie zeigt, wo eine Schale fließt</translation></message>
<message><source>The probabilities of successive damage are those of first-order theory; all else is second-order.</source><translation>Die Wahrscheinlichkeiten fortschreitender Schädigung gelten nach Theorie I. Ordnung, alles andere nach II. Ordnung.</translation></message>
<message><source>The probability of a value below a given one</source><translation>Die Wahrscheinlichkeit eines Werts unter einem gegebenen</translation></message>
<message><source>The probability of a value below it. Partial factors are based on it too.</source><translation>Die Wahrscheinlichkeit eines kleineren Werts. Auch die Teilsicherheitsbeiwerte beziehen sich darauf.</translation></message>
<message><source>The probability of collapse with its error, by search, integration and audit. It needs no tuning.</source><translation>Die Kollapswahrscheinlichkeit mit ihrem Fehler, durch Suche, Integration und Kontrolle. Es ist nichts einzustellen.</translation></message>
<message><source>The probability of the branches that branch and bound did not follow</source><translation>Die Wahrscheinlichkeit der Zweige, die Branch and Bound nicht verfolgte</translation></message>
<message><source>The probability of the likeliest mode, and the sum over all</source><translation>Die Wahrscheinlichkeit des wahrscheinlichsten Modus und die Summe über alle</translation></message>
<message><source>The probability of {0}, with a standard error of {1} of itself.</source><translation>Die Wahrscheinlichkeit für {0}, mit einem relativen Standardfehler von {1}.</translation></message>
<message><source>The probability that any element fails</source><translation>Die Wahrscheinlichkeit, dass irgendein Element versagt</translation></message>
<message><source>The probability that at least one mode occurs, integrated along lines.</source><translation>Die Wahrscheinlichkeit, dass mindestens ein Modus eintritt, längs Geraden integriert.</translation></message>
<message><source>The probability that at least one of the modes occurs</source><translation>Die Wahrscheinlichkeit, dass mindestens einer der Moden eintritt</translation></message>
<message><source>The probability that forces in equilibrium exceed a capacity, which collapse cannot be above</source><translation>Die Wahrscheinlichkeit, dass Kräfte im Gleichgewicht eine Tragfähigkeit überschreiten; die des Kollapses ist nicht größer</translation></message>
<message><source>The probability that the elastic structure buckles as a whole. Yielding is not part of it.</source><translation>Die Wahrscheinlichkeit, dass das elastische Tragwerk als Ganzes knickt. Fließen ist nicht enthalten.</translation></message>
<message><source>The probability that the structure, or one element or mode, fails</source><translation>Die Wahrscheinlichkeit, dass das Tragwerk, ein Element oder ein Modus versagt</translation></message>
<message><source>The program can solve any homework, so this is practice and not an exam.</source><translation>Das Programm kann jede Hausübung lösen; dies ist daher Übung und keine Prüfung.</translation></message>
<message><source>The radius of a bulge, over β.</source><translation>Der Radius einer Beule, bezogen auf β.</translation></message>
<message><source>The radius of gyration of a lattice column's chord.</source><translation>Der Trägheitsradius des Gurts einer Gitterstütze.</translation></message>
<message><source>The rate of zero up-crossings.</source><translation>Die Rate der aufwärts gerichteten Nulldurchgänge.</translation></message>
<message><source>The ratio between a variable's design value and its characteristic value</source><translation>Das Verhältnis zwischen Bemessungswert und charakteristischem Wert einer Variablen</translation></message>
<message><source>The ratios of NCHRP Report 406: the load at collapse, at the displacement limit and after damage, each over that at the first failure</source><translation>Die Verhältnisse des NCHRP Report 406: die Last beim Kollaps, an der Verschiebungsgrenze und nach Schädigung, je durch die beim ersten Versagen</translation></message>
<message><source>The redundancy factor: the intact strength over the strength that is lost with a member</source><translation>Der Redundanzfaktor: die intakte Tragfähigkeit durch die mit einem Bauteil verlorene</translation></message>
<message><source>The redundancy index: the intact β over the β that is lost with a member</source><translation>Der Redundanzindex: das intakte β durch das mit einem Bauteil verlorene</translation></message>
<message><source>The reference period: Pf is that of failure at any time within it. Each load then gets a row for its own period.</source><translation>Der Bezugszeitraum: Pf gilt für ein Versagen zu irgendeiner Zeit darin. Jede Last erhält dann eine Zeile für ihren eigenen Zeitraum.</translation></message>
<message><source>The rest cannot carry the loads at all: collapse.</source><translation>Der Rest kann die Lasten gar nicht tragen: Kollaps.</translation></message>
<message><source>The rest is free to move, but not under these loads.</source><translation>Der Rest ist beweglich, aber nicht unter diesen Lasten.</translation></message>
<message><source>The results are all the same, so they say nothing of the scatter.</source><translation>Die Ergebnisse sind alle gleich und sagen daher nichts über die Streuung.</translation></message>
<message><source>The same id is in {0}.</source><translation>Dieselbe Kennung steht in {0}.</translation></message>
<message><source>The same seed gives the same result.</source><translation>Derselbe Startwert ergibt dasselbe Ergebnis.</translation></message>
<message><source>The search did not come to an estimate.</source><translation>Die Suche kam zu keiner Schätzung.</translation></message>
<message><source>The search found this mode on the deflected structure, and lists its failures as they come at its design point.</source><translation>Die Suche fand diesen Modus am verformten Tragwerk und nennt seine Versagen in der Folge am Bemessungspunkt.</translation></message>
<message><source>The search had not settled after {0} iterations, so a lighter design may exist.</source><translation>Die Suche war nach {0} Iterationen nicht zur Ruhe gekommen; es kann einen leichteren Entwurf geben.</translation></message>
<message><source>The search has not followed this branch.</source><translation>Die Suche hat diesen Zweig nicht verfolgt.</translation></message>
<message><source>The search missed a likelier mechanism, with β = {0}, so Pf is too low; use the method collapse.</source><translation>Die Suche übersah einen wahrscheinlicheren Mechanismus mit β = {0}, daher ist Pf zu niedrig; nutzen Sie das Verfahren „Kollaps“.</translation></message>
<message><source>The search pruned this branch.</source><translation>Die Suche hat diesen Zweig abgeschnitten.</translation></message>
<message><source>The search stopped at its budget of {0} mechanisms, so modes may be missing and Pf may be too low.</source><translation>Die Suche endete am Budget von {0} Mechanismen; Moden können fehlen, und Pf kann zu niedrig sein.</translation></message>
<message><source>The search stopped at its budget of {0} stages with a probability of {1} unexplored, so Pf may be far too low.</source><translation>Die Suche endete am Budget von {0} Zuständen; eine Wahrscheinlichkeit von {1} blieb ununtersucht, daher kann Pf viel zu niedrig sein.</translation></message>
<message><source>The search stopped at its budget of {0} stages with branches still open, so modes may be missing and Pf may be too low.</source><translation>Die Suche endete mit offenen Zweigen am Budget von {0} Zuständen; Moden können fehlen, und Pf kann zu niedrig sein.</translation></message>
<message><source>The search stopped at its budget of {0} stages; the open branches count as discarded, so the bound is loose and modes may be missing.</source><translation>Die Suche endete am Budget von {0} Zuständen; offene Zweige gelten als verworfen, daher ist die Schranke grob, und Moden können fehlen.</translation></message>
<message><source>The search stopped at {0} design points; there may be more, so Pf may be too low.</source><translation>Die Suche endete bei {0} Bemessungspunkten; es kann mehr geben, sodass Pf zu niedrig sein kann.</translation></message>
<message><source>The second moment of area of a cross-section</source><translation>Das Flächenträgheitsmoment eines Querschnitts</translation></message>
<message><source>The second-order analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>Die Berechnung nach Theorie II. Ordnung endete nicht; prüfen Sie auf extrem verschiedene Steifigkeiten.</translation></message>
<message><source>The second-order method, which replaces it by a parabola; by Breitung's, Hohenbichler's or Tvedt's formula</source><translation>Die Methode zweiter Ordnung; sie ersetzt ihn durch eine Parabel, nach Breitung, Hohenbichler oder Tvedt</translation></message>
<message><source>The section {0}</source><translation>Der Querschnitt {0}</translation></message>
<message><source>The section {0} has no Wpl: give it one, or a shape.</source><translation>Der Querschnitt {0} hat kein Wpl: Geben Sie eines oder eine Form an.</translation></message>
<message><source>The section's thermal strain: 1.2e-5 for steel, 1e-5 for concrete.</source><translation>Der Wärmedehnungskoeffizient: 1.2e-5 für Stahl, 1e-5 für Beton.</translation></message>
<message><source>The sections</source><translation>Die Querschnitte</translation></message>
<message><source>The sections of {0}</source><translation>Die Querschnitte ({0})</translation></message>
<message><source>The selected {0}, and all that the search discarded.</source><translation>Die gewählten {0} und alles, was die Suche verwarf.</translation></message>
<message><source>The series-system estimates and bounds come to about {0}, and not to Pf, because they {1}.</source><translation>Die Schätzungen und Schranken des Seriensystems ergeben etwa {0} und nicht Pf, denn sie {1}.</translation></message>
<message><source>The service life.</source><translation>Die Nutzungsdauer.</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1} at {2}.</source><translation>Der Einspielfaktor ist {0}; darüber folgt {1} bei {2}.</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1}.</source><translation>Der Einspielfaktor ist {0}; darüber folgt {1}.</translation></message>
<message><source>The shakedown factor, {0}, rests on the theorems of plasticity, and so is first-order.</source><translation>Der Einspielfaktor {0} beruht auf den Sätzen der Plastizitätstheorie und gilt daher nach I. Ordnung.</translation></message>
<message><source>The share of its buckling load that it carries afterwards; 0 is brittle.</source><translation>Der Anteil der Knicklast, den es danach trägt; 0 ist spröde.</translation></message>
<message><source>The share of its capacity that it carries after failure.</source><translation>Der Anteil der Tragfähigkeit, den es nach dem Versagen trägt.</translation></message>
<message><source>The share of its section that a damaged member has lost. If it is not given it is 0.5, and only the three weakest cases get a Pf.</source><translation>Der Querschnittsanteil, den ein geschädigtes Bauteil verloren hat. Ohne Angabe 0.5, und nur die drei schwächsten Fälle erhalten ein Pf.</translation></message>
<message><source>The share of the samples that {0}: {1} of {2}.</source><translation>Der Anteil der Stichproben, die {0}: {1} von {2}.</translation></message>
<message><source>The shell has too few supports: it can {0} as a rigid body.</source><translation>Die Schale hat zu wenige Auflager: Sie kann als starrer Körper {0}.</translation></message>
<message><source>The shells' offsets were not read.</source><translation>Die Versätze der Schalen wurden nicht gelesen.</translation></message>
<message><source>The size is right, but the sign is not.</source><translation>Der Betrag stimmt, aber das Vorzeichen nicht.</translation></message>
<message><source>The sizes must be greater than 0, and the cells from 1 to {0} in all.</source><translation>Die Maße müssen größer als 0 sein und die Zellen insgesamt 1 bis {0}.</translation></message>
<message><source>The slope at which the unloaded structure is out of plumb</source><translation>Die Neigung, mit der das unbelastete Tragwerk aus dem Lot steht</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe.</source><translation>Die durchgezogene Kurve ist g = 0, die getönte Seite ist sicher.</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe. The rings are the circles of β = 1, 2, 3 …</source><translation>Die durchgezogene Kurve ist g = 0, die getönte Seite ist sicher. Die Ringe sind die Kreise β = 1, 2, 3 …</translation></message>
<message><source>The space in which every variable is standard normal and independent, so that distance measures improbability</source><translation>Der Raum, in dem alle Variablen standardnormal und unabhängig sind, sodass der Abstand die Unwahrscheinlichkeit misst</translation></message>
<message><source>The spectral width ε; 0 is a narrow band.</source><translation>Die spektrale Breite ε; 0 ist schmalbandig.</translation></message>
<message><source>The standard deviation of the hot-spot stress.</source><translation>Die Standardabweichung der Hot-Spot-Spannung.</translation></message>
<message><source>The standard deviation. Zero makes the variable a constant.</source><translation>Die Standardabweichung. Null macht die Variable zur Konstanten.</translation></message>
<message><source>The standard deviation: the usual distance of a variable from its mean</source><translation>Die Standardabweichung: der übliche Abstand einer Variablen von ihrem Mittelwert</translation></message>
<message><source>The standard error of Pf to reach, over Pf.</source><translation>Der angestrebte Standardfehler von Pf, bezogen auf Pf.</translation></message>
<message><source>The state in which repeated loads cause no more plastic deformation</source><translation>Der Zustand, in dem wiederholte Lasten keine weitere plastische Verformung bewirken</translation></message>
<message><source>The static theorem</source><translation>Der statische Satz</translation></message>
<message><source>The stiffnesses of {0} {1} and {2} {3} differ too much to be solved together; check E, A, I and the springs against the units.</source><translation>Die Steifigkeiten von {0} {1} und {2} {3} sind zu verschieden für eine gemeinsame Lösung; prüfen Sie E, A, I und die Federn auf ihre Einheiten.</translation></message>
<message><source>The stress grows as the thickness to this power.</source><translation>Die Spannung wächst mit dieser Potenz der Dicke.</translation></message>
<message><source>The structure</source><translation>Das Tragwerk</translation></message>
<message><source>The structure fails if the node moves more.</source><translation>Das Tragwerk versagt, wenn sich der Knoten weiter bewegt.</translation></message>
<message><source>The structure is intact.</source><translation>Das Tragwerk ist intakt.</translation></message>
<message><source>The structure is unloaded: add a force or a moment.</source><translation>Das Tragwerk ist unbelastet: Fügen Sie eine Kraft oder ein Moment hinzu.</translation></message>
<message><source>The structure is unloaded: every load is zero.</source><translation>Das Tragwerk ist unbelastet: Alle Lasten sind null.</translation></message>
<message><source>The structure is unstable: {0}.</source><translation>Das Tragwerk ist kinematisch: {0}.</translation></message>
<message><source>The structure is {0} under these loads.</source><translation>Unter diesen Lasten gilt: Das Tragwerk {0}.</translation></message>
<message><source>The structure shakes down under any multiple of its loads.</source><translation>Das Tragwerk spielt unter jedem Vielfachen seiner Lasten ein.</translation></message>
<message><source>The structure {0} under these loads (Pf is below 10⁻¹⁰⁰).</source><translation>Unter diesen Lasten gilt: Das Tragwerk {0} (Pf liegt unter 10⁻¹⁰⁰).</translation></message>
<message><source>The sum over the discarded branches, each together with its first failure.</source><translation>Die Summe über die verworfenen Zweige, jeder zusammen mit seinem ersten Versagen.</translation></message>
<message><source>The surface on which a safety margin is zero</source><translation>Die Fläche, auf der ein Sicherheitsabstand null ist</translation></message>
<message><source>The sway imperfection</source><translation>Die Schiefstellung</translation></message>
<message><source>The sway imperfection is {0}, but it is a slope, such as 0.005 for 1/200, and at most {1}.</source><translation>Die Schiefstellung ist {0}; sie ist aber eine Neigung, etwa 0.005 für 1/200, und höchstens {1}.</translation></message>
<message><source>The sway imperfection leans towards z, but the model lies in the x–y plane.</source><translation>Die Schiefstellung geht in z-Richtung, aber das Modell liegt in der x–y-Ebene.</translation></message>
<message><source>The sweep from {0} to {1} leaves the values that a {2} can have.</source><translation>Der Bereich von {0} bis {1} verlässt die zulässigen Werte ({2}).</translation></message>
<message><source>The system</source><translation>Das System</translation></message>
<message><source>The system fails if any one of its modes occurs. These are the likeliest, {0}:</source><translation>Das System versagt, wenn einer seiner Moden eintritt. Dies sind die wahrscheinlichsten, {0}:</translation></message>
<message><source>The system fails when this many elements have failed, or when a 'mechanism' forms.</source><translation>Das System versagt, wenn so viele Elemente versagt haben oder ein Mechanismus („mechanism“) entsteht.</translation></message>
<message><source>The system's Pf</source><translation>Pf des Systems</translation></message>
<message><source>The system's β</source><translation>β des Systems</translation></message>
<message><source>The system: {0}</source><translation>Das System: {0}</translation></message>
<message><source>The tables have no place for a shell's cells; save it as a model file or as DXF.</source><translation>Die Tabellen bieten keinen Platz für die Zellen einer Schale; speichern Sie sie als Modelldatei oder DXF.</translation></message>
<message><source>The target becomes β = {0}, and the reference period {1}.</source><translation>Das Ziel wird β = {0} und der Bezugszeitraum {1}.</translation></message>
<message><source>The target of β = {0} is met.</source><translation>Das Ziel β = {0} ist erreicht.</translation></message>
<message><source>The target β = {0} was not reached {1}; the best design has {2}.</source><translation>Das Ziel β = {0} wurde {1} nicht erreicht; der beste Entwurf hat {2}.</translation></message>
<message><source>The thickness up to which the curve holds as it is.</source><translation>Die Dicke, bis zu der die Kurve unverändert gilt.</translation></message>
<message><source>The thicknesses of single elements were not read.</source><translation>Die Dicken einzelner Elemente wurden nicht gelesen.</translation></message>
<message><source>The tightest of the bounds is “{0}”.</source><translation>Die engste Schranke ist „{0}“.</translation></message>
<message><source>The time in which the crack grows to its critical depth, over the service life (eq. 8).</source><translation>Die Zeit, in der der Riss seine kritische Tiefe erreicht, durch die Nutzungsdauer (Gl. 8).</translation></message>
<message><source>The tolerance is larger than every line.</source><translation>Die Toleranz ist größer als jede Linie.</translation></message>
<message><source>The tolerance must be a length of 0 or more.</source><translation>Die Toleranz muss eine Länge von mindestens 0 sein.</translation></message>
<message><source>The tree has {0} of the {1} modes.</source><translation>Der Baum hat {0} der {1} Moden.</translation></message>
<message><source>The union of the mechanisms found, and the probability that several force fields in equilibrium all exceed a capacity. Both are integrated by sampling, and each is widened by three standard errors.</source><translation>Die Vereinigung der gefundenen Mechanismen und die Wahrscheinlichkeit, dass mehrere Kraftfelder im Gleichgewicht alle eine Tragfähigkeit überschreiten. Beide sind mit Stichproben integriert und um je drei Standardfehler erweitert.</translation></message>
<message><source>The union of the modes that were found by hand.</source><translation>Die Vereinigung der von Hand gefundenen Moden.</translation></message>
<message><source>The union of the modes was integrated only to a c.o.v. of {0}.</source><translation>Die Vereinigung der Moden wurde nur bis zu einem Variationskoeffizienten von {0} integriert.</translation></message>
<message><source>The union of the modes, each moved to Hohenbichler's second-order index.</source><translation>Die Vereinigung der Moden, jeder auf Hohenbichlers Index zweiter Ordnung verschoben.</translation></message>
<message><source>The union of the paths, each as the intersection of its own margins.</source><translation>Die Vereinigung der Pfade, jeder als Schnitt seiner Sicherheitsabstände.</translation></message>
<message><source>The unloaded structure is out of plumb, by a fixed or a random slope.</source><translation>Das unbelastete Tragwerk steht schief, mit fester oder zufälliger Neigung.</translation></message>
<message><source>The variables, with commas between, whose loads the NCHRP ratios raise. By default all but that of the self-weight.</source><translation>Die Variablen, durch Kommas getrennt, deren Lasten die NCHRP-Verhältnisse steigern. Standard sind alle außer dem Eigengewicht.</translation></message>
<message><source>The years within which a failure counts towards Pf</source><translation>Die Jahre, in denen ein Versagen zu Pf zählt</translation></message>
<message><source>The yield stress times the factor on the area.</source><translation>Die Streckgrenze mal der Faktor auf die Fläche.</translation></message>
<message><source>The β at a level is that of first-order theory, and the design's Pf of collapse is second-order.</source><translation>Das β einer Stufe gilt nach Theorie I. Ordnung, das Kollaps-Pf des Entwurfs nach II. Ordnung.</translation></message>
<message><source>The β at level {0}, which the design aims at, is {1}.</source><translation>Das β auf Stufe {0}, auf das der Entwurf zielt, ist {1}.</translation></message>
<message><source>The β of a linear margin is its mean over its standard deviation. That of a system is −Φ⁻¹(Pf).</source><translation>Das β eines linearen Sicherheitsabstands ist sein Mittelwert durch seine Standardabweichung. Das eines Systems ist −Φ⁻¹(Pf).</translation></message>
<message><source>The β shown here are those of first-order theory.</source><translation>Die hier gezeigten β gelten nach Theorie I. Ordnung.</translation></message>
<message><source>The β that a structure should reach in its reference period</source><translation>Das β, das ein Tragwerk in seinem Bezugszeitraum erreichen soll</translation></message>
<message><source>The β that the model should reach in its reference period.</source><translation>Das β, das das Modell in seinem Bezugszeitraum erreichen soll.</translation></message>
<message><source>The β to reach. By default the model's target, or else {0}.</source><translation>Das zu erreichende β. Standard ist das Ziel des Modells, sonst {0}.</translation></message>
<message><source>Their c.o.v. are 0.15, 0.2 and 0.125, the middles of the code's ranges.</source><translation>Ihre Variationskoeffizienten sind 0.15, 0.2 und 0.125, die Mitten der Bereiche im Code.</translation></message>
<message><source>There are no factors, since the case that {0} leads has no answer. {1}</source><translation>Es gibt keine Beiwerte, da der Lastfall mit {0} als Leiteinwirkung kein Ergebnis hat. {1}</translation></message>
<message><source>There is already a limit state called {0}.</source><translation>Es gibt schon einen Grenzzustand namens {0}.</translation></message>
<message><source>There is already a variable called {0}.</source><translation>Es gibt schon eine Variable namens {0}.</translation></message>
<message><source>There is already a {0} called {1}.</source><translation>Der Name {1} ist schon vergeben ({0}).</translation></message>
<message><source>There is no .json file in {0}.</source><translation>In {0} liegt keine .json-Datei.</translation></message>
<message><source>There is no current figure to hold against it.</source><translation>Es gibt keinen aktuellen Wert zum Vergleich.</translation></message>
<message><source>There is no current result to write: press Run first.</source><translation>Es gibt kein aktuelles Ergebnis: Drücken Sie zuerst „Rechnen“.</translation></message>
<message><source>There is no failure element '{0}'; there are {1}.</source><translation>Es gibt kein Versagenselement „{0}“; vorhanden sind {1}.</translation></message>
<message><source>There is no homework in {0}.</source><translation>In {0} liegt keine Hausübung.</translation></message>
<message><source>There is no load.</source><translation>Es gibt keine Last.</translation></message>
<message><source>There is no method '{0}'; choose {1}.</source><translation>Es gibt kein Verfahren „{0}“; wählen Sie {1}.</translation></message>
<message><source>There is no preset '{0}'; 'structrel presets' lists them.</source><translation>Es gibt keine Vorgabe „{0}“; „structrel presets“ listet sie auf.</translation></message>
<message><source>There is no shakedown factor, since shakedown needs a ductile structure.</source><translation>Es gibt keinen Einspielfaktor, da Einspielen ein duktiles Tragwerk voraussetzt.</translation></message>
<message><source>There is no target '{0}'; 'structrel presets' lists them.</source><translation>Es gibt kein Ziel „{0}“; „structrel presets“ listet sie auf.</translation></message>
<message><source>There is no {0} {1}.</source><translation>{0} {1} gibt es nicht.</translation></message>
<message><source>There is no {0} {1}: they go by position from 0, and the model has {2}.</source><translation>{0} {1} gibt es nicht: Gezählt wird ab 0, und das Modell hat {2}.</translation></message>
<message><source>There is no {0}.</source><translation>{0} gibt es nicht.</translation></message>
<message><source>There is not enough memory for this run; your drawing is as it was.</source><translation>Der Speicher reicht für diese Berechnung nicht; Ihre Zeichnung ist unverändert.</translation></message>
<message><source>Thermal</source><translation>Wärme</translation></message>
<message><source>These are the figures of the area; the density scatters by less than 1%.</source><translation>Dies sind die Werte der Fläche; die Dichte streut um weniger als 1%.</translation></message>
<message><source>These are the figures of the density, 24 kN/m³, without the scatter of the dimensions.</source><translation>Dies sind die Werte der Wichte, 24 kN/m³, ohne die Streuung der Abmessungen.</translation></message>
<message><source>These are the figures of the density, without the scatter of the dimensions.</source><translation>Dies sind die Werte der Wichte, ohne die Streuung der Abmessungen.</translation></message>
<message><source>These figures are FORM's.</source><translation>Diese Werte stammen von FORM.</translation></message>
<message><source>These figures are {0}, since the method {1}.</source><translation>Diese Werte gelten {0}, denn das Verfahren {1}.</translation></message>
<message><source>These figures are {0}.</source><translation>Diese Werte gelten {0}.</translation></message>
<message><source>These margins must all fail. Each step makes them linear, and goes to the nearest point where they do.</source><translation>Diese Sicherheitsabstände müssen alle versagen. Jeder Schritt linearisiert sie und geht zum nächsten Punkt, an dem sie es tun.</translation></message>
<message><source>These steps converge slowly here, so sequential quadratic programming finds the last point.</source><translation>Diese Schritte konvergieren hier langsam; den letzten Punkt findet daher die sequentielle quadratische Programmierung.</translation></message>
<message><source>They differ by</source><translation>Abweichung</translation></message>
<message><source>They give {0} of the checked Pf, whose β is {1}.</source><translation>Sie ergeben {0} des geprüften Pf, dessen β {1} ist.</translation></message>
<message><source>Thick: each element's share of the boundary.</source><translation>Dick: der Anteil jedes Elements am Rand.</translation></message>
<message><source>Thickness</source><translation>Dicke</translation></message>
<message><source>This appears after a run that finds failure modes.</source><translation>Dies erscheint nach einer Berechnung, die Versagensmoden findet.</translation></message>
<message><source>This branch is {0}.</source><translation>Dieser Zweig ist {0}.</translation></message>
<message><source>This branch is {0}. {1}</source><translation>Dieser Zweig ist {0}. {1}</translation></message>
<message><source>This concerns the listed modes alone, each taken as a plane. The system's own Pf can lie outside it.</source><translation>Dies betrifft nur die aufgeführten Moden, jeden als Ebene. Das Pf des Systems kann außerhalb liegen.</translation></message>
<message><source>This failure has β {0}, a probability of {1}.</source><translation>Dieses Versagen hat β {0}, Wahrscheinlichkeit {1}.</translation></message>
<message><source>This failure has β {0}; with those before it β {1}, a probability of {2}.</source><translation>Dieses Versagen hat β {0}; mit den vorigen β {1}, Wahrscheinlichkeit {2}.</translation></message>
<message><source>This figure is first-order, since the method rests on equilibrium of the undeflected structure.</source><translation>Dieser Wert gilt nach Theorie I. Ordnung, da das Verfahren auf dem Gleichgewicht am unverformten Tragwerk beruht.</translation></message>
<message><source>This margin is curved in the normalized space, so FORM finds the nearest point at which it is zero.</source><translation>Dieser Sicherheitsabstand ist im Standardnormalraum gekrümmt; FORM sucht daher den nächsten Punkt, an dem er null ist.</translation></message>
<message><source>This margin is that of first-order theory; those along the paths of the tree are second-order.</source><translation>Dieser Sicherheitsabstand gilt nach Theorie I. Ordnung, die längs der Pfade des Baums nach II. Ordnung.</translation></message>
<message><source>This method is for bars and beams; a shell takes collapse, design-points or static.</source><translation>Dieses Verfahren gilt für Stäbe und Träger; für Schalen gibt es „Kollaps“, „Bemessungspunkte“ und „Statik“.</translation></message>
<message><source>This mode, by</source><translation>Dieser Modus, nach</translation></message>
<message><source>This needs a structure of bars and beams, and the model has only formulas.</source><translation>Dazu ist ein Tragwerk aus Stäben und Trägern nötig; das Modell hat nur Formeln.</translation></message>
<message><source>This question is to be worked by hand, so no analysis runs while it is open.</source><translation>Diese Frage ist von Hand zu lösen; solange sie offen ist, läuft keine Berechnung.</translation></message>
<message><source>This result cannot tell whether the target of β = {0} is met.</source><translation>Dieses Ergebnis kann nicht sagen, ob das Ziel β = {0} erreicht ist.</translation></message>
<message><source>This result is of the structure alone, and leaves out the formulas ({0}).</source><translation>Dieses Ergebnis gilt nur für das Tragwerk, ohne die Formeln ({0}).</translation></message>
<message><source>This run has no failure modes.</source><translation>Diese Berechnung hat keine Versagensmoden.</translation></message>
<message><source>This run has no failure tree.</source><translation>Diese Berechnung hat keinen Versagensbaum.</translation></message>
<message><source>This structure is too large to step through; each card shows where its mode lies.</source><translation>Dieses Tragwerk ist zu groß, um es schrittweise zu durchlaufen; jede Karte zeigt, wo ihre Versagensform liegt.</translation></message>
<message><source>This value meets the target only {0}; calibrate by collapse for the model as it is.</source><translation>Dieser Wert erreicht das Ziel nur {0}; kalibrieren Sie mit „Kollaps“ für das Modell, wie es ist.</translation></message>
<message><source>This β changes if the same limit state is written another way, such as R/S − 1 for R − S. FORM's does not.</source><translation>Dieses β ändert sich, wenn derselbe Grenzzustand anders geschrieben wird, etwa R/S − 1 statt R − S. Das von FORM nicht.</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 1</source><translation>Thoft-Christensen und Sørensen 1984, Beispiel 1</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 2</source><translation>Thoft-Christensen und Sørensen 1984, Beispiel 2</translation></message>
<message><source>Thoft-Christensen, review of systems reliability</source><translation>Thoft-Christensen, Übersicht zur Systemzuverlässigkeit</translation></message>
<message><source>Thoft-Christensen, review, eq. 14; our dimensions</source><translation>Thoft-Christensen, Übersicht, Gl. 14; eigene Maße</translation></message>
<message><source>Those are right, but one is missing.</source><translation>Diese stimmen, aber eines fehlt.</translation></message>
<message><source>Three-span frame</source><translation>Dreifeldrahmen</translation></message>
<message><source>Three-span frame (Grimmelt and Schueller)</source><translation>Dreifeldrahmen (Grimmelt und Schueller)</translation></message>
<message><source>Three-span frame (Murotsu et al.)</source><translation>Dreifeldrahmen (Murotsu et al.)</translation></message>
<message><source>Tick at least one question.</source><translation>Haken Sie mindestens eine Frage an.</translation></message>
<message><source>Ties and constraints were not read.</source><translation>Kopplungen und Zwangsbedingungen wurden nicht gelesen.</translation></message>
<message><source>Time</source><translation>Zeit</translation></message>
<message><source>Time [s]</source><translation>Zeit [s]</translation></message>
<message><source>Title</source><translation>Titel</translation></message>
<message><source>To</source><translation>Bis</translation></message>
<message><source>To the &amp;left</source><translation>Nach &amp;links</translation></message>
<message><source>To the &amp;right</source><translation>Nach &amp;rechts</translation></message>
<message><source>Too long by</source><translation>Zu lang um</translation></message>
<message><source>Too many long lines pass among the ends of others; choose fewer layers.</source><translation>Zu viele lange Linien verlaufen zwischen den Enden anderer; wählen Sie weniger Layer.</translation></message>
<message><source>Too many paths for an estimate</source><translation>Zu viele Pfade für eine Schätzung</translation></message>
<message><source>Tools</source><translation>Werkzeuge</translation></message>
<message><source>Top</source><translation>Oben</translation></message>
<message><source>Towards</source><translation>Richtung</translation></message>
<message><source>Tower, in space</source><translation>Turm, räumlich</translation></message>
<message><source>Tracing the failures</source><translation>Versagensabläufe werden verfolgt</translation></message>
<message><source>Truncated normal</source><translation>Gestutzt normal</translation></message>
<message><source>Try again.</source><translation>Versuchen Sie es erneut.</translation></message>
<message><source>Trying other targets</source><translation>Andere Ziele werden versucht</translation></message>
<message><source>Trying the faces</source><translation>Flächen werden geprüft</translation></message>
<message><source>Trying the questions</source><translation>Fragen werden erprobt</translation></message>
<message><source>Trying {0} = {1}</source><translation>Versuch: {0} = {1}</translation></message>
<message><source>Trần and Staat, section 4</source><translation>Trần und Staat, Abschnitt 4</translation></message>
<message><source>Tube</source><translation>Rohr</translation></message>
<message><source>Tuning the sampling density</source><translation>Stichprobendichte wird angepasst</translation></message>
<message><source>Turkstra's rule</source><translation>Turkstra-Regel</translation></message>
<message><source>Turkstra's rule {0}, {1} leads</source><translation>Turkstra-Regel {0}, {1} führt</translation></message>
<message><source>Turkstra's rule, an approximation, gives β = {0} with {1} as the leading load.</source><translation>Die Turkstra-Regel, eine Näherung, ergibt β = {0} mit {1} als Leiteinwirkung.</translation></message>
<message><source>Turkstra's rule: {0} leads</source><translation>Turkstra-Regel: {0} führt</translation></message>
<message><source>Turn (↺, rad)</source><translation>Drehung (↺, rad)</translation></message>
<message><source>Turn this on in the model, as one edit that can be undone, and run again</source><translation>Dies im Modell einschalten, als eine widerrufbare Änderung, und neu rechnen</translation></message>
<message><source>Turned by</source><translation>Gedreht um</translation></message>
<message><source>Tutorial</source><translation>Einführung</translation></message>
<message><source>Two design points</source><translation>Zwei Bemessungspunkte</translation></message>
<message><source>Two groups have the name '{0}'.</source><translation>Zwei Gruppen heißen „{0}“.</translation></message>
<message><source>Two limit states have the name '{0}'.</source><translation>Zwei Grenzzustände heißen „{0}“.</translation></message>
<message><source>Two lognormals, for which β = 3.192 exactly</source><translation>Zwei Lognormalvariablen, für die genau β = 3.192 gilt</translation></message>
<message><source>Two members have the id '{0}'.</source><translation>Zwei Bauteile haben die ID „{0}“.</translation></message>
<message><source>Two nodes have the id '{0}'.</source><translation>Zwei Knoten haben die ID „{0}“.</translation></message>
<message><source>Two sections have the name '{0}'.</source><translation>Zwei Querschnitte heißen „{0}“.</translation></message>
<message><source>Two shells have the name '{0}'.</source><translation>Zwei Schalen heißen „{0}“.</translation></message>
<message><source>Two variables have the name '{0}'.</source><translation>Zwei Variablen heißen „{0}“.</translation></message>
<message><source>Two-storey, two-bay frame</source><translation>Rahmen mit zwei Geschossen und Feldern</translation></message>
<message><source>Two-storey, two-bay frame (Ma and Ang)</source><translation>Rahmen mit zwei Geschossen und Feldern (Ma und Ang)</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Type a number first.</source><translation>Geben Sie zuerst eine Zahl ein.</translation></message>
<message><source>Type in a cell, or drag over several cells to pick a group.</source><translation>In eine Zelle tippen, oder über mehrere ziehen, um eine Gruppe zu wählen.</translation></message>
<message><source>Type or paste in the last row to add; Delete removes whole rows.</source><translation>Zum Hinzufügen in die letzte Zeile tippen oder einfügen; Entf löscht ganze Zeilen.</translation></message>
<message><source>Type the elements first, such as 3, 6.</source><translation>Geben Sie zuerst die Elemente ein, etwa 3, 6.</translation></message>
<message><source>Type x, y for a point, or length&lt;angle, such as 5&lt;30.</source><translation>Tippen Sie x, y für einen Punkt oder Länge&lt;Winkel, etwa 5&lt;30.</translation></message>
<message><source>Undo</source><translation>Rückgängig</translation></message>
<message><source>Unfold the whole tree</source><translation>Ganzen Baum aufklappen</translation></message>
<message><source>Uniform</source><translation>Gleichverteilt</translation></message>
<message><source>Union of first failures</source><translation>Vereinigung der Erstversagen</translation></message>
<message><source>Union of the modes</source><translation>Vereinigung der Moden</translation></message>
<message><source>Union, with SORM</source><translation>Vereinigung, mit SORM</translation></message>
<message><source>Units</source><translation>Einheiten</translation></message>
<message><source>Unnecessary, α</source><translation>Entbehrlich, α</translation></message>
<message><source>Unsaved changes</source><translation>Ungespeicherte Änderungen</translation></message>
<message><source>Untitled</source><translation>Unbenannt</translation></message>
<message><source>Untitled model</source><translation>Unbenanntes Modell</translation></message>
<message><source>Update</source><translation>Aktualisierung</translation></message>
<message><source>Update the present distribution, which is worth</source><translation>Jetzige Verteilung aktualisieren; sie zählt wie</translation></message>
<message><source>Updated</source><translation>Aktualisiert</translation></message>
<message><source>Upward collapse</source><translation>Kollaps nach oben</translation></message>
<message><source>Use second-order theory</source><translation>Theorie II. Ordnung nutzen</translation></message>
<message><source>Use the nearest valid matrix</source><translation>Nächste gültige Matrix verwenden</translation></message>
<message><source>Use this fit</source><translation>Anpassung übernehmen</translation></message>
<message><source>Use this update</source><translation>Aktualisierung übernehmen</translation></message>
<message><source>Using the window</source><translation>Das Fenster</translation></message>
<message><source>Usual statistics for {0}</source><translation>Übliche Kennwerte für {0}</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Values that the probability of collapse cannot lie outside</source><translation>Werte, außerhalb derer die Kollapswahrscheinlichkeit nicht liegen kann</translation></message>
<message><source>Variable</source><translation>Variable</translation></message>
<message><source>Variable {0}</source><translation>Variable {0}</translation></message>
<message><source>Variable {0} cannot be removed while a section or a setting of the model uses it.</source><translation>Variable {0} kann nicht entfernt werden, solange ein Querschnitt oder eine Modelleinstellung sie nutzt.</translation></message>
<message><source>Variable {0} cannot be removed while the limit state {1} uses it.</source><translation>Variable {0} kann nicht entfernt werden, solange der Grenzzustand {1} sie nutzt.</translation></message>
<message><source>Variable {0} cannot be removed while {1} uses it.</source><translation>Variable {0} kann nicht entfernt werden, solange {1} sie nutzt.</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.</source><translation>Variable {0} hat den Mittelwert null und daher keinen Variationskoeffizienten.</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.; give its deviation.</source><translation>Variable {0} hat den Mittelwert null und daher keinen Variationskoeffizienten; geben Sie die Standardabweichung an.</translation></message>
<message><source>Variable {0} is {1}, so it {2}.</source><translation>Variable {0} ist {1} und {2}.</translation></message>
<message><source>Variable {0} is {1}, so its mean must be positive.</source><translation>Variable {0} ist {1}, daher muss ihr Mittelwert positiv sein.</translation></message>
<message><source>Variables</source><translation>Variablen</translation></message>
<message><source>Vary</source><translation>Variiere</translation></message>
<message><source>Verifying the design by collapse</source><translation>Entwurf wird mit „Kollaps“ geprüft</translation></message>
<message><source>Very slow</source><translation>Sehr langsam</translation></message>
<message><source>Wall</source><translation>Wand</translation></message>
<message><source>Wall, mm</source><translation>Wand, mm</translation></message>
<message><source>Warmer on this side</source><translation>Auf dieser Seite wärmer</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Warning: {0}</source><translation>Warnung: {0}</translation></message>
<message><source>Warnings</source><translation>Warnungen</translation></message>
<message><source>Warren truss</source><translation>Strebenfachwerk</translation></message>
<message><source>Weak length</source><translation>Schw. Achse</translation></message>
<message><source>Web</source><translation>Steg</translation></message>
<message><source>Weibull</source><translation>Weibull</translation></message>
<message><source>Weight</source><translation>Gewicht</translation></message>
<message><source>Weight against β</source><translation>Gewicht über β</translation></message>
<message><source>Weight of {0}</source><translation>Gewicht: {0}</translation></message>
<message><source>Weight ×</source><translation>Gewicht ×</translation></message>
<message><source>Welcome to StructRel</source><translation>Willkommen bei StructRel</translation></message>
<message><source>What &amp;if</source><translation>&amp;Was wäre wenn</translation></message>
<message><source>What a yielded element carries: its 'capacity' (eq. 4), or its 'design-point' value (eq. 5).</source><translation>Was ein geflossenes Element trägt: seine Tragfähigkeit (Gl. 4) oder seinen Wert am Bemessungspunkt (Gl. 5).</translation></message>
<message><source>What drives it</source><translation>Was maßgebend ist</translation></message>
<message><source>What drives it: each variable's share of the uncertainty</source><translation>Was maßgebend ist: der Anteil jeder Variablen an der Unsicherheit</translation></message>
<message><source>What each loss leaves</source><translation>Was nach jedem Ausfall bleibt</translation></message>
<message><source>What if</source><translation>Was wenn</translation></message>
<message><source>What if a member is &amp;lost?</source><translation>Was, wenn ein Bauteil aus&amp;fällt?</translation></message>
<message><source>What if a member is lost? Click one to see.</source><translation>Was, wenn ein Bauteil ausfällt? Klicken Sie eines an.</translation></message>
<message><source>What if a member is lost? Ranks every loss, and gives the redundancy measures of the system.</source><translation>Was, wenn ein Bauteil ausfällt? Ordnet alle Ausfälle und liefert die Redundanzmaße des Systems.</translation></message>
<message><source>What if member {0} is lost? Number {1} of {2}, worst first.</source><translation>Was, wenn Bauteil {0} ausfällt? Nummer {1} von {2}, das schlimmste zuerst.</translation></message>
<message><source>What if · the union of the {0} modes known</source><translation>Was wäre wenn · Vereinigung der {0} bekannten Moden</translation></message>
<message><source>What is the probability that the system fails?</source><translation>Wie groß ist die Wahrscheinlichkeit, dass das System versagt?</translation></message>
<message><source>What is the β of element {0} in the intact structure?</source><translation>Wie groß ist β von Element {0} im intakten Tragwerk?</translation></message>
<message><source>What is the β of the likeliest way to fail?</source><translation>Wie groß ist β der wahrscheinlichsten Versagensart?</translation></message>
<message><source>What is the β of the whole system?</source><translation>Wie groß ist β des ganzen Systems?</translation></message>
<message><source>What is unfinished or has a mistake is left out.</source><translation>Unfertiges und Fehlerhaftes wird ausgelassen.</translation></message>
<message><source>What is {0} at the design point of the likeliest mode?</source><translation>Wie groß ist {0} im Bemessungspunkt des wahrscheinlichsten Modus?</translation></message>
<message><source>What it carries once it has failed: its capacity, nothing, a part of its capacity, or ever more.</source><translation>Was es nach dem Versagen trägt: seine Tragfähigkeit, nichts, einen Teil davon oder immer mehr.</translation></message>
<message><source>What it computes</source><translation>Was es berechnet</translation></message>
<message><source>What resists less what loads. It is negative at failure</source><translation>Widerstand minus Einwirkung. Beim Versagen ist er negativ</translation></message>
<message><source>What share α² of the likeliest mode's uncertainty belongs to {0}?</source><translation>Welcher Anteil α² der Unsicherheit des wahrscheinlichsten Modus entfällt auf {0}?</translation></message>
<message><source>What the code asks of the first member to fail, for φ_red. By default what it has.</source><translation>Was die Norm vom zuerst versagenden Bauteil verlangt, für φ_red. Standard ist der vorhandene Wert.</translation></message>
<message><source>What to vary: mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>Was variiert wird: mean:NAME, cov:NAME oder rho:NAME,NAME.</translation></message>
<message><source>Whether the members that use this strength have one value or each its own.</source><translation>Ob die Bauteile mit diesem Widerstand einen gemeinsamen Wert haben oder jedes seinen eigenen.</translation></message>
<message><source>Which elements fail in the likeliest mode? A beam's end is named like 1:start.</source><translation>Welche Elemente versagen im wahrscheinlichsten Modus? Ein Trägerende heißt etwa 1:start.</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>Wind load, largest in a year</source><translation>Windlast, Jahresgrößtwert</translation></message>
<message><source>Wind's roughness, shape and gust factors</source><translation>Rauigkeits-, Form- und Böenbeiwerte des Winds</translation></message>
<message><source>Wind's velocity pressure, largest in a year</source><translation>Geschwindigkeitsdruck des Winds, Jahresgrößtwert</translation></message>
<message><source>Wind, largest in 50 years</source><translation>Wind, Größtwert in 50 Jahren</translation></message>
<message><source>With all variables at their means, by what factor can the loads grow until collapse?</source><translation>Um welchen Faktor können die Lasten bis zum Kollaps wachsen, wenn alle Variablen ihren Mittelwert haben?</translation></message>
<message><source>With each split in four the load factor changes by {0}, so</source><translation>Viertelt man jede, ändert sich der Lastfaktor um {0}, also gilt:</translation></message>
<message><source>With every variable at its mean, it forms at {0} times the loads.</source><translation>Mit allen Variablen beim Mittelwert entsteht er beim {0}-Fachen der Lasten.</translation></message>
<message><source>With mode {0}</source><translation>Mit Modus {0}</translation></message>
<message><source>With one correlation for every pair, the union is a single integral.</source><translation>Mit einer Korrelation für alle Paare ist die Vereinigung ein einfaches Integral.</translation></message>
<message><source>With the failure before it</source><translation>Mit dem vorigen Versagen</translation></message>
<message><source>With their distributions, {0} and {1} can have a correlation from {2} to {3}, not {4}.</source><translation>Mit ihren Verteilungen können {0} und {1} eine Korrelation von {2} bis {3} haben, nicht {4}.</translation></message>
<message><source>With these numbers, question {0} cannot be marked.</source><translation>Mit diesen Zahlen lässt sich Frage {0} nicht bewerten.</translation></message>
<message><source>With variables that are not normal, the probabilities of damage are first-order figures.</source><translation>Bei nicht normalverteilten Variablen sind die Schädigungswahrscheinlichkeiten Näherungen erster Ordnung.</translation></message>
<message><source>With {0} alone raised there are no NCHRP ratios: an element fails under the other loads already, or none ever does.</source><translation>Wird nur {0} gesteigert, gibt es keine NCHRP-Verhältnisse: Ein Element versagt schon unter den übrigen Lasten, oder keines je.</translation></message>
<message><source>With {0} of its section lost instead, {1} of the strength is left.</source><translation>Fehlen stattdessen {0} des Querschnitts, bleiben {1} der Tragfähigkeit.</translation></message>
<message><source>Within its budget the check reached {0}, short of the target of {1}.</source><translation>Im Rahmen des Budgets erreichte die Prüfung {0}, nicht das Ziel von {1}.</translation></message>
<message><source>Within the budget, Pf was found for the {0} losses that leave the least strength, and not for the other {1}; all are ranked by strength.</source><translation>Im Budget wurde Pf für die {0} Ausfälle mit der geringsten Resttragfähigkeit bestimmt, nicht für die übrigen {1}; alle sind nach Tragfähigkeit geordnet.</translation></message>
<message><source>Workers</source><translation>Prozesse</translation></message>
<message><source>Working</source><translation>Rechenweg</translation></message>
<message><source>Write the gradebook</source><translation>Notenliste schreiben</translation></message>
<message><source>Write the report</source><translation>Bericht schreiben</translation></message>
<message><source>Write the results</source><translation>Ergebnisse schreiben</translation></message>
<message><source>Write the tree</source><translation>Baum schreiben</translation></message>
<message><source>Wrong</source><translation>Falsch</translation></message>
<message><source>X-braced panel, brittle</source><translation>Ausgekreuztes Feld, spröde</translation></message>
<message><source>X-braced panel, brittle (Pathe)</source><translation>Ausgekreuztes Feld, spröde (Pathe)</translation></message>
<message><source>X-braced panel, ductile</source><translation>Ausgekreuztes Feld, duktil</translation></message>
<message><source>X-braced panel, ductile (Pathe)</source><translation>Ausgekreuztes Feld, duktil (Pathe)</translation></message>
<message><source>X-braced truss</source><translation>Fachwerk mit Kreuzdiagonalen</translation></message>
<message><source>X-braced truss of 6 panels, brittle</source><translation>Ausgekreuztes Fachwerk mit 6 Feldern, spröde</translation></message>
<message><source>X-braced truss of 6 panels, ductile</source><translation>Ausgekreuztes Fachwerk mit 6 Feldern, duktil</translation></message>
<message><source>Years</source><translation>Jahre</translation></message>
<message><source>Yield stress</source><translation>Streckgrenze</translation></message>
<message><source>Yield stress of steel S235</source><translation>Streckgrenze von Stahl S235</translation></message>
<message><source>Yield stress of steel S355</source><translation>Streckgrenze von Stahl S355</translation></message>
<message><source>You choose which element fails next. The check then shows the modes that your tree missed.</source><translation>Sie wählen, welches Element als Nächstes versagt. Die Prüfung zeigt dann die Moden, die Ihrem Baum fehlen.</translation></message>
<message><source>You have added the modes' probabilities, which counts their overlaps twice.</source><translation>Sie haben die Wahrscheinlichkeiten der Moden addiert; das zählt Überlappungen doppelt.</translation></message>
<message><source>You have added the standard deviations. Add their squares, and take the root.</source><translation>Sie haben die Standardabweichungen addiert. Addieren Sie die Quadrate, und ziehen Sie die Wurzel.</translation></message>
<message><source>You have divided by the variance. Divide by its root, the standard deviation.</source><translation>Sie haben durch die Varianz geteilt. Teilen Sie durch ihre Wurzel, die Standardabweichung.</translation></message>
<message><source>You have left out the correlation. Each pair adds 2ρ·a₁σ₁·a₂σ₂ to the variance.</source><translation>Sie haben die Korrelation ausgelassen. Jedes Paar trägt 2ρ·a₁σ₁·a₂σ₂ zur Varianz bei.</translation></message>
<message><source>You have multiplied the probabilities, as if all modes had to occur together.</source><translation>Sie haben die Wahrscheinlichkeiten multipliziert, als müssten alle Moden zugleich eintreten.</translation></message>
<message><source>You have subtracted the standard deviations. Add their squares, and take the root.</source><translation>Sie haben die Standardabweichungen subtrahiert. Addieren Sie die Quadrate, und ziehen Sie die Wurzel.</translation></message>
<message><source>You have subtracted the variances. They add, even where the variables are subtracted.</source><translation>Sie haben die Varianzen subtrahiert. Sie addieren sich, auch wenn die Variablen subtrahiert werden.</translation></message>
<message><source>You need: {0}</source><translation>Sie brauchen: {0}</translation></message>
<message><source>Young's modulus</source><translation>Der Elastizitätsmodul</translation></message>
<message><source>Your answer</source><translation>Ihre Antwort</translation></message>
<message><source>Your drawing is still there, and can be saved.</source><translation>Ihre Zeichnung ist noch da und kann gespeichert werden.</translation></message>
<message><source>Your last answer is not saved.</source><translation>Ihre letzte Antwort ist nicht gespeichert.</translation></message>
<message><source>Your numbers, as mean ± standard deviation:</source><translation>Ihre Zahlen, als Mittelwert ± Standardabweichung:</translation></message>
<message><source>Your student id. It decides your numbers, so check it well.</source><translation>Ihre Matrikelnummer. Sie bestimmt Ihre Zahlen; prüfen Sie sie genau.</translation></message>
<message><source>Your tree lacks this mode.</source><translation>Ihrem Baum fehlt dieser Modus.</translation></message>
<message><source>Zoom &amp;in</source><translation>&amp;Vergrößern</translation></message>
<message><source>Zoom &amp;out</source><translation>Ver&amp;kleinern</translation></message>
<message><source>a bracket is closed that was never opened</source><translation>eine nie geöffnete Klammer wird geschlossen</translation></message>
<message><source>a bracket is never closed</source><translation>eine Klammer wird nie geschlossen</translation></message>
<message><source>a c.o.v. of {0}</source><translation>einen Variationskoeffizienten von {0}</translation></message>
<message><source>a cell has the node {0}, which is not defined</source><translation>eine Zelle nutzt den nicht definierten Knoten {0}</translation></message>
<message><source>a cell has {0} nodes, which is too few</source><translation>eine Zelle hat nur {0} Knoten</translation></message>
<message><source>a comma stands only between the arguments of min or max (decimals take a point)</source><translation>ein Komma steht nur zwischen den Argumenten von min oder max (Dezimalzahlen haben einen Punkt)</translation></message>
<message><source>a continuation follows no entry</source><translation>eine Fortsetzungszeile folgt keinem Eintrag</translation></message>
<message><source>a coordinate system has the node {0}, which is not defined</source><translation>ein Koordinatensystem nutzt den nicht definierten Knoten {0}</translation></message>
<message><source>a date; format the cell as a number or as text, and type it again</source><translation>ein Datum; formatieren Sie die Zelle als Zahl oder Text, und geben Sie den Wert neu ein</translation></message>
<message><source>a face has fewer corners than it announces</source><translation>eine Fläche hat weniger Ecken als angekündigt</translation></message>
<message><source>a file includes itself, or the included files are too many or too large</source><translation>eine Datei bindet sich selbst ein, oder die eingebundenen sind zu viele oder zu groß</translation></message>
<message><source>a formula that was never calculated; open the workbook in a spreadsheet and save it</source><translation>eine nie berechnete Formel; öffnen und speichern Sie die Mappe in einer Tabellenkalkulation</translation></message>
<message><source>a lack of fit</source><translation>ein Passfehler</translation></message>
<message><source>a load</source><translation>eine Last</translation></message>
<message><source>a mechanism</source><translation>ein Mechanismus</translation></message>
<message><source>a mechanism that was missed</source><translation>ein übersehener Mechanismus</translation></message>
<message><source>a number or a name is missing before '{0}'</source><translation>vor „{0}“ fehlt eine Zahl oder ein Name</translation></message>
<message><source>a number or a name must follow '{0}'</source><translation>auf „{0}“ muss eine Zahl oder ein Name folgen</translation></message>
<message><source>a point is no number, or is out of range</source><translation>ein Punkt ist keine Zahl oder liegt außerhalb des Bereichs</translation></message>
<message><source>a point load in a span</source><translation>eine Einzellast im Feld</translation></message>
<message><source>a point needs three coordinates</source><translation>ein Punkt braucht drei Koordinaten</translation></message>
<message><source>a polygon has more corners than the limit of {0}</source><translation>ein Polygon hat mehr als die zulässigen {0} Ecken</translation></message>
<message><source>a settlement</source><translation>eine Setzung</translation></message>
<message><source>a temperature</source><translation>eine Temperatur</translation></message>
<message><source>a thickness is not a positive number, or is out of range</source><translation>eine Dicke ist keine positive Zahl oder liegt außerhalb des Bereichs</translation></message>
<message><source>a value</source><translation>ein Wert</translation></message>
<message><source>a variable</source><translation>eine Variable</translation></message>
<message><source>above</source><translation>über</translation></message>
<message><source>above the target of {0}</source><translation>über dem Ziel {0}</translation></message>
<message><source>above {0}</source><translation>über {0}</translation></message>
<message><source>add a force</source><translation>Kraft hinzufügen</translation></message>
<message><source>add a load test</source><translation>Probebelastung hinzufügen</translation></message>
<message><source>add a pressure</source><translation>Druck hinzufügen</translation></message>
<message><source>add a sea state</source><translation>Seegang hinzufügen</translation></message>
<message><source>add lack of fit</source><translation>Passfehler hinzufügen</translation></message>
<message><source>add temperature</source><translation>Temperatur hinzufügen</translation></message>
<message><source>after failure</source><translation>nach Versagen</translation></message>
<message><source>along</source><translation>längs</translation></message>
<message><source>alternating plasticity</source><translation>alternierende Plastizierung</translation></message>
<message><source>always shakes down</source><translation>spielt immer ein</translation></message>
<message><source>an element of the type {0} needs {1} nodes</source><translation>ein Element vom Typ {0} braucht {1} Knoten</translation></message>
<message><source>an instability</source><translation>eine Instabilität</translation></message>
<message><source>an instance takes one line with a shift, and then one with a rotation</source><translation>eine Instanz hat eine Zeile mit einer Verschiebung und dann eine mit einer Drehung</translation></message>
<message><source>an operator, such as *, is missing before '{0}'</source><translation>vor „{0}“ fehlt ein Operator wie *</translation></message>
<message><source>an untitled model</source><translation>einem unbenannten Modell</translation></message>
<message><source>and</source><translation>und</translation></message>
<message><source>angle</source><translation>Winkel</translation></message>
<message><source>angle of the support</source><translation>Winkel des Auflagers</translation></message>
<message><source>any significant element fails</source><translation>irgendein maßgebliches Element versagt</translation></message>
<message><source>approximate</source><translation>genähert</translation></message>
<message><source>approximate upper bound on Pf</source><translation>genäherte obere Schranke für Pf</translation></message>
<message><source>approximate {0}</source><translation>genähert: {0}</translation></message>
<message><source>around</source><translation>im Umfang</translation></message>
<message><source>as-set</source><translation>wie im Modell</translation></message>
<message><source>assignment's title</source><translation>Titel der Aufgabe</translation></message>
<message><source>at end</source><translation>am Ende</translation></message>
<message><source>at likely values, such as {0}</source><translation>bei wahrscheinlichen Werten wie {0}</translation></message>
<message><source>at start</source><translation>am Anfang</translation></message>
<message><source>at the target of {0}</source><translation>beim Ziel {0}</translation></message>
<message><source>at {0}</source><translation>bei {0}</translation></message>
<message><source>automatic</source><translation>automatisch</translation></message>
<message><source>axes</source><translation>Achsen</translation></message>
<message><source>axial</source><translation>axial</translation></message>
<message><source>axial yielding</source><translation>Fließen unter Normalkraft</translation></message>
<message><source>bar</source><translation>Stab</translation></message>
<message><source>bar {0}</source><translation>Stab {0}</translation></message>
<message><source>bars</source><translation>Stäbe</translation></message>
<message><source>base</source><translation>Basis</translation></message>
<message><source>base tie</source><translation>Fußriegel</translation></message>
<message><source>bay</source><translation>Feld</translation></message>
<message><source>bay {0}</source><translation>Feld {0}</translation></message>
<message><source>bays</source><translation>Felder</translation></message>
<message><source>beam</source><translation>Träger</translation></message>
<message><source>beam {0}</source><translation>Träger {0}</translation></message>
<message><source>beam-column</source><translation>Biegeknicken</translation></message>
<message><source>beams</source><translation>Träger</translation></message>
<message><source>becomes unstable</source><translation>wird instabil</translation></message>
<message><source>before the evidence {0}</source><translation>vor den Beobachtungen {0}</translation></message>
<message><source>behaviour</source><translation>Verhalten</translation></message>
<message><source>below the target of {0}</source><translation>unter dem Ziel {0}</translation></message>
<message><source>below {0}</source><translation>unter {0}</translation></message>
<message><source>between</source><translation>zwischen</translation></message>
<message><source>beyond any likely load</source><translation>jenseits jeder wahrscheinlichen Last</translation></message>
<message><source>bottom chord</source><translation>Untergurt</translation></message>
<message><source>bounds</source><translation>Schranken</translation></message>
<message><source>branch</source><translation>Abzweig</translation></message>
<message><source>breaks</source><translation>bricht</translation></message>
<message><source>brittle</source><translation>spröde</translation></message>
<message><source>buckle</source><translation>knicken</translation></message>
<message><source>buckles</source><translation>knickt</translation></message>
<message><source>buckling</source><translation>Knicken</translation></message>
<message><source>buckling (no I)</source><translation>das Knicken (kein I)</translation></message>
<message><source>buckling of {0}</source><translation>Knicken von {0}</translation></message>
<message><source>by</source><translation>mit</translation></message>
<message><source>c = Wpl/area</source><translation>c = Wpl/Fläche</translation></message>
<message><source>c.o.v.</source><translation>VarK</translation></message>
<message><source>c.o.v. of {0}</source><translation>VarK von {0}</translation></message>
<message><source>calibration studies of the Eurocodes that build on the JCSS code</source><translation>Kalibrierungsstudien der Eurocodes auf Grundlage des JCSS-Codes</translation></message>
<message><source>can neither pass a deflection limit nor collapse</source><translation>kann weder eine Verformungsgrenze überschreiten noch kollabieren</translation></message>
<message><source>cannot collapse</source><translation>kann nicht kollabieren</translation></message>
<message><source>cannot fail</source><translation>kann nicht versagen</translation></message>
<message><source>cannot have these parameters</source><translation>kann diese Parameter nicht haben</translation></message>
<message><source>cannot have {0} as its {1} fractile with this spread</source><translation>kann bei dieser Streuung nicht {0} als {1}-Fraktil haben</translation></message>
<message><source>cannot tell</source><translation>unklar</translation></message>
<message><source>cannot tell: target {0}</source><translation>unklar: Ziel {0}</translation></message>
<message><source>capacity</source><translation>Tragfähigkeit</translation></message>
<message><source>capacity at end</source><translation>Tragfähigkeit am Ende</translation></message>
<message><source>capacity at start</source><translation>Tragfähigkeit am Anfang</translation></message>
<message><source>capacity from the section</source><translation>Tragfähigkeit aus dem Querschnitt</translation></message>
<message><source>catalogue</source><translation>Katalog</translation></message>
<message><source>cells</source><translation>Zellen</translation></message>
<message><source>cells across</source><translation>Zellen quer</translation></message>
<message><source>cells along</source><translation>Zellen längs</translation></message>
<message><source>centre {0}</source><translation>{0} Mitte</translation></message>
<message><source>changeover</source><translation>Übergang</translation></message>
<message><source>characteristic value</source><translation>charakteristischer Wert</translation></message>
<message><source>characters in its limit states</source><translation>Zeichen in seinen Grenzzuständen</translation></message>
<message><source>checked</source><translation>geprüft</translation></message>
<message><source>checked on this mesh</source><translation>an diesem Netz geprüft</translation></message>
<message><source>checked {0}</source><translation>geprüft {0}</translation></message>
<message><source>circle</source><translation>Kreis</translation></message>
<message><source>collapse</source><translation>Kollaps</translation></message>
<message><source>collapse of {0}</source><translation>Kollaps: {0}</translation></message>
<message><source>collapsed</source><translation>kollabierten</translation></message>
<message><source>collapses</source><translation>kollabiert</translation></message>
<message><source>column</source><translation>Stütze</translation></message>
<message><source>column {0}</source><translation>Stütze {0}</translation></message>
<message><source>columns</source><translation>Stützen</translation></message>
<message><source>compression</source><translation>Druck</translation></message>
<message><source>compression capacity</source><translation>Drucktragfähigkeit</translation></message>
<message><source>constant</source><translation>konstant</translation></message>
<message><source>copies</source><translation>Kopien</translation></message>
<message><source>copies rho</source><translation>ρ der Kopien</translation></message>
<message><source>correlation</source><translation>Korrelation</translation></message>
<message><source>correlation of copies</source><translation>Korrelation der Kopien</translation></message>
<message><source>correlation of the group</source><translation>Korrelation der Gruppe</translation></message>
<message><source>correlation of {0}</source><translation>Korrelation von {0}</translation></message>
<message><source>correlations</source><translation>Korrelationen</translation></message>
<message><source>cost</source><translation>Kosten</translation></message>
<message><source>count</source><translation>Abzählen</translation></message>
<message><source>crack in fatigue</source><translation>durch Ermüdung reißen</translation></message>
<message><source>cracks through</source><translation>reißt durch</translation></message>
<message><source>curve</source><translation>Kurve</translation></message>
<message><source>da/dN = C ΔKᵐ, in mm a cycle and MPa √mm.</source><translation>da/dN = C ΔKᵐ, in mm je Lastwechsel und MPa √mm.</translation></message>
<message><source>damage; 1 is collapse</source><translation>Schädigung; 1 ist Kollaps</translation></message>
<message><source>deflection limit in {0}</source><translation>Verformungsgrenze in {0}</translation></message>
<message><source>deflection of node {0}</source><translation>Verformung von Knoten {0}</translation></message>
<message><source>density</source><translation>Dichte</translation></message>
<message><source>depth</source><translation>Höhe</translation></message>
<message><source>design point</source><translation>Bemessungspunkt</translation></message>
<message><source>design values</source><translation>Bemessungswerte</translation></message>
<message><source>design-point</source><translation>Bemessungspunkt</translation></message>
<message><source>design-points</source><translation>Bemessungspunkte</translation></message>
<message><source>deviation</source><translation>Standardabweichung</translation></message>
<message><source>did not shake down</source><translation>nicht einspielten</translation></message>
<message><source>discarded</source><translation>verworfen</translation></message>
<message><source>disputed</source><translation>strittig</translation></message>
<message><source>distribution</source><translation>Verteilung</translation></message>
<message><source>divisions</source><translation>Teilungen</translation></message>
<message><source>does not use the evidence</source><translation>nutzt die Beobachtungen nicht</translation></message>
<message><source>drawing</source><translation>Zeichnung</translation></message>
<message><source>ductile</source><translation>duktil</translation></message>
<message><source>each by itself</source><translation>jeder für sich</translation></message>
<message><source>earlier results</source><translation>frühere Ergebnisse</translation></message>
<message><source>eigenvalue</source><translation>Eigenwert</translation></message>
<message><source>elastic forces at this mechanism's design point</source><translation>elastische Schnittgrößen im Bemessungspunkt dieses Mechanismus</translation></message>
<message><source>elastic forces under the mean loads</source><translation>elastische Schnittgrößen unter mittleren Lasten</translation></message>
<message><source>element {0} is defined twice</source><translation>Element {0} ist zweimal definiert</translation></message>
<message><source>elements</source><translation>Elemente</translation></message>
<message><source>end</source><translation>Ende</translation></message>
<message><source>end capacity</source><translation>Tragfähigkeit am Ende</translation></message>
<message><source>entries that are copied with = are not read</source><translation>mit = kopierte Einträge werden nicht gelesen</translation></message>
<message><source>every pair</source><translation>jedes Paars</translation></message>
<message><source>expansion</source><translation>Wärmedehnung</translation></message>
<message><source>explored</source><translation>untersucht</translation></message>
<message><source>exponential</source><translation>exponentialverteilt</translation></message>
<message><source>external</source><translation>äußerlich</translation></message>
<message><source>external reference</source><translation>externe Referenz</translation></message>
<message><source>faces the other way than its neighbour, so a pressure has no one side</source><translation>ist anders orientiert als ihre Nachbarin, sodass ein Druck keine eindeutige Seite hat</translation></message>
<message><source>factor</source><translation>Faktor</translation></message>
<message><source>factor of {0}</source><translation>Faktor für {0}</translation></message>
<message><source>fail: {0}</source><translation>nicht erfüllt: {0}</translation></message>
<message><source>failed</source><translation>versagten</translation></message>
<message><source>failing to shake down</source><translation>ausbleibendes Einspielen</translation></message>
<message><source>failure (a deflection past its limit, or collapse)</source><translation>Versagen (Verformung über der Grenze oder Kollaps)</translation></message>
<message><source>failure (a formula below zero)</source><translation>Versagen (eine Formel unter null)</translation></message>
<message><source>failure elements</source><translation>Versagenselemente</translation></message>
<message><source>failure elements × variables</source><translation>Versagenselemente × Variablen</translation></message>
<message><source>failure tree</source><translation>Versagensbaum</translation></message>
<message><source>falling diagonal</source><translation>Diagonale fallend</translation></message>
<message><source>far {0}</source><translation>viel {0}</translation></message>
<message><source>fatigue</source><translation>Ermüdung</translation></message>
<message><source>fatigue approach</source><translation>Ermüdungsansatz</translation></message>
<message><source>fatigue of {0}</source><translation>Ermüdung von {0}</translation></message>
<message><source>first order: {0}</source><translation>I. Ordnung: {0}</translation></message>
<message><source>first-order</source><translation>erste Ordnung</translation></message>
<message><source>first-order theory, β {0} in second-order; {1}</source><translation>Theorie I. Ordnung, β {0} nach II. Ordnung; {1}</translation></message>
<message><source>first-order theory; {0}</source><translation>Theorie I. Ordnung; {0}</translation></message>
<message><source>first-order {0}</source><translation>{0} (I. Ordnung)</translation></message>
<message><source>first-order, not a bound</source><translation>erste Ordnung, keine Schranke</translation></message>
<message><source>first-order, {0}</source><translation>erste Ordnung, {0}</translation></message>
<message><source>fixed</source><translation>eingespannt</translation></message>
<message><source>fixed loads</source><translation>feste Lasten</translation></message>
<message><source>floor {0} beam</source><translation>Träger in Ebene {0}</translation></message>
<message><source>foot</source><translation>Fuß</translation></message>
<message><source>for {0}</source><translation>für {0}</translation></message>
<message><source>force</source><translation>Kraft</translation></message>
<message><source>forces at the ring's point</source><translation>Schnittgrößen am Punkt des Rings</translation></message>
<message><source>forces at this step's design point</source><translation>Schnittgrößen im Bemessungspunkt dieses Schritts</translation></message>
<message><source>formula</source><translation>Formel</translation></message>
<message><source>formula {0}</source><translation>Formel {0}</translation></message>
<message><source>fractile</source><translation>Fraktil</translation></message>
<message><source>frame</source><translation>Rahmen</translation></message>
<message><source>frechet</source><translation>Fréchet-verteilt</translation></message>
<message><source>free</source><translation>frei</translation></message>
<message><source>free-form surface</source><translation>Freiformfläche</translation></message>
<message><source>from</source><translation>von</translation></message>
<message><source>g at the
means</source><translation>g bei den
Mittelwerten</translation></message>
<message><source>gamma</source><translation>gammaverteilt</translation></message>
<message><source>given by</source><translation>Angabe</translation></message>
<message><source>given the evidence</source><translation>mit den Beobachtungen</translation></message>
<message><source>global stability</source><translation>Gesamtstabilität</translation></message>
<message><source>greatest</source><translation>Maximum</translation></message>
<message><source>greatest area</source><translation>max. Fläche</translation></message>
<message><source>group</source><translation>Gruppe</translation></message>
<message><source>groups</source><translation>Gruppen</translation></message>
<message><source>gumbel</source><translation>Gumbel-verteilt</translation></message>
<message><source>gumbel-min</source><translation>Gumbel-verteilt (Minima)</translation></message>
<message><source>hardening</source><translation>Verfestigung</translation></message>
<message><source>has '{0}', so its 'after_failure' must be '{1}'</source><translation>hat „{0}“, daher muss „after_failure“ „{1}“ sein</translation></message>
<message><source>has a 'least_area' above its 'greatest_area'</source><translation>hat „least_area“ über „greatest_area“</translation></message>
<message><source>has a 'range' whose low end is above its high end</source><translation>hat einen „range“, dessen unteres Ende über dem oberen liegt</translation></message>
<message><source>has a wall thicker than its radius</source><translation>hat eine Wand, die dicker als der Radius ist</translation></message>
<message><source>has an 'interaction', which needs it to be ductile</source><translation>hat eine „interaction“ und muss dafür duktil sein</translation></message>
<message><source>has no room for its web, flanges and root radius</source><translation>hat keinen Platz für Steg, Flansche und Ausrundung</translation></message>
<message><source>has sea states that together last more than all of the time</source><translation>hat Seegänge, die zusammen länger als die ganze Zeit dauern</translation></message>
<message><source>has too many entries</source><translation>hat zu viele Einträge</translation></message>
<message><source>head</source><translation>Kopf</translation></message>
<message><source>height</source><translation>Höhe</translation></message>
<message><source>hexahedron</source><translation>Hexaeder</translation></message>
<message><source>hidden</source><translation>verdeckt</translation></message>
<message><source>higher {0}</source><translation>{0} höher</translation></message>
<message><source>hold only the modes that are listed</source><translation>enthalten nur die aufgeführten Moden</translation></message>
<message><source>horizontal</source><translation>Horizontalstab</translation></message>
<message><source>imperfection</source><translation>Imperfektion</translation></message>
<message><source>impossible</source><translation>unmöglich</translation></message>
<message><source>in line {0} of {1}, {2}</source><translation>in Zeile {0} von {1}: {2}</translation></message>
<message><source>in line {0}, {1}</source><translation>in Zeile {0}: {1}</translation></message>
<message><source>in {0} iterations</source><translation>in {0} Iterationen</translation></message>
<message><source>incomplete</source><translation>unvollständig</translation></message>
<message><source>incomplete, {0} unexplored</source><translation>unvollständig, {0} nicht untersucht</translation></message>
<message><source>inertia exponent</source><translation>Exponent für I</translation></message>
<message><source>input/output error</source><translation>Ein-/Ausgabefehler</translation></message>
<message><source>instability</source><translation>Instabilität</translation></message>
<message><source>instability of {0}</source><translation>Instabilität: {0}</translation></message>
<message><source>intact</source><translation>intakt</translation></message>
<message><source>intact, {0}</source><translation>intakt, {0}</translation></message>
<message><source>integration</source><translation>Integration</translation></message>
<message><source>interaction</source><translation>Interaktion</translation></message>
<message><source>internal</source><translation>innerlich</translation></message>
<message><source>is a {0} and cannot have '{1}'</source><translation>ist vom Typ {0} und kann kein „{1}“ haben</translation></message>
<message><source>is a {0} and needs '{1}'</source><translation>ist vom Typ {0} und braucht „{1}“</translation></message>
<message><source>is degenerate: it has next to no area</source><translation>ist entartet: Sie hat fast keine Fläche</translation></message>
<message><source>is disconnected: no edges lead to the rest</source><translation>ist nicht verbunden: Keine Kante führt zum Rest</translation></message>
<message><source>is not valid</source><translation>ist ungültig</translation></message>
<message><source>is on a member and cannot have '{0}' without 'at'</source><translation>wirkt auf ein Bauteil und kann „{0}“ nicht ohne „at“ haben</translation></message>
<message><source>is the 'weight' of the whole structure and cannot have 'node' or 'member'</source><translation>ist das Gewicht („weight“) des ganzen Tragwerks und kann kein „node“ oder „member“ haben</translation></message>
<message><source>is there twice</source><translation>ist doppelt vorhanden</translation></message>
<message><source>is {0} after failure and needs '{1}'</source><translation>ist nach dem Versagen {0} und braucht „{1}“</translation></message>
<message><source>is {0} and cannot have 'bounds'</source><translation>ist {0} und kann keine „bounds“ haben</translation></message>
<message><source>is {0} and cannot have '{1}'</source><translation>ist {0} und kann kein „{1}“ haben</translation></message>
<message><source>is {0} and needs 'bounds'</source><translation>ist {0} und braucht „bounds“</translation></message>
<message><source>it did not converge</source><translation>sie konvergierte nicht</translation></message>
<message><source>it does not start with a group code</source><translation>sie beginnt nicht mit einem Gruppencode</translation></message>
<message><source>it has elements of the type {0}, which is not known</source><translation>es hat Elemente des unbekannten Typs {0}</translation></message>
<message><source>it has no POINTS</source><translation>POINTS fehlt</translation></message>
<message><source>it has no section ${0}</source><translation>der Abschnitt ${0} fehlt</translation></message>
<message><source>it has no supports</source><translation>es hat keine Auflager</translation></message>
<message><source>it has no triangles or quadrilaterals</source><translation>es hat keine Dreiecke oder Vierecke</translation></message>
<message><source>it has no triangles or quadrilaterals, only {0}</source><translation>es hat keine Dreiecke oder Vierecke, nur {0}</translation></message>
<message><source>it has the section ${0} twice</source><translation>der Abschnitt ${0} kommt zweimal vor</translation></message>
<message><source>it has {0} characters, and the limit is {1}</source><translation>er hat {0} Zeichen, die Grenze ist {1}</translation></message>
<message><source>it holds more than its counts announce</source><translation>es enthält mehr als angekündigt</translation></message>
<message><source>it is cut short</source><translation>die Datei ist abgeschnitten</translation></message>
<message><source>it is cut short before 'endsolid'</source><translation>die Datei bricht vor „endsolid“ ab</translation></message>
<message><source>it is cut short inside a part or an instance</source><translation>die Datei bricht in einem Teil oder einer Instanz ab</translation></message>
<message><source>it is cut short, or a count in it is wrong</source><translation>die Datei ist abgeschnitten, oder eine Anzahl darin ist falsch</translation></message>
<message><source>it is cut short, or a part of it is missing or out of place</source><translation>die Datei ist abgeschnitten, oder ein Teil fehlt oder steht falsch</translation></message>
<message><source>it is empty</source><translation>die Datei ist leer</translation></message>
<message><source>it is neither STL as text nor as long as binary STL with its number of facets</source><translation>es ist weder STL als Text noch so lang wie binäres STL mit dieser Facettenzahl</translation></message>
<message><source>it is nested too deeply, past the limit of {0}</source><translation>er ist tiefer als {0} geschachtelt</translation></message>
<message><source>it makes more triangles than the limit of {0}</source><translation>es ergibt mehr als die zulässigen {0} Dreiecke</translation></message>
<message><source>it makes {0} triangles, and the limit is {1}</source><translation>es ergibt {0} Dreiecke, die Grenze ist {1}</translation></message>
<message><source>iteration; β stands at each point</source><translation>Iteration; β steht an jedem Punkt</translation></message>
<message><source>iterations</source><translation>Iterationen</translation></message>
<message><source>its OFFSETS do not fit its CONNECTIVITY</source><translation>OFFSETS passt nicht zu CONNECTIVITY</translation></message>
<message><source>its cells and their types differ in number</source><translation>die Anzahl der Zellen und ihrer Typen ist verschieden</translation></message>
<message><source>its cells have no addresses; open it in a spreadsheet and save it</source><translation>die Zellen haben keine Adressen; öffnen und speichern Sie sie in einer Tabellenkalkulation</translation></message>
<message><source>its faces have no list of vertices</source><translation>die Flächen haben keine Liste von Ecken</translation></message>
<message><source>its header has no end</source><translation>der Kopf hat kein Ende</translation></message>
<message><source>its section ${0} has no end</source><translation>der Abschnitt ${0} hat kein Ende</translation></message>
<message><source>its suffix is not that of a known format</source><translation>die Endung gehört zu keinem bekannten Format</translation></message>
<message><source>joint</source><translation>Knoten</translation></message>
<message><source>keeps</source><translation>behält</translation></message>
<message><source>keeps its value</source><translation>behält ihren Wert</translation></message>
<message><source>lack of fit</source><translation>Passfehler</translation></message>
<message><source>lacks the model of a step</source><translation>hat für einen Schritt kein Modell</translation></message>
<message><source>last</source><translation>letzter</translation></message>
<message><source>layer {0}</source><translation>Layer {0}</translation></message>
<message><source>lean either way ({0})</source><translation>Neigung beidseitig ({0})</translation></message>
<message><source>least</source><translation>Minimum</translation></message>
<message><source>least area</source><translation>min. Fläche</translation></message>
<message><source>leave out</source><translation>auslassen</translation></message>
<message><source>left end</source><translation>linkes Ende</translation></message>
<message><source>left half</source><translation>linke Hälfte</translation></message>
<message><source>left leg</source><translation>Eckstiel links</translation></message>
<message><source>left with a residual strength</source><translation>mit Resttragfähigkeit</translation></message>
<message><source>left {0}</source><translation>{0} links</translation></message>
<message><source>length</source><translation>Länge</translation></message>
<message><source>less {0}</source><translation>weniger {0}</translation></message>
<message><source>level {0}</source><translation>Ebene {0}</translation></message>
<message><source>level {0}, approximate</source><translation>Stufe {0}, genähert</translation></message>
<message><source>levels</source><translation>Ebenen</translation></message>
<message><source>likeliest</source><translation>führend</translation></message>
<message><source>limit</source><translation>Traglast</translation></message>
<message><source>limit x</source><translation>Grenze x</translation></message>
<message><source>limit y</source><translation>Grenze y</translation></message>
<message><source>limit z</source><translation>Grenze z</translation></message>
<message><source>line</source><translation>Linie</translation></message>
<message><source>linear</source><translation>linear</translation></message>
<message><source>load</source><translation>Last</translation></message>
<message><source>load at</source><translation>Last bei</translation></message>
<message><source>load factor</source><translation>Lastfaktor</translation></message>
<message><source>load factor, at the means</source><translation>Lastfaktor, bei Mittelwerten</translation></message>
<message><source>load from</source><translation>Last von</translation></message>
<message><source>load to</source><translation>Last bis</translation></message>
<message><source>loads</source><translation>Lasten</translation></message>
<message><source>lognormal</source><translation>lognormalverteilt</translation></message>
<message><source>lost members to find Pf for</source><translation>Ausfälle, für die Pf bestimmt wird</translation></message>
<message><source>lower</source><translation>unten</translation></message>
<message><source>lower bound</source><translation>untere Schranke</translation></message>
<message><source>lower bound on Pf</source><translation>untere Schranke für Pf</translation></message>
<message><source>lower end</source><translation>unteres Ende</translation></message>
<message><source>lower half</source><translation>untere Hälfte</translation></message>
<message><source>lower {0}</source><translation>{0} niedriger</translation></message>
<message><source>m = n − r = {0} − {1} = {2} fundamental mechanisms, {3} of them at joints.</source><translation>m = n − r = {0} − {1} = {2} Grundmechanismen, davon {3} an Knoten.</translation></message>
<message><source>mean</source><translation>Mittelwert</translation></message>
<message><source>mean of {0}</source><translation>Mittelwert von {0}</translation></message>
<message><source>means</source><translation>Mittelwerte</translation></message>
<message><source>mechanism</source><translation>Mechanismus</translation></message>
<message><source>mechanisms</source><translation>Mechanismen</translation></message>
<message><source>mechanisms to branch from</source><translation>Mechanismen zum Verzweigen</translation></message>
<message><source>median</source><translation>Median</translation></message>
<message><source>meets the target of {0}</source><translation>erreicht das Ziel {0}</translation></message>
<message><source>meets {0}</source><translation>erreicht {0}</translation></message>
<message><source>member</source><translation>Bauteil</translation></message>
<message><source>member forces to analyse</source><translation>zu berechnende Schnittgrößen</translation></message>
<message><source>member forces × load variables</source><translation>Schnittgrößen × Lastvariablen</translation></message>
<message><source>member {0}</source><translation>Bauteil {0}</translation></message>
<message><source>members</source><translation>Bauteile</translation></message>
<message><source>members {0}</source><translation>Bauteile {0}</translation></message>
<message><source>merge within</source><translation>verschmelzen bis</translation></message>
<message><source>method</source><translation>Verfahren</translation></message>
<message><source>middle</source><translation>Mitte</translation></message>
<message><source>mixed</source><translation>gemischt</translation></message>
<message><source>mode</source><translation>Modus</translation></message>
<message><source>mode {0}</source><translation>Modus {0}</translation></message>
<message><source>model</source><translation>Modell</translation></message>
<message><source>modes</source><translation>Moden</translation></message>
<message><source>modes {0}</source><translation>Modi {0}</translation></message>
<message><source>moment</source><translation>Moment</translation></message>
<message><source>moment exponent</source><translation>Exponent für Mp</translation></message>
<message><source>moment x</source><translation>Moment x</translation></message>
<message><source>moment y</source><translation>Moment y</translation></message>
<message><source>monte-carlo</source><translation>Monte Carlo</translation></message>
<message><source>more</source><translation>mehr</translation></message>
<message><source>more {0}</source><translation>mehr {0}</translation></message>
<message><source>most</source><translation>max.</translation></message>
<message><source>must be '{0}' or a whole number from 1</source><translation>muss „{0}“ oder eine ganze Zahl ab 1 sein</translation></message>
<message><source>must be a finite number</source><translation>muss eine endliche Zahl sein</translation></message>
<message><source>must be a list</source><translation>muss eine Liste sein</translation></message>
<message><source>must be a number</source><translation>muss eine Zahl sein</translation></message>
<message><source>must be a number, a variable's name, or a variable with a factor</source><translation>muss eine Zahl, ein Variablenname oder eine Variable mit Faktor sein</translation></message>
<message><source>must be a whole number</source><translation>muss eine ganze Zahl sein</translation></message>
<message><source>must be an object in braces</source><translation>muss ein Objekt in geschweiften Klammern sein</translation></message>
<message><source>must be at least {0}</source><translation>muss mindestens {0} sein</translation></message>
<message><source>must be at most {0}</source><translation>darf höchstens {0} sein</translation></message>
<message><source>must be greater than 0</source><translation>muss größer als 0 sein</translation></message>
<message><source>must be greater than {0}</source><translation>muss größer als {0} sein</translation></message>
<message><source>must be less than {0}</source><translation>muss kleiner als {0} sein</translation></message>
<message><source>must be smaller than {0}</source><translation>muss kleiner als {0} sein</translation></message>
<message><source>must be text</source><translation>muss Text sein</translation></message>
<message><source>must be {0}</source><translation>muss {0} sein</translation></message>
<message><source>must have just {0} to be of the kind {1}</source><translation>muss genau {0} haben, um von der Art {1} zu sein</translation></message>
<message><source>must not be empty</source><translation>darf nicht leer sein</translation></message>
<message><source>must start before it ends in 'over'</source><translation>muss in „over“ vor dem Ende beginnen</translation></message>
<message><source>name</source><translation>Name</translation></message>
<message><source>name of limit state {0}</source><translation>Name von Grenzzustand {0}</translation></message>
<message><source>needs 'axes' that are not parallel, and then no 'angle'</source><translation>braucht nicht parallele „axes“ und dann kein „angle“</translation></message>
<message><source>needs 'cells' of three or four nodes each</source><translation>braucht „cells“ mit je drei oder vier Knoten</translation></message>
<message><source>needs a c.o.v. of at most 20</source><translation>braucht einen Variationskoeffizienten von höchstens 20</translation></message>
<message><source>needs a deviation below {0} within its bounds</source><translation>braucht in diesen Grenzen eine Standardabweichung unter {0}</translation></message>
<message><source>needs a lower and an upper bound with the mean between them</source><translation>braucht eine untere und eine obere Grenze mit dem Mittelwert dazwischen</translation></message>
<message><source>needs a positive mean</source><translation>braucht einen positiven Mittelwert</translation></message>
<message><source>needs a sea state with a stress</source><translation>braucht einen Seegang mit einer Spannung</translation></message>
<message><source>needs a shape above 2 to have a deviation</source><translation>braucht für eine Standardabweichung eine Form über 2</translation></message>
<message><source>needs a smaller deviation, or wider bounds</source><translation>braucht eine kleinere Standardabweichung oder weitere Grenzen</translation></message>
<message><source>needs either 'constant' for an S–N curve or 'crack' for Paris's law, and only one of them</source><translation>braucht entweder „constant“ für eine Wöhlerlinie oder „crack“ für das Paris-Gesetz, nicht beides</translation></message>
<message><source>needs either 'node', 'member' or 'shell', and only one of them</source><translation>braucht genau eines von „node“, „member“ und „shell“</translation></message>
<message><source>needs either 'std' or 'cov', and only one of them</source><translation>braucht entweder „std“ oder „cov“, nicht beides</translation></message>
<message><source>needs its mean between its bounds</source><translation>braucht einen Mittelwert zwischen den Grenzen</translation></message>
<message><source>needs positive shapes</source><translation>braucht positive Formparameter</translation></message>
<message><source>needs two entries, or in space three</source><translation>braucht zwei Einträge, im Raum drei</translation></message>
<message><source>needs two or more different names in 'between'</source><translation>braucht mindestens zwei verschiedene Namen in „between“</translation></message>
<message><source>negative bending</source><translation>negative Biegung</translation></message>
<message><source>negative deflection</source><translation>negative Verformung</translation></message>
<message><source>never</source><translation>nie</translation></message>
<message><source>new design</source><translation>neuer Entwurf</translation></message>
<message><source>new each year</source><translation>jedes Jahr neu</translation></message>
<message><source>new every {0} years</source><translation>alle {0} Jahre neu</translation></message>
<message><source>next: β {0}</source><translation>nächstes: β {0}</translation></message>
<message><source>no further failure</source><translation>kein weiteres Versagen</translation></message>
<message><source>no load</source><translation>keine Last</translation></message>
<message><source>no probability</source><translation>keine Wahrscheinlichkeit</translation></message>
<message><source>no sample failed</source><translation>keine Stichprobe versagte</translation></message>
<message><source>no useful accuracy</source><translation>keine brauchbare Genauigkeit</translation></message>
<message><source>node</source><translation>Knoten</translation></message>
<message><source>node {0}</source><translation>Knoten {0}</translation></message>
<message><source>node {0} has a support or a limit</source><translation>Knoten {0} hat ein Auflager oder eine Grenze</translation></message>
<message><source>node {0} is defined twice</source><translation>Knoten {0} ist zweimal definiert</translation></message>
<message><source>node {0}: {1} [{2}]</source><translation>Knoten {0}: {1} [{2}]</translation></message>
<message><source>node {0}: −{1} [{2}]</source><translation>Knoten {0}: −{1} [{2}]</translation></message>
<message><source>nodes</source><translation>Knoten</translation></message>
<message><source>nodes are read in rectangular or cylindrical coordinates only</source><translation>Knoten werden nur in kartesischen oder Zylinderkoordinaten gelesen</translation></message>
<message><source>nodes {0}</source><translation>Knoten {0}</translation></message>
<message><source>nominal value</source><translation>Nennwert</translation></message>
<message><source>none</source><translation>keine</translation></message>
<message><source>none of its cells has an area</source><translation>keine Zelle hat eine Fläche</translation></message>
<message><source>none of these modes</source><translation>keiner dieser Moden</translation></message>
<message><source>none suffices</source><translation>keiner genügt</translation></message>
<message><source>normal</source><translation>normalverteilt</translation></message>
<message><source>not above</source><translation>nicht über</translation></message>
<message><source>not comparable</source><translation>nicht vergleichbar</translation></message>
<message><source>not converged</source><translation>nicht konvergiert</translation></message>
<message><source>not explored so far</source><translation>bisher nicht untersucht</translation></message>
<message><source>not fully screened</source><translation>nicht ganz geprüft</translation></message>
<message><source>not given</source><translation>nicht angegeben</translation></message>
<message><source>not needed</source><translation>nicht nötig</translation></message>
<message><source>not of collapse</source><translation>nicht für Kollaps</translation></message>
<message><source>not proved</source><translation>nicht bewiesen</translation></message>
<message><source>numbers of the type '{0}' are not read</source><translation>Zahlen vom Typ „{0}“ werden nicht gelesen</translation></message>
<message><source>of</source><translation>von</translation></message>
<message><source>of the selected mode</source><translation>des gewählten Modus</translation></message>
<message><source>of the system</source><translation>des Systems</translation></message>
<message><source>of what</source><translation>wovon</translation></message>
<message><source>on a member</source><translation>auf einem Bauteil</translation></message>
<message><source>on a node</source><translation>an einem Knoten</translation></message>
<message><source>on a shell</source><translation>auf einer Schale</translation></message>
<message><source>on the 5% fractile of a strength, and the 95% fractile of a load</source><translation>auf das 5%-Fraktil eines Widerstands und das 95%-Fraktil einer Last</translation></message>
<message><source>on the planes of the listed modes</source><translation>auf den Ebenen der aufgeführten Moden</translation></message>
<message><source>on {0}</source><translation>auf {0}</translation></message>
<message><source>one year</source><translation>ein Jahr</translation></message>
<message><source>only OFF as text, with three coordinates, is read</source><translation>nur OFF als Text mit drei Koordinaten wird gelesen</translation></message>
<message><source>only a bound</source><translation>nur eine Schranke</translation></message>
<message><source>only versions 2, 4.0 and 4.1 of Gmsh's format are read</source><translation>nur die Versionen 2, 4.0 und 4.1 des Gmsh-Formats werden gelesen</translation></message>
<message><source>or</source><translation>oder</translation></message>
<message><source>outside</source><translation>außerhalb</translation></message>
<message><source>own weight</source><translation>Eigengewicht</translation></message>
<message><source>panel {0}</source><translation>Feld {0}</translation></message>
<message><source>panels</source><translation>Felder</translation></message>
<message><source>parameter</source><translation>Parameter</translation></message>
<message><source>part 2, live load</source><translation>Teil 2, Nutzlast</translation></message>
<message><source>part 2, self-weight</source><translation>Teil 2, Eigengewicht</translation></message>
<message><source>part 2, snow</source><translation>Teil 2, Schnee</translation></message>
<message><source>part 2, wind</source><translation>Teil 2, Wind</translation></message>
<message><source>part 3, model uncertainties</source><translation>Teil 3, Modellunsicherheiten</translation></message>
<message><source>part 3, structural steel</source><translation>Teil 3, Baustahl</translation></message>
<message><source>pass: {0}</source><translation>erfüllt: {0}</translation></message>
<message><source>passed a deflection limit or collapsed</source><translation>eine Verformungsgrenze überschritten oder kollabierten</translation></message>
<message><source>path</source><translation>Pfad</translation></message>
<message><source>paths</source><translation>Pfade</translation></message>
<message><source>per unit of the variable; bars are per deviation</source><translation>je Einheit der Variablen; Balken je Standardabweichung</translation></message>
<message><source>period</source><translation>Zeitraum</translation></message>
<message><source>physical space</source><translation>Originalraum</translation></message>
<message><source>pinned</source><translation>gelenkig</translation></message>
<message><source>pipe</source><translation>Rohr</translation></message>
<message><source>plane, or its first variable</source><translation>Ebene oder ihre erste Variable</translation></message>
<message><source>plate</source><translation>Platte</translation></message>
<message><source>point</source><translation>Punkt</translation></message>
<message><source>polygon</source><translation>Polygon</translation></message>
<message><source>positive bending</source><translation>positive Biegung</translation></message>
<message><source>positive deflection</source><translation>positive Verformung</translation></message>
<message><source>post</source><translation>Pfosten</translation></message>
<message><source>preset</source><translation>Vorgabe</translation></message>
<message><source>pressure</source><translation>Druck</translation></message>
<message><source>prism</source><translation>Prisma</translation></message>
<message><source>probability</source><translation>Wahrscheinlichkeit</translation></message>
<message><source>problems</source><translation>Probleme</translation></message>
<message><source>pruned</source><translation>abgeschnitten</translation></message>
<message><source>pyramid</source><translation>Pyramide</translation></message>
<message><source>quadrilateral</source><translation>Viereck</translation></message>
<message><source>quantity</source><translation>Größe</translation></message>
<message><source>qx (right)</source><translation>qx (rechts)</translation></message>
<message><source>qx at end</source><translation>qx am Ende</translation></message>
<message><source>qx end</source><translation>qx Ende</translation></message>
<message><source>qy (up)</source><translation>qy (oben)</translation></message>
<message><source>qy at end</source><translation>qy am Ende</translation></message>
<message><source>qy end</source><translation>qy Ende</translation></message>
<message><source>qz at end</source><translation>qz am Ende</translation></message>
<message><source>qz end</source><translation>qz Ende</translation></message>
<message><source>radius</source><translation>Radius</translation></message>
<message><source>rafter</source><translation>Dachriegel</translation></message>
<message><source>rafters</source><translation>Dachriegel</translation></message>
<message><source>random</source><translation>zufällig</translation></message>
<message><source>range</source><translation>Bereich</translation></message>
<message><source>range from</source><translation>Bereich von</translation></message>
<message><source>range high</source><translation>Bereich bis</translation></message>
<message><source>range low</source><translation>Bereich von</translation></message>
<message><source>range to</source><translation>Bereich bis</translation></message>
<message><source>rank</source><translation>Rang</translation></message>
<message><source>ratcheting</source><translation>fortschreitende Plastizierung</translation></message>
<message><source>reaches its limit</source><translation>erreicht die Grenze</translation></message>
<message><source>rectangle</source><translation>Rechteck</translation></message>
<message><source>reference period</source><translation>Bezugszeitraum</translation></message>
<message><source>release at {0}</source><translation>Gelenk: {0}</translation></message>
<message><source>released</source><translation>Gelenk</translation></message>
<message><source>remove a sea state</source><translation>Seegang entfernen</translation></message>
<message><source>remove test {0}</source><translation>Versuch {0} entfernen</translation></message>
<message><source>residual</source><translation>Rest</translation></message>
<message><source>resistance</source><translation>Widerstand</translation></message>
<message><source>results</source><translation>Ergebnisse</translation></message>
<message><source>right end</source><translation>rechtes Ende</translation></message>
<message><source>right half</source><translation>rechte Hälfte</translation></message>
<message><source>right leg</source><translation>Eckstiel rechts</translation></message>
<message><source>right {0}</source><translation>{0} rechts</translation></message>
<message><source>rings</source><translation>Ringe</translation></message>
<message><source>rise</source><translation>Stich</translation></message>
<message><source>rising diagonal</source><translation>Diagonale steigend</translation></message>
<message><source>roller</source><translation>verschieblich</translation></message>
<message><source>roof</source><translation>Dach</translation></message>
<message><source>roof beam</source><translation>Dachträger</translation></message>
<message><source>rotation</source><translation>Drehung</translation></message>
<message><source>rotation of joint {0}</source><translation>Drehung von Knoten {0}</translation></message>
<message><source>rupture</source><translation>Bruch</translation></message>
<message><source>ruptures</source><translation>reißt</translation></message>
<message><source>ruptures at</source><translation>reißt bei</translation></message>
<message><source>safe</source><translation>sicher</translation></message>
<message><source>sampled, c.o.v. {0}</source><translation>simuliert, VarK {0}</translation></message>
<message><source>samples</source><translation>Stichproben</translation></message>
<message><source>sea state {0} {1}</source><translation>Seegang {0} {1}</translation></message>
<message><source>second order: peak {0}</source><translation>II. Ordnung: Maximum {0}</translation></message>
<message><source>second variable</source><translation>zweite Variable</translation></message>
<message><source>second-order</source><translation>II. Ordnung</translation></message>
<message><source>second-order analysis</source><translation>Theorie II. Ordnung</translation></message>
<message><source>second-order forces at this step</source><translation>Schnittgrößen II. Ordnung in diesem Schritt</translation></message>
<message><source>second-order theory</source><translation>Theorie II. Ordnung</translation></message>
<message><source>second-order {0}</source><translation>{0} (II. Ordnung)</translation></message>
<message><source>second-order, checked</source><translation>II. Ordnung, geprüft</translation></message>
<message><source>second-order, no probability</source><translation>II. Ordnung, keine Wahrscheinlichkeit</translation></message>
<message><source>second-order, {0}</source><translation>II. Ordnung, {0}</translation></message>
<message><source>section</source><translation>Querschnitt</translation></message>
<message><source>section {0}</source><translation>Querschnitt {0}</translation></message>
<message><source>sections</source><translation>Querschnitte</translation></message>
<message><source>sections {0}</source><translation>Querschnitte {0}</translation></message>
<message><source>sectors</source><translation>Sektoren</translation></message>
<message><source>selection</source><translation>Auswahl</translation></message>
<message><source>self-weight</source><translation>Eigengewicht</translation></message>
<message><source>service life, years</source><translation>Nutzungsdauer, Jahre</translation></message>
<message><source>settlement</source><translation>Setzung</translation></message>
<message><source>shakedown</source><translation>Einspielen</translation></message>
<message><source>shakes down</source><translation>spielt ein</translation></message>
<message><source>shape</source><translation>Form</translation></message>
<message><source>sharing</source><translation>Nutzung</translation></message>
<message><source>shell</source><translation>Schale</translation></message>
<message><source>shell {0}</source><translation>Schale {0}</translation></message>
<message><source>shells</source><translation>Schalen</translation></message>
<message><source>shells {0}</source><translation>Schalen {0}</translation></message>
<message><source>simulation</source><translation>Simulation</translation></message>
<message><source>size of the load</source><translation>Betrag der Last</translation></message>
<message><source>slide along {0}</source><translation>entlang {0} gleiten</translation></message>
<message><source>slider of the {0}</source><translation>Regler: {0}</translation></message>
<message><source>span</source><translation>Feld</translation></message>
<message><source>spans</source><translation>Felder</translation></message>
<message><source>spring</source><translation>Feder</translation></message>
<message><source>spring in {0}</source><translation>Feder in {0}</translation></message>
<message><source>spring rotation</source><translation>Drehfeder</translation></message>
<message><source>spring x</source><translation>Feder x</translation></message>
<message><source>spring y</source><translation>Feder y</translation></message>
<message><source>spurious</source><translation>Scheinpunkt</translation></message>
<message><source>stability</source><translation>Stabilität</translation></message>
<message><source>stages to analyse</source><translation>zu berechnende Zustände</translation></message>
<message><source>stands with {0} failed</source><translation>steht noch; versagt: {0}</translation></message>
<message><source>start</source><translation>Anfang</translation></message>
<message><source>stays elastic</source><translation>bleibt elastisch</translation></message>
<message><source>steady</source><translation>konstant</translation></message>
<message><source>step in x</source><translation>Schritt in x</translation></message>
<message><source>step in y</source><translation>Schritt in y</translation></message>
<message><source>steps</source><translation>Schritte</translation></message>
<message><source>stiffness</source><translation>Steifigkeit</translation></message>
<message><source>still stands</source><translation>steht noch</translation></message>
<message><source>storey {0}</source><translation>Geschoss {0}</translation></message>
<message><source>storeys</source><translation>Geschosse</translation></message>
<message><source>strength</source><translation>Widerstand</translation></message>
<message><source>stress</source><translation>Spannung</translation></message>
<message><source>stronger {0}</source><translation>{0} stärker</translation></message>
<message><source>superelements and modules, which have coordinates of their own, are not read</source><translation>Superelemente und Module mit eigenen Koordinaten werden nicht gelesen</translation></message>
<message><source>support</source><translation>Auflager</translation></message>
<message><source>support in {0}</source><translation>Auflager in {0}</translation></message>
<message><source>supports</source><translation>Auflager</translation></message>
<message><source>sure not to shake down</source><translation>spielt sicher nicht ein</translation></message>
<message><source>sure to buckle</source><translation>knickt sicher</translation></message>
<message><source>sure to collapse</source><translation>kollabiert sicher</translation></message>
<message><source>sure to fail</source><translation>versagt sicher</translation></message>
<message><source>sure to pass a deflection limit or to collapse</source><translation>überschreitet sicher eine Verformungsgrenze oder kollabiert</translation></message>
<message><source>sway</source><translation>Seitenverschiebung</translation></message>
<message><source>sway imperfection</source><translation>Schiefstellung</translation></message>
<message><source>sway of all storeys</source><translation>Verschiebung aller Geschosse</translation></message>
<message><source>sway of both storeys</source><translation>Verschiebung beider Geschosse</translation></message>
<message><source>sway of storey {0}</source><translation>Verschiebung von Geschoss {0}</translation></message>
<message><source>sway of storeys {0}</source><translation>Verschiebung der Geschosse {0}</translation></message>
<message><source>sway of storeys {0}–{1}</source><translation>Verschiebung der Geschosse {0}–{1}</translation></message>
<message><source>sway of the frame</source><translation>Verschiebung des Rahmens</translation></message>
<message><source>sweep {0}</source><translation>Studie: {0}</translation></message>
<message><source>system</source><translation>System</translation></message>
<message><source>table of {0}</source><translation>Tabelle: {0}</translation></message>
<message><source>take each curved face of the limit state for its tangent plane, and hold only the modes that are listed</source><translation>ersetzen jede gekrümmte Fläche des Grenzzustands durch ihre Tangentialebene und enthalten nur die aufgeführten Moden</translation></message>
<message><source>take each curved limit state for its tangent plane</source><translation>ersetzen jeden gekrümmten Grenzzustand durch seine Tangentialebene</translation></message>
<message><source>take each listed path for one plane, whichever element would fail first</source><translation>ersetzen jeden aufgeführten Pfad durch eine Ebene, gleich welches Element zuerst versagt</translation></message>
<message><source>take each margin as flat, and let a capacity fall below zero</source><translation>nehmen jeden Sicherheitsabstand als eben an und lassen negative Tragfähigkeiten zu</translation></message>
<message><source>takes one value of each variable</source><translation>nimmt von jeder Variablen einen Wert</translation></message>
<message><source>target</source><translation>Ziel</translation></message>
<message><source>target not reached</source><translation>Ziel nicht erreicht</translation></message>
<message><source>target {0}</source><translation>Ziel {0}</translation></message>
<message><source>target β</source><translation>Ziel-β</translation></message>
<message><source>target β = {0}</source><translation>Ziel-β = {0}</translation></message>
<message><source>target β; the others are approximate</source><translation>Ziel-β; die anderen sind genähert</translation></message>
<message><source>targets of the codes</source><translation>Ziele der Normen</translation></message>
<message><source>temperature</source><translation>Temperatur</translation></message>
<message><source>temperature difference</source><translation>Temperaturdifferenz</translation></message>
<message><source>template</source><translation>Vorlage</translation></message>
<message><source>tension</source><translation>Zug</translation></message>
<message><source>tension capacity</source><translation>Zugtragfähigkeit</translation></message>
<message><source>test</source><translation>Versuch</translation></message>
<message><source>tetrahedron</source><translation>Tetraeder</translation></message>
<message><source>the Gumbel form of the pressure</source><translation>die Gumbel-Form des Drucks</translation></message>
<message><source>the Gumbel form of the product</source><translation>die Gumbel-Form des Produkts</translation></message>
<message><source>the c.o.v., which the code leaves to local records</source><translation>der Variationskoeffizient, den der Code örtlichen Messreihen überlässt</translation></message>
<message><source>the cell with a corner at ({0}, {1}, {2}) crosses itself</source><translation>die Zelle mit einer Ecke bei ({0}, {1}, {2}) schneidet sich selbst</translation></message>
<message><source>the coordinate system {0} is defined twice</source><translation>das Koordinatensystem {0} ist zweimal definiert</translation></message>
<message><source>the coordinate system {0} is not defined, or rests on itself</source><translation>das Koordinatensystem {0} ist nicht definiert oder beruht auf sich selbst</translation></message>
<message><source>the coordinate system {0} lacks its third point</source><translation>dem Koordinatensystem {0} fehlt der dritte Punkt</translation></message>
<message><source>the copies of {0}</source><translation>den Kopien von {0}</translation></message>
<message><source>the end of a path</source><translation>das Ende eines Pfads</translation></message>
<message><source>the error {0}</source><translation>den Fehler {0}</translation></message>
<message><source>the figures, which are those commonly quoted</source><translation>die Zahlen, die den üblich zitierten entsprechen</translation></message>
<message><source>the figures, which the JCSS code itself does not give</source><translation>die Zahlen, die der JCSS-Code selbst nicht nennt</translation></message>
<message><source>the function '{0}' needs brackets round its argument</source><translation>die Funktion „{0}“ braucht Klammern um ihr Argument</translation></message>
<message><source>the function '{0}' takes one argument, not {1}</source><translation>die Funktion „{0}“ nimmt ein Argument, nicht {1}</translation></message>
<message><source>the included file '{0}' is not there</source><translation>die eingebundene Datei „{0}“ fehlt</translation></message>
<message><source>the instance {0} is defined twice</source><translation>die Instanz {0} ist zweimal definiert</translation></message>
<message><source>the instance {0} is of the part '{1}', which is not defined</source><translation>die Instanz {0} gehört zum nicht definierten Teil „{1}“</translation></message>
<message><source>the intact structure</source><translation>das intakte Tragwerk</translation></message>
<message><source>the likeliest values at failure; bars are deviations from the mean</source><translation>die wahrscheinlichsten Werte beim Versagen; Balken sind Standardabweichungen vom Mittelwert</translation></message>
<message><source>the likeliest {0} of {1} modes</source><translation>die wahrscheinlichsten {0} von {1} Moden</translation></message>
<message><source>the limit state has no gradient at its start</source><translation>der Grenzzustand hat am Start keinen Gradienten</translation></message>
<message><source>the load on node {0} needs its node</source><translation>die Last auf Knoten {0} braucht ihren Knoten</translation></message>
<message><source>the lowest eigenvalue</source><translation>dem kleinsten Eigenwert</translation></message>
<message><source>the most correlated pair</source><translation>des am stärksten korrelierten Paars</translation></message>
<message><source>the number {0} is too large</source><translation>die Zahl {0} ist zu groß</translation></message>
<message><source>the one with {0} failed</source><translation>der nach Versagen von {0}</translation></message>
<message><source>the paths to these modes</source><translation>die Pfade zu diesen Moden</translation></message>
<message><source>the peak</source><translation>das Maximum</translation></message>
<message><source>the points of an axis or a coordinate system coincide or lie on one line</source><translation>die Punkte einer Achse oder eines Koordinatensystems fallen zusammen oder liegen auf einer Geraden</translation></message>
<message><source>the same stage as another branch</source><translation>derselbe Zustand wie ein anderer Zweig</translation></message>
<message><source>the self-weight</source><translation>das Eigengewicht</translation></message>
<message><source>the share of the uncertainty; blue resists, green loads</source><translation>der Anteil an der Unsicherheit; Blau widersteht, Grün belastet</translation></message>
<message><source>the squash load (no Wpl or no Mp)</source><translation>die plastische Normalkraft (kein Wpl oder Mp)</translation></message>
<message><source>the structure</source><translation>das Tragwerk</translation></message>
<message><source>the sway buckling length</source><translation>die Knicklänge des verschieblichen Systems</translation></message>
<message><source>the weak axis (no Iy or shape)</source><translation>die schwache Achse (kein Iy, keine Form)</translation></message>
<message><source>the whole structure</source><translation>das ganze Tragwerk</translation></message>
<message><source>the {0}</source><translation>{0}</translation></message>
<message><source>their temperatures differ</source><translation>ihre Temperaturen sind verschieden</translation></message>
<message><source>there is a deflection limit at {0}</source><translation>es gibt eine Verformungsgrenze ({0})</translation></message>
<message><source>there is a hinge at node {0}</source><translation>an Knoten {0} ist ein Gelenk</translation></message>
<message><source>there is no function '{0}' (a product needs *, and the functions are {1})</source><translation>es gibt keine Funktion „{0}“ (ein Produkt braucht *, und die Funktionen sind {1})</translation></message>
<message><source>there is no function '{0}' (did you mean '{1}'?)</source><translation>es gibt keine Funktion „{0}“ (meinten Sie „{1}“?)</translation></message>
<message><source>they differ in type, section, capacity or behaviour</source><translation>Typ, Querschnitt, Tragfähigkeit oder Verhalten sind verschieden</translation></message>
<message><source>thickness</source><translation>Dicke</translation></message>
<message><source>this design</source><translation>dieser Entwurf</translation></message>
<message><source>this mechanism</source><translation>dieser Mechanismus</translation></message>
<message><source>title</source><translation>Titel</translation></message>
<message><source>to</source><translation>bis</translation></message>
<message><source>too close to tell</source><translation>zu knapp</translation></message>
<message><source>too close to tell: target {0}</source><translation>zu knapp: Ziel {0}</translation></message>
<message><source>too few samples</source><translation>zu wenige Stichproben</translation></message>
<message><source>too high</source><translation>zu hoch</translation></message>
<message><source>too low</source><translation>zu niedrig</translation></message>
<message><source>too many paths for an estimate: {0}</source><translation>zu viele Pfade für eine Schätzung: {0}</translation></message>
<message><source>top chord</source><translation>Obergurt</translation></message>
<message><source>torsion</source><translation>Torsion</translation></message>
<message><source>total</source><translation>gesamt</translation></message>
<message><source>triangle</source><translation>Dreieck</translation></message>
<message><source>truncated-normal</source><translation>gestutzt normalverteilt</translation></message>
<message><source>tube</source><translation>Rohr</translation></message>
<message><source>turn about {0}</source><translation>um {0} drehen</translation></message>
<message><source>two different variables</source><translation>zwei verschiedene Variablen</translation></message>
<message><source>type</source><translation>Typ</translation></message>
<message><source>undefined</source><translation>nicht definiert</translation></message>
<message><source>unfinished</source><translation>unfertig</translation></message>
<message><source>uniform</source><translation>gleichverteilt</translation></message>
<message><source>unit of the drawing</source><translation>Einheit der Zeichnung</translation></message>
<message><source>unit of {0}</source><translation>Einheit der {0}</translation></message>
<message><source>unit weight</source><translation>Wichte</translation></message>
<message><source>units</source><translation>Einheiten</translation></message>
<message><source>unlimited</source><translation>unbegrenzt</translation></message>
<message><source>unloads</source><translation>wird entlastet</translation></message>
<message><source>unsafe: leaves out {0}</source><translation>unsicher: ohne {0}</translation></message>
<message><source>unstable {0}</source><translation>instabile {0}</translation></message>
<message><source>unzipping</source><translation>Unzipping</translation></message>
<message><source>upper</source><translation>oben</translation></message>
<message><source>upper bound</source><translation>obere Schranke</translation></message>
<message><source>upper bound on Pf</source><translation>obere Schranke für Pf</translation></message>
<message><source>upper end</source><translation>oberes Ende</translation></message>
<message><source>upper half</source><translation>obere Hälfte</translation></message>
<message><source>usual</source><translation>üblich</translation></message>
<message><source>value</source><translation>Wert</translation></message>
<message><source>values</source><translation>Werte</translation></message>
<message><source>variable</source><translation>Variable</translation></message>
<message><source>variable to correlate</source><translation>zu korrelierende Variable</translation></message>
<message><source>variable to vary</source><translation>zu ändernde Variable</translation></message>
<message><source>variables</source><translation>Variablen</translation></message>
<message><source>variables in its limit states</source><translation>Variablen in seinen Grenzzuständen</translation></message>
<message><source>variables in use, with their copies</source><translation>verwendete Variablen samt Kopien</translation></message>
<message><source>variables to analyse</source><translation>zu berechnende Variablen</translation></message>
<message><source>wall</source><translation>Wand</translation></message>
<message><source>was {0} before the last edit</source><translation>war {0} vor der letzten Änderung</translation></message>
<message><source>was {0} before the last {1} edits</source><translation>war {0} vor den letzten {1} Änderungen</translation></message>
<message><source>weak-axis buckling</source><translation>Knicken um die schwache Achse</translation></message>
<message><source>weaker {0}</source><translation>{0} schwächer</translation></message>
<message><source>weibull</source><translation>Weibull-verteilt</translation></message>
<message><source>weight</source><translation>Gewicht</translation></message>
<message><source>what drives it</source><translation>was maßgebend ist</translation></message>
<message><source>whole structure</source><translation>Gesamttragwerk</translation></message>
<message><source>width</source><translation>Breite</translation></message>
<message><source>with warnings</source><translation>mit Warnungen</translation></message>
<message><source>within</source><translation>innerhalb</translation></message>
<message><source>within its limits</source><translation>in seinen Grenzen</translation></message>
<message><source>within the groups' bounds</source><translation>in den Grenzen der Gruppen</translation></message>
<message><source>without a type</source><translation>ohne Typ</translation></message>
<message><source>without the evidence</source><translation>ohne die Beobachtungen</translation></message>
<message><source>working of the estimate</source><translation>Rechenweg der Schätzung</translation></message>
<message><source>year</source><translation>Jahr</translation></message>
<message><source>years</source><translation>Jahre</translation></message>
<message><source>years from the start</source><translation>Jahre ab Beginn</translation></message>
<message><source>yield</source><translation>Fließen</translation></message>
<message><source>yield stress</source><translation>Streckgrenze</translation></message>
<message><source>yields</source><translation>fließt</translation></message>
<message><source>{0}
class {1}</source><translation>{0}
Klasse {1}</translation></message>
<message><source>{0}
β = {1}. Click it to make it fail next.</source><translation>{0}
β = {1}. Ein Klick lässt es als Nächstes versagen.</translation></message>
<message><source>{0} (model-translated)</source><translation>{0} (von einem Sprachmodell übersetzt)</translation></message>
<message><source>{0} (β = {1}, central load factor {2})</source><translation>{0} (β = {1}, zentraler Lastfaktor {2})</translation></message>
<message><source>{0} = {1}, fixed</source><translation>{0} = {1}, fest</translation></message>
<message><source>{0} A mechanism within {1} of the lowest mode's β is kept all the same.</source><translation>{0} Ein Mechanismus im Abstand {1} vom kleinsten β der Moden wird dennoch behalten.</translation></message>
<message><source>{0} It is that of the model with the value found.</source><translation>{0} Sie gilt für das Modell mit dem gefundenen Wert.</translation></message>
<message><source>{0} It is that of the new design, which is a local optimum.</source><translation>{0} Sie gilt für den neuen Entwurf, ein lokales Optimum.</translation></message>
<message><source>{0} It is {1} {2} across, and is added to the open drawing.</source><translation>{0} Sie misst {1} {2} und wird der offenen Zeichnung hinzugefügt.</translation></message>
<message><source>{0} It is {1} {2} across.</source><translation>{0} Sie misst {1} {2}.</translation></message>
<message><source>{0} It leaves out {1}, so the real structure is less safe.</source><translation>{0} Nicht erfasst: {1}; das wirkliche Tragwerk ist daher weniger sicher.</translation></message>
<message><source>{0} Loads and strengths are set, so it can be run at once.</source><translation>{0} Lasten und Widerstände sind gesetzt; Sie können sofort rechnen.</translation></message>
<message><source>{0} One yield stress gives all of it the first beam's plastic moment.</source><translation>{0} Eine Streckgrenze gibt allem das plastische Moment des ersten Trägers.</translation></message>
<message><source>{0} accounts for {1} of the uncertainty in whether the system fails, to first order. Click for all.</source><translation>{0} verursacht in erster Ordnung {1} der Unsicherheit, ob das System versagt. Klicken zeigt alle.</translation></message>
<message><source>{0} and rising</source><translation>{0}, steigend</translation></message>
<message><source>{0} and {1}</source><translation>{0} und {1}</translation></message>
<message><source>{0} and {1} are correlated, so they must have the same period: each new value is independent of all that came before.</source><translation>{0} und {1} sind korreliert und brauchen daher denselben Zeitraum: Jeder neue Wert ist von allen früheren unabhängig.</translation></message>
<message><source>{0} are {1}</source><translation>{0} sind {1}</translation></message>
<message><source>{0} at node {1}</source><translation>{0} an Knoten {1}</translation></message>
<message><source>{0} bars</source><translation>{0} Stäbe</translation></message>
<message><source>{0} beams</source><translation>{0} Träger</translation></message>
<message><source>{0} by {1} against {2}.</source><translation>{0} nach {1} über {2}.</translation></message>
<message><source>{0} can move without straining any member; node {1} is free in {2}</source><translation>Bewegung ohne Verzerrung eines Bauteils ist möglich ({0}); Knoten {1} ist in {2} frei</translation></message>
<message><source>{0} can turn without straining any member; nothing holds the rotation of node {1} about {2}</source><translation>Drehung ohne Verzerrung eines Bauteils ist möglich ({0}); nichts hält Knoten {1} gegen Drehung um {2}</translation></message>
<message><source>{0} can {1}</source><translation>es ist möglich, dass {0} {1}</translation></message>
<message><source>{0} cells and {1} nodes.</source><translation>{0} Zellen und {1} Knoten.</translation></message>
<message><source>{0} cells were read as steel, as thick as the file says</source><translation>{0} Zellen wurden als Stahl gelesen, mit den Dicken der Datei</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick</source><translation>{0} Zellen wurden als Stahl gelesen, {1} {2} dick</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick where the file gives no thickness</source><translation>{0} Zellen wurden als Stahl gelesen, {1} {2} dick, wo die Datei keine Dicke nennt</translation></message>
<message><source>{0} columns</source><translation>{0} Stützen</translation></message>
<message><source>{0} copy</source><translation>{0} Kopie</translation></message>
<message><source>{0} does not state its unit of length; give it with --unit.</source><translation>{0} nennt keine Längeneinheit; geben Sie sie mit --unit an.</translation></message>
<message><source>{0} elements fail</source><translation>{0} Elemente versagen</translation></message>
<message><source>{0} gets a mean of {1} and a deviation of {2}, which statistical uncertainty has widened by {3}. It matches Student's distribution at the median and at the design value, {4}, and is an approximation elsewhere: Student's 5% fractile is {5}.</source><translation>{0} erhält den Mittelwert {1} und die Standardabweichung {2}, die die statistische Unsicherheit um {3} vergrößert hat. Das stimmt mit der Student-Verteilung im Median und im Bemessungswert {4} überein und ist sonst eine Näherung: Deren 5%-Fraktil ist {5}.</translation></message>
<message><source>{0} give too little to screen for {1}.</source><translation>{0} enthalten zu wenig, um {1} zu prüfen.</translation></message>
<message><source>{0} has a quotation mark that is never closed.</source><translation>{0} hat ein nicht geschlossenes Anführungszeichen.</translation></message>
<message><source>{0} has a value under no header.</source><translation>{0} hat einen Wert ohne Spaltenkopf.</translation></message>
<message><source>{0} has a value under no header; a number with a decimal comma needs quotes.</source><translation>{0} hat einen Wert ohne Spaltenkopf; eine Zahl mit Dezimalkomma braucht Anführungszeichen.</translation></message>
<message><source>{0} has an unknown key '{1}'.</source><translation>{0} hat den unbekannten Schlüssel „{1}“.</translation></message>
<message><source>{0} has an unknown key '{1}'; did you mean '{2}'?</source><translation>{0} hat den unbekannten Schlüssel „{1}“; meinten Sie „{2}“?</translation></message>
<message><source>{0} has format version {1}, which needs a newer StructRel.</source><translation>{0} hat die Formatversion {1} und braucht ein neueres StructRel.</translation></message>
<message><source>{0} has no header row that names the columns of a table, such as id, x, y for nodes.</source><translation>{0} hat keine Kopfzeile mit den Spalten einer Tabelle, etwa id, x, y für Knoten.</translation></message>
<message><source>{0} has no lines on the layer '{1}', only on {2}.</source><translation>{0} hat keine Linien auf dem Layer „{1}“, nur auf {2}.</translation></message>
<message><source>{0} has no value for '{1}'.</source><translation>{0} hat keinen Wert für „{1}“.</translation></message>
<message><source>{0} has the column '{1}' twice.</source><translation>{0} hat die Spalte „{1}“ zweimal.</translation></message>
<message><source>{0} in test {1}</source><translation>{0} in Versuch {1}</translation></message>
<message><source>{0} in {1}</source><translation>{0} ({1})</translation></message>
<message><source>{0} is a DWG drawing; save it as DXF.</source><translation>{0} ist eine DWG-Zeichnung; speichern Sie sie als DXF.</translation></message>
<message><source>{0} is another kind of workbook, or has a password; save it as plain .xlsx or as CSV.</source><translation>{0} ist eine andere Art von Arbeitsmappe oder hat ein Kennwort; speichern Sie sie als einfache .xlsx oder CSV.</translation></message>
<message><source>{0} is damaged or cut short.</source><translation>{0} ist beschädigt oder abgeschnitten.</translation></message>
<message><source>{0} is empty.</source><translation>{0} ist leer.</translation></message>
<message><source>{0} is larger than the limit of {1} MB.</source><translation>{0} ist größer als die Grenze von {1} MB.</translation></message>
<message><source>{0} is lognormal, so every result must be positive.</source><translation>{0} ist lognormalverteilt, daher muss jedes Ergebnis positiv sein.</translation></message>
<message><source>{0} is longer than the limit of {1} characters.</source><translation>{0} ist länger als die Grenze von {1} Zeichen.</translation></message>
<message><source>{0} is not a DXF drawing that can be read: {1}.</source><translation>{0} ist keine lesbare DXF-Zeichnung: {1}.</translation></message>
<message><source>{0} is not a StructRel model: it lacks "format": "{1}".</source><translation>{0} ist kein StructRel-Modell: Es fehlt "format": "{1}".</translation></message>
<message><source>{0} is not a lecturer's assignment, whose name ends in .assignment.</source><translation>{0} ist keine Aufgabenstellung; deren Name endet auf .assignment.</translation></message>
<message><source>{0} is not a mesh that can be read: {1}.</source><translation>{0} ist kein lesbares Netz: {1}.</translation></message>
<message><source>{0} is not a model file: it holds a number too long to read.</source><translation>{0} ist keine Modelldatei: Eine Zahl darin ist zu lang.</translation></message>
<message><source>{0} is not a model file: its brackets are too deep, past the limit of {1}.</source><translation>{0} ist keine Modelldatei: Die Klammern sind tiefer als {1} geschachtelt.</translation></message>
<message><source>{0} is not a model file; import it, or make one of it with 'structrel convert'.</source><translation>{0} ist keine Modelldatei; importieren Sie sie, oder wandeln Sie sie mit „structrel convert“ um.</translation></message>
<message><source>{0} is not a student's homework, whose name ends in .homework.</source><translation>{0} ist keine Hausübung; deren Name endet auf .homework.</translation></message>
<message><source>{0} is not a workbook that can be read: {1}.</source><translation>{0} ist keine lesbare Arbeitsmappe: {1}.</translation></message>
<message><source>{0} is not text in a known encoding (see line {1}); save it as UTF-8.</source><translation>{0} ist kein Text in bekannter Kodierung (siehe Zeile {1}); speichern Sie als UTF-8.</translation></message>
<message><source>{0} is not valid JSON: {1} at line {2}, column {3}.</source><translation>{0} ist kein gültiges JSON: {1} in Zeile {2}, Spalte {3}.</translation></message>
<message><source>{0} is not valid TOML: {1}.</source><translation>{0} ist kein gültiges TOML: {1}.</translation></message>
<message><source>{0} is read-only; save a copy</source><translation>{0} ist schreibgeschützt; Kopie speichern</translation></message>
<message><source>{0} is {1}</source><translation>{0} ist {1}</translation></message>
<message><source>{0} is {1}, {2} the limit of {3} × {4}, the likeliest path so far.</source><translation>{0} ist {1}, {2} der Grenze von {3} × {4}, dem bisher wahrscheinlichsten Pfad.</translation></message>
<message><source>{0} is {1}. Nothing is discarded until one path has reached its end.</source><translation>{0} ist {1}. Nichts wird verworfen, bevor ein Pfad sein Ende erreicht hat.</translation></message>
<message><source>{0} lacks '{1}'.</source><translation>{0}: „{1}“ fehlt.</translation></message>
<message><source>{0} lacks the answers to its questions.</source><translation>{0} fehlen die Antworten auf die Fragen.</translation></message>
<message><source>{0} leads</source><translation>{0} führt</translation></message>
<message><source>{0} lines make {1} members and {2} nodes, in space. {3}</source><translation>{0} Linien ergeben {1} Bauteile und {2} Knoten im Raum. {3}</translation></message>
<message><source>{0} lines make {1} members and {2} nodes. {3}</source><translation>{0} Linien ergeben {1} Bauteile und {2} Knoten. {3}</translation></message>
<message><source>{0} loads</source><translation>{0} Lasten</translation></message>
<message><source>{0} members</source><translation>{0} Bauteile</translation></message>
<message><source>{0} members and {1} nodes.</source><translation>{0} Bauteile und {1} Knoten.</translation></message>
<message><source>{0} modes</source><translation>{0} Moden</translation></message>
<message><source>{0} more</source><translation>{0} weitere</translation></message>
<message><source>{0} more paths</source><translation>{0} weitere Pfade</translation></message>
<message><source>{0} needs "version": {1}.</source><translation>{0} braucht "version": {1}.</translation></message>
<message><source>{0} needs a ductile structure, but {1}; use the method collapse or unzipping.</source><translation>{0} setzt ein duktiles Tragwerk voraus, aber {1}; nutzen Sie „Kollaps“ oder „β-Unzipping“.</translation></message>
<message><source>{0} needs a number as 'nominal' beside its preset.</source><translation>{0} braucht neben der Vorgabe eine Zahl als „nominal“.</translation></message>
<message><source>{0} needs two entries in '{1}'.</source><translation>{0} braucht zwei Einträge in „{1}“.</translation></message>
<message><source>{0} nodes</source><translation>{0} Knoten</translation></message>
<message><source>{0} nodes · each β is that step's own · a line's width is its share of Pf</source><translation>{0} Knoten · β gilt je Schritt · Linienbreite zeigt den Anteil an Pf</translation></message>
<message><source>{0} number {1}</source><translation>{0} Nr. {1}</translation></message>
<message><source>{0} of Pf</source><translation>{0} von Pf</translation></message>
<message><source>{0} of their sum ends in a mechanism that would turn a yielded element back: the thesis counts it, but the structure stands.</source><translation>{0} ihrer Summe endet in einem Mechanismus, der ein geflossenes Element zurückdrehen würde: Die Thesis zählt das mit, doch das Tragwerk steht.</translation></message>
<message><source>{0} of {1}</source><translation>{0} von {1}</translation></message>
<message><source>{0} of {1} answered. Saved in {2}</source><translation>{0} von {1} beantwortet. Gespeichert in {2}</translation></message>
<message><source>{0} of {1} modes</source><translation>{0} von {1} Moden</translation></message>
<message><source>{0} of {1} samples failed</source><translation>{0} von {1} Stichproben versagten</translation></message>
<message><source>{0} or {1}</source><translation>{0} oder {1}</translation></message>
<message><source>{0} paths reach their end; branches with a probability of {1} are unexplored.</source><translation>{0} Pfade erreichen ihr Ende; Zweige mit einer Wahrscheinlichkeit von {1} sind nicht untersucht.</translation></message>
<message><source>{0} results: mean {1}, deviation {2}. Every fit has these moments; the likeliest is on top. Few results say little about the tails.</source><translation>{0} Ergebnisse: Mittelwert {1}, Standardabweichung {2}. Jede Anpassung hat diese Momente; die plausibelste steht oben. Wenige Ergebnisse sagen wenig über die Ränder.</translation></message>
<message><source>{0} shells</source><translation>{0} Schalen</translation></message>
<message><source>{0} shows no straight lines in its model space. {1}</source><translation>{0} zeigt im Modellbereich keine geraden Linien. {1}</translation></message>
<message><source>{0} spans more cells than the limit of {1}; clear what lies far from its tables.</source><translation>{0} umfasst mehr als die zulässigen {1} Zellen; löschen Sie, was weit von den Tabellen liegt.</translation></message>
<message><source>{0} takes neither periods nor evidence: clear them, and give each load the distribution of its maximum over the reference period.</source><translation>{0} nimmt weder Zeiträume noch Beobachtungen: Löschen Sie sie, und geben Sie jeder Last die Verteilung ihres Maximums im Bezugszeitraum.</translation></message>
<message><source>{0} times {1}</source><translation>um den Faktor {0} {1}</translation></message>
<message><source>{0} under {1}</source><translation>{0} unter {1}</translation></message>
<message><source>{0} unpacks to more than the limit of {1} MB.</source><translation>{0} ist entpackt größer als die Grenze von {1} MB.</translation></message>
<message><source>{0} uses the variable '{1}', which is not defined.</source><translation>{0} nutzt die nicht definierte Variable „{1}“.</translation></message>
<message><source>{0} uses {1} where a plain value with a positive mean is needed.</source><translation>{0} nutzt {1}, wo ein einfacher Wert mit positivem Mittelwert nötig ist.</translation></message>
<message><source>{0} variables</source><translation>{0} Variablen</translation></message>
<message><source>{0} vertices and {1} faces are announced, but {2} lines follow</source><translation>{0} Ecken und {1} Flächen sind angekündigt, aber {2} Zeilen folgen</translation></message>
<message><source>{0} warnings</source><translation>{0} Warnungen</translation></message>
<message><source>{0} was read as {1}.</source><translation>{0} wurde als {1} gelesen.</translation></message>
<message><source>{0} years</source><translation>{0} Jahre</translation></message>
<message><source>{0} {1} of {2}</source><translation>{0} {1} von {2}</translation></message>
<message><source>{0} · {1} of {2}</source><translation>{0} · {1} von {2}</translation></message>
<message><source>{0}, after {1}</source><translation>{0}, zuerst {1}</translation></message>
<message><source>{0}, at its budget</source><translation>{0}, Budget erschöpft</translation></message>
<message><source>{0}, but {1}</source><translation>{0}, aber {1}</translation></message>
<message><source>{0}, c.o.v. {1}</source><translation>{0}, VarK {1}</translation></message>
<message><source>{0}, collapse: {1}.</source><translation>{0}, Kollaps: {1}.</translation></message>
<message><source>{0}, coloured by where it dissipates energy.</source><translation>{0}, gefärbt nach der Energiedissipation.</translation></message>
<message><source>{0}, first-order</source><translation>{0}, erste Ordnung</translation></message>
<message><source>{0}, in {1} and {2}</source><translation>{0}, in {1} und {2}</translation></message>
<message><source>{0}, mean {1} × nominal = {2}, c.o.v. {3}; {4}</source><translation>{0}, Mittelwert {1} × Nennwert = {2}, VarK {3}; {4}</translation></message>
<message><source>{0}, not {1}.</source><translation>{0}, nicht {1}.</translation></message>
<message><source>{0}, or of a formula below zero</source><translation>{0} oder eine Formel unter null</translation></message>
<message><source>{0}, part {1}</source><translation>{0}, Teil {1}</translation></message>
<message><source>{0}, point {1}</source><translation>{0}, Punkt {1}</translation></message>
<message><source>{0}, row {1}</source><translation>{0}, Zeile {1}</translation></message>
<message><source>{0}, shakedown</source><translation>{0}, Einspielen</translation></message>
<message><source>{0}, sheet {1}</source><translation>{0}, Blatt {1}</translation></message>
<message><source>{0}, so the bound is not proved.</source><translation>{0}; daher ist die Schranke nicht bewiesen.</translation></message>
<message><source>{0}, step {1}</source><translation>{0}, Schritt {1}</translation></message>
<message><source>{0}, strengths at their means</source><translation>{0}, Widerstände mit Mittelwerten</translation></message>
<message><source>{0}, then {1}</source><translation>{0}, dann {1}</translation></message>
<message><source>{0}, to first order: {1}.</source><translation>{0}, in erster Ordnung: {1}.</translation></message>
<message><source>{0}, variant {1}</source><translation>{0}, Variante {1}</translation></message>
<message><source>{0}, with a hinge at {1}</source><translation>{0}, mit Gelenk: {1}</translation></message>
<message><source>{0}, with nothing yielding</source><translation>{0}, ohne Fließen</translation></message>
<message><source>{0}, with {1}</source><translation>{0}, dazu {1}</translation></message>
<message><source>{0}, with {1} hinges</source><translation>{0}, mit {1} Gelenken</translation></message>
<message><source>{0}, without {1}</source><translation>{0}, ohne {1}</translation></message>
<message><source>{0}, {1} leading</source><translation>{0}, {1} führend</translation></message>
<message><source>{0}, {1} limit analyses</source><translation>{0}, {1} Traglastberechnungen</translation></message>
<message><source>{0}, {1} of the intact one</source><translation>{0}, {1} des intakten</translation></message>
<message><source>{0}. {1}
β {2}, {3} of Pf</source><translation>{0}. {1}
β {2}, {3} von Pf</translation></message>
<message><source>{0}: '{1}' holds {2}.</source><translation>{0}: „{1}“ enthält {2}.</translation></message>
<message><source>{0}: '{1}' is none of the model's {2}, and a new one needs the column '{3}'.</source><translation>{0}: „{1}“ fehlt im Modell ({2}), und ein neuer Eintrag braucht die Spalte „{3}“.</translation></message>
<message><source>{0}: '{1}' is there already, in row {2}.</source><translation>{0}: „{1}“ steht schon in Zeile {2}.</translation></message>
<message><source>{0}: Sheets that are hidden or have no known header were left out: {1}.</source><translation>{0}: Ausgeblendete Blätter und solche ohne bekannte Kopfzeile wurden ausgelassen: {1}.</translation></message>
<message><source>{0}: a table of {1} has no column '{2}'{3}</source><translation>{0}: Eine Tabelle für {1} hat keine Spalte „{2}“{3}</translation></message>
<message><source>{0}: collapse</source><translation>{0}: Kollaps</translation></message>
<message><source>{0}: not possible</source><translation>{0}: nicht möglich</translation></message>
<message><source>{0}: their union has β = {1}</source><translation>{0}: Ihre Vereinigung hat β = {1}</translation></message>
<message><source>{0}: with that, the structure is all but sure to fail.</source><translation>{0}: Damit versagt das Tragwerk fast sicher.</translation></message>
<message><source>{0}: with that, β would be about {1}.</source><translation>{0}: Damit wäre β etwa {1}.</translation></message>
<message><source>{0}: β {1}, a probability of {2}.</source><translation>{0}: β {1}, Wahrscheinlichkeit {2}.</translation></message>
<message><source>{0}: β {1}, a probability of {2}; with overlaps divided, {3} of Pf.</source><translation>{0}: β {1}, Wahrscheinlichkeit {2}; bei geteilten Überlappungen {3} von Pf.</translation></message>
<message><source>{0}; equal to the checked Pf within its error</source><translation>{0}; im Rahmen des Fehlers gleich dem geprüften Pf</translation></message>
<message><source>{0}; it needs supports and loads.</source><translation>{0}; es fehlen noch Auflager und Lasten.</translation></message>
<message><source>{0}; so no bound on the true Pf</source><translation>{0}; also keine Schranke für das wahre Pf</translation></message>
<message><source>{0}nd {1}</source><translation>{0}. {1}</translation></message>
<message><source>{0}rd {1}</source><translation>{0}. {1}</translation></message>
<message><source>{0}st {1}</source><translation>{0}. {1}</translation></message>
<message><source>{0}th {1}</source><translation>{0}. {1}</translation></message>
<message><source>× capacity</source><translation>× Tragfähigkeit</translation></message>
<message><source>× elastic</source><translation>× elastisch</translation></message>
<message><source>× variable</source><translation>× Variable</translation></message>
<message><source>ΔK = Y S √(πa).</source><translation>ΔK = Y S √(πa).</translation></message>
<message><source>β = 1.51, 1.93 and 2.70 for its modes</source><translation>β = 1.51, 1.93 und 2.70 für die Moden</translation></message>
<message><source>β = 2.71, 2.88 and 3.44 for its modes</source><translation>β = 2.71, 2.88 und 3.44 für die Moden</translation></message>
<message><source>β = 3.08, 3.24 and 3.46 for its modes</source><translation>β = 3.08, 3.24 und 3.46 für die Moden</translation></message>
<message><source>β = 4.19 at mechanism level</source><translation>β = 4.19 auf Mechanismusstufe</translation></message>
<message><source>β = {0}</source><translation>β = {0}</translation></message>
<message><source>β = {0} at level {1}</source><translation>β = {0} auf Stufe {1}</translation></message>
<message><source>β = {0} at {1}</source><translation>β = {0} bei {1}</translation></message>
<message><source>β between 1.15 and 1.36</source><translation>β zwischen 1.15 und 1.36</translation></message>
<message><source>β is insensitive to the scatter of the bow</source><translation>β hängt kaum von der Streuung der Vorkrümmung ab</translation></message>
<message><source>β jumps past the target near this {0}, and comes no nearer to it than {1}.</source><translation>β springt nahe diesem Wert ({0}) über das Ziel und kommt ihm nicht näher als {1}.</translation></message>
<message><source>β over the years</source><translation>β über die Jahre</translation></message>
<message><source>β without it</source><translation>β ohne es</translation></message>
<message><source>β-unzipping</source><translation>β-Unzipping</translation></message>
<message><source>μ, untruncated</source><translation>μ, ungestutzt</translation></message>
<message><source>ρ of copies</source><translation>ρ der Kopien</translation></message>
<message><source>σ, untruncated</source><translation>σ, ungestutzt</translation></message>
<message><source>ψ₀: a load's design value where another load leads, over that where it leads itself</source><translation>ψ₀: der Bemessungswert einer Last als Begleiteinwirkung durch den als Leiteinwirkung</translation></message>
<message><source>… ({0} more terms)</source><translation>… ({0} weitere Terme)</translation></message>
<message><source>… and {0} more</source><translation>… und {0} weitere</translation></message>
<message><source>… and {0} more modes.</source><translation>… und {0} weitere Moden.</translation></message>
<message><source>… and {0} more.</source><translation>… und {0} weitere.</translation></message>
<message><source>… and {0} more; the export to Excel has them all.</source><translation>… und {0} weitere; der Excel-Export enthält alle.</translation></message>
<message><source>… less member {0}</source><translation>… ohne Bauteil {0}</translation></message>
<message><source>… less member {0}: collapse</source><translation>… ohne Bauteil {0}: Kollaps</translation></message>
<message><source>← → step   ↑ ↓ branch   1 2 3 4 views   F5 run   Esc leaves</source><translation>← → Schritt   ↑ ↓ Zweig   1 2 3 4 Ansichten   F5 rechnen   Esc beendet</translation></message>
<message><source>∂β/∂deviation</source><translation>∂β/∂Std.-Abw.</translation></message>
<message><source>∂β/∂mean</source><translation>∂β/∂Mittelwert</translation></message>
</context></TS>