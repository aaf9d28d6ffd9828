<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="es"><context>
<name>StructRel</name>
<message><source>&amp;About StructRel</source><translation>&amp;Acerca de StructRel</translation></message>
<message><source>&amp;Analysis</source><translation>A&amp;nálisis</translation></message>
<message><source>&amp;Apply the design</source><translation>&amp;Aplicar el diseño</translation></message>
<message><source>&amp;Cancel</source><translation>Cancelar</translation></message>
<message><source>&amp;Canvas</source><translation>&amp;Lienzo</translation></message>
<message><source>&amp;Copy</source><translation>&amp;Copiar</translation></message>
<message><source>&amp;Dark theme</source><translation>Tema &amp;oscuro</translation></message>
<message><source>&amp;Delete</source><translation>&amp;Eliminar</translation></message>
<message><source>&amp;Downwards</source><translation>Hacia a&amp;bajo</translation></message>
<message><source>&amp;Edit</source><translation>&amp;Edición</translation></message>
<message><source>&amp;Estimates</source><translation>&amp;Estimaciones</translation></message>
<message><source>&amp;Export</source><translation>&amp;Exportar</translation></message>
<message><source>&amp;Fail an element next…</source><translation>Hacer &amp;fallar un elemento…</translation></message>
<message><source>&amp;Failure tree</source><translation>Árbol de &amp;fallo</translation></message>
<message><source>&amp;File</source><translation>&amp;Archivo</translation></message>
<message><source>&amp;Fit the drawing</source><translation>A&amp;justar el dibujo</translation></message>
<message><source>&amp;Glossary</source><translation>&amp;Glosario (en inglés)</translation></message>
<message><source>&amp;Go to</source><translation>&amp;Ir a</translation></message>
<message><source>&amp;Help</source><translation>A&amp;yuda</translation></message>
<message><source>&amp;Import DXF, tables or a mesh…</source><translation>&amp;Importar DXF, tablas o una malla…</translation></message>
<message><source>&amp;Join into one member</source><translation>&amp;Unir en un miembro</translation></message>
<message><source>&amp;Lessons</source><translation>&amp;Lecciones</translation></message>
<message><source>&amp;Look from</source><translation>&amp;Mirar desde</translation></message>
<message><source>&amp;Make an assignment…</source><translation>&amp;Crear una tarea…</translation></message>
<message><source>&amp;Manual</source><translation>&amp;Manual (en inglés)</translation></message>
<message><source>&amp;Merge nodes</source><translation>&amp;Fusionar nudos</translation></message>
<message><source>&amp;New</source><translation>&amp;Nuevo</translation></message>
<message><source>&amp;Normalized space</source><translation>Espacio &amp;normalizado</translation></message>
<message><source>&amp;Open a lesson file…</source><translation>&amp;Abrir un archivo de lección…</translation></message>
<message><source>&amp;Open…</source><translation>&amp;Abrir…</translation></message>
<message><source>&amp;Options of the method</source><translation>&amp;Opciones del método</translation></message>
<message><source>&amp;Paste</source><translation>&amp;Pegar</translation></message>
<message><source>&amp;Presenter's view</source><translation>Vista de &amp;presentación</translation></message>
<message><source>&amp;Properties</source><translation>&amp;Propiedades</translation></message>
<message><source>&amp;Quit</source><translation>&amp;Salir</translation></message>
<message><source>&amp;Results as Excel or CSV…</source><translation>&amp;Resultados como Excel o CSV…</translation></message>
<message><source>&amp;Run</source><translation>&amp;Calcular</translation></message>
<message><source>&amp;Save</source><translation>&amp;Guardar</translation></message>
<message><source>&amp;Snap to the grid</source><translation>Ajustar a la &amp;cuadrícula</translation></message>
<message><source>&amp;Split</source><translation>&amp;Dividir</translation></message>
<message><source>&amp;Tables</source><translation>&amp;Tablas</translation></message>
<message><source>&amp;Tree as GraphML or DOT…</source><translation>Ár&amp;bol como GraphML o DOT…</translation></message>
<message><source>&amp;Tutorial</source><translation>&amp;Tutorial (en inglés)</translation></message>
<message><source>&amp;Upwards</source><translation>Hacia &amp;arriba</translation></message>
<message><source>&amp;Variables</source><translation>&amp;Variables</translation></message>
<message><source>&amp;View</source><translation>&amp;Ver</translation></message>
<message><source>&amp;Welcome page</source><translation>Página de &amp;bienvenida</translation></message>
<message><source>&amp;Working</source><translation>&amp;Cálculo</translation></message>
<message><source>'eigenvalue', 'second-order', or 'as-set' in the model, which by default is the first.</source><translation>Por autovalor, de segundo orden o según el modelo, que por defecto usa el primero.</translation></message>
<message><source>'more' must be an object in braces, with any of {0}.</source><translation>«more» debe ser un objeto entre llaves, con cualquiera de {0}.</translation></message>
<message><source>'type' must be 'bar' or 'beam', not '{0}'.</source><translation>«type» debe ser «bar» o «beam», no «{0}».</translation></message>
<message><source>'{0}' can be read two ways; write {1} or {2}.</source><translation>«{0}» es ambiguo; escriba {1} o {2}.</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}.</source><translation>«{0}» es ambiguo; escriba {1}{2} o {3}{4}{5}.</translation></message>
<message><source>'{0}' can be read two ways; write {1}{2} or {3}{4}{5}0.</source><translation>«{0}» es ambiguo; escriba {1}{2} o {3}{4}{5}0.</translation></message>
<message><source>'{0}' cannot be asked here. {1}</source><translation>Aquí no se puede preguntar «{0}». {1}</translation></message>
<message><source>'{0}' cannot be read as a number. Write it like 0.0013, 1.3e-3, 0.13% or 75/25.</source><translation>«{0}» no se puede leer como número. Escríbalo como 0.0013, 1.3e-3, 0.13% o 75/25.</translation></message>
<message><source>'{0}' does not belong in the header</source><translation>«{0}» no corresponde a la cabecera</translation></message>
<message><source>'{0}' does not name {1} of the model.</source><translation>«{0}» no nombra {1} del modelo.</translation></message>
<message><source>'{0}' ends with a minus sign; write it in front.</source><translation>«{0}» termina en un signo menos; escríbalo delante.</translation></message>
<message><source>'{0}' has no finite value.</source><translation>«{0}» no tiene un valor finito.</translation></message>
<message><source>'{0}' has no place in it</source><translation>«{0}» no puede figurar en él</translation></message>
<message><source>'{0}' has no place in it (write the margin alone, such as R - S)</source><translation>«{0}» no puede figurar en él (escriba solo el margen, como R - S)</translation></message>
<message><source>'{0}' is neither an example nor a .json file in the lesson's folder.</source><translation>«{0}» no es un ejemplo ni un archivo .json de la carpeta de la lección.</translation></message>
<message><source>'{0}' is not a number</source><translation>«{0}» no es un número</translation></message>
<message><source>'{0}' is not a number.</source><translation>«{0}» no es un número.</translation></message>
<message><source>'{0}' is not a unit.</source><translation>«{0}» no es una unidad.</translation></message>
<message><source>'{0}' is not a variable of the model</source><translation>«{0}» no es una variable del modelo</translation></message>
<message><source>'{0}' is not a variable of the model (did you mean '{1}'?)</source><translation>«{0}» no es una variable del modelo (¿quiso decir «{1}»?)</translation></message>
<message><source>'{0}' is not a whole number</source><translation>«{0}» no es un número entero</translation></message>
<message><source>'{0}' is not the name of an entry</source><translation>«{0}» no es el nombre de una entrada</translation></message>
<message><source>'{0}' is out of place</source><translation>«{0}» está fuera de lugar</translation></message>
<message><source>'{0}' is the wrong kind of unit here, where one like {1} is needed.</source><translation>«{0}» no es el tipo de unidad correcto aquí; hace falta una como {1}.</translation></message>
<message><source>'{0}' of {1}</source><translation>«{0}» de {1}</translation></message>
<message><source>'{0}' of {1} {2}</source><translation>«{0}» de {1} {2}</translation></message>
<message><source>({0} in β)</source><translation>({0} en β)</translation></message>
<message><source>*{0} is not read; write the file with every node and element listed</source><translation>*{0} no se lee; escriba el archivo con todos los nudos y elementos enumerados</translation></message>
<message><source>, or overrate it by {0}</source><translation>, o sobrestimarla en un {0}</translation></message>
<message><source>, with the standard error of the sampling.</source><translation>, con el error típico del muestreo.</translation></message>
<message><source>1 mode</source><translation>1 modo</translation></message>
<message><source>1 more path</source><translation>1 camino más</translation></message>
<message><source>1 warning</source><translation>1 aviso</translation></message>
<message><source>1. Draw beams or bars, or start from a template (Ctrl+T).</source><translation>1. Dibuje vigas o barras, o parta de una plantilla (Ctrl+T).</translation></message>
<message><source>1.5 keeps the section's proportions, and 1 its depth.</source><translation>1.5 conserva las proporciones de la sección, y 1 su canto.</translation></message>
<message><source>2 keeps the section's proportions, and 1 its depth.</source><translation>2 conserva las proporciones de la sección, y 1 su canto.</translation></message>
<message><source>2. Add supports and forces.</source><translation>2. Añada apoyos y fuerzas.</translation></message>
<message><source>3. Select a member or a load to set its strength or size here.</source><translation>3. Seleccione un miembro o una carga para fijar aquí su resistencia o valor.</translation></message>
<message><source>4. Press Run, then step along a failure path with the arrow keys.</source><translation>4. Pulse Calcular y recorra un camino de fallo con las flechas.</translation></message>
<message><source>5% fractile</source><translation>Fractil del 5%</translation></message>
<message><source>95% interval</source><translation>Intervalo del 95%</translation></message>
<message><source>; did you mean '{0}'?</source><translation>; ¿quiso decir «{0}»?</translation></message>
<message><source>A bar has no 'end_capacity'.</source><translation>Una barra no tiene «end_capacity».</translation></message>
<message><source>A bar stays straight here, and {0} of them have no buckling element of their own.</source><translation>Aquí una barra permanece recta, y {0} de ellas no tienen elemento de pandeo propio.</translation></message>
<message><source>A beam bends and fails by hinges; a bar is pinned at both ends and fails axially.</source><translation>Una viga flecta y falla por rótulas; una barra es biarticulada y falla por axil.</translation></message>
<message><source>A benchmark of the literature</source><translation>Un caso de referencia de la literatura</translation></message>
<message><source>A branch is discarded below 10^−η of the probability of the likeliest path.</source><translation>Una rama se descarta por debajo de 10^−η de la probabilidad del camino más probable.</translation></message>
<message><source>A capacity is likelier to fall below zero than the structure is to fail. These linear margins let it, so Pf may be too high; the method collapse counts such a capacity as zero.</source><translation>Es más probable que una capacidad sea negativa a que falle la estructura. Estos márgenes lineales lo permiten, así que Pf puede ser demasiado alta; el método «Colapso» toma esa capacidad como cero.</translation></message>
<message><source>A clipped block was read whole.</source><translation>Un bloque recortado se leyó entero.</translation></message>
<message><source>A constant: it has no deviation</source><translation>Una constante: no tiene desviación</translation></message>
<message><source>A copy per end</source><translation>Una copia por extremo</translation></message>
<message><source>A copy per member</source><translation>Una copia por miembro</translation></message>
<message><source>A correlation names the variable '{0}', which is not defined.</source><translation>Una correlación nombra la variable «{0}», que no está definida.</translation></message>
<message><source>A dash marks a formula for which the limit state bends too sharply.</source><translation>Un guion marca una fórmula para la que el estado límite se curva demasiado.</translation></message>
<message><source>A design-point search on the load factor</source><translation>Una búsqueda de puntos de diseño sobre el factor de carga</translation></message>
<message><source>A dot is an estimate and a bar is a pair of bounds. An arrow points from a single bound towards the truth.</source><translation>Un punto es una estimación y una barra un par de cotas. Una flecha apunta desde una cota única hacia el valor real.</translation></message>
<message><source>A factor on {0}. A variable with a mean near 1 makes {1} random.</source><translation>Un factor sobre {0}. Una variable de media cercana a 1 hace aleatorio {1}.</translation></message>
<message><source>A factor times a variable. With “Fixed value” the number is the capacity itself.</source><translation>Un factor por una variable. Con «Valor fijo», el número es la propia capacidad.</translation></message>
<message><source>A failure element: a bar, a place for a hinge, or another way in which a part can fail</source><translation>Un elemento de fallo: una barra, un lugar para una rótula u otra forma de fallar de una parte</translation></message>
<message><source>A fatigue stress that a lost member raises is taken to act for the whole service life.</source><translation>Se supone que la tensión de fatiga que eleva un miembro perdido actúa durante toda la vida útil.</translation></message>
<message><source>A first-order probability of {0}: the union of the tangent planes at the design points.</source><translation>Una probabilidad de primer orden de {0}: la unión de los planos tangentes en los puntos de diseño.</translation></message>
<message><source>A fit needs at least three results that are not all the same.</source><translation>Un ajuste necesita al menos tres resultados que no sean todos iguales.</translation></message>
<message><source>A formula is below zero at all the values that were tried.</source><translation>Una fórmula es negativa en todos los valores probados.</translation></message>
<message><source>A formula is drawn as its tangent plane; select its mode to see its curve.</source><translation>Una fórmula se dibuja como su plano tangente; seleccione su modo para ver su curva.</translation></message>
<message><source>A fractile lies between 0 and 100%.</source><translation>Un fractil está entre 0 y 100%.</translation></message>
<message><source>A further {0} samples failed in the test itself, and were set aside.</source><translation>Otras {0} muestras fallaron en la propia prueba y se apartaron.</translation></message>
<message><source>A gradebook is a .csv or an .xlsx file, and {0} is neither.</source><translation>Un libro de notas es un archivo .csv o .xlsx, y {0} no lo es.</translation></message>
<message><source>A lesson cannot ask for workers or a scheduler.</source><translation>Una lección no puede pedir procesos ni un planificador.</translation></message>
<message><source>A lesson file…</source><translation>Un archivo de lección…</translation></message>
<message><source>A limit state is unnecessary beyond this many times the lowest β.</source><translation>Un estado límite es innecesario más allá de este múltiplo del menor β.</translation></message>
<message><source>A line without a dot looks farther away than its β.</source><translation>Una línea sin punto parece más lejana que su β.</translation></message>
<message><source>A load along a bar ({0}) goes to its nodes, and what it does to the bar itself is not checked; use a beam with released ends to check its bending.</source><translation>Una carga sobre una barra ({0}) pasa a sus nudos, y no se comprueba su efecto en la barra; use una viga con extremos articulados para comprobar su flexión.</translation></message>
<message><source>A load that strains the member, and puts no force on it.</source><translation>Una acción que deforma el miembro sin aplicarle fuerza.</translation></message>
<message><source>A lower bound on the probability of collapse: the union of the significant mechanisms.</source><translation>Una cota inferior de la probabilidad de colapso: la unión de los mecanismos significativos.</translation></message>
<message><source>A lower bound on the probability of {0}: the union of the modes found.</source><translation>Una cota inferior de la probabilidad de {0}: la unión de los modos hallados.</translation></message>
<message><source>A margin, such as R - S</source><translation>Un margen, como R - S</translation></message>
<message><source>A member that has cracked through is lost.</source><translation>Un miembro fisurado por completo se pierde.</translation></message>
<message><source>A mode stands for the less likely ones with ρ ≥ {0} to it; those left are independent.</source><translation>Un modo representa a los menos probables con ρ ≥ {0} respecto a él; los restantes son independientes.</translation></message>
<message><source>A model has nothing of the kind {0}; choose {1}.</source><translation>Un modelo no tiene nada del tipo {0}; elija {1}.</translation></message>
<message><source>A model with shells can have no bars or beams.</source><translation>Un modelo con láminas no puede tener barras ni vigas.</translation></message>
<message><source>A model with shells can have no global stability.</source><translation>Un modelo con láminas no admite estabilidad global.</translation></message>
<message><source>A model with shells can have no loads but forces and pressures.</source><translation>Un modelo con láminas solo admite fuerzas y presiones como cargas.</translation></message>
<message><source>A model with shells can have no springs or deflection limits.</source><translation>Un modelo con láminas no admite muelles ni límites de flecha.</translation></message>
<message><source>A new member needs a 'start' and an 'end'.</source><translation>Un miembro nuevo necesita «start» y «end».</translation></message>
<message><source>A period of {0} years is renewed too often in {1} years; give that variable the distribution of its maximum over a longer period.</source><translation>Un periodo de {0} años se renueva demasiadas veces en {1} años; dé a esa variable la distribución de su máximo en un periodo más largo.</translation></message>
<message><source>A quick check by the method collapse gives {0}; as an estimate, this is {1}.</source><translation>Una comprobación rápida con el método «Colapso» da {0}; como estimación, este valor es {1}.</translation></message>
<message><source>A quick check in first-order theory gives {0}; as an estimate of that, this is {1}.</source><translation>Una comprobación rápida en primer orden da {0}; como estimación de ello, este valor es {1}.</translation></message>
<message><source>A released end is a hinge that carries no moment.</source><translation>Un extremo articulado no transmite momento.</translation></message>
<message><source>A search from the origin does not lead here, so this one starts from another point.</source><translation>Una búsqueda desde el origen no lleva aquí, así que esta parte de otro punto.</translation></message>
<message><source>A set of failed elements that lets the structure move under its loads</source><translation>Un conjunto de elementos fallados que deja moverse a la estructura bajo sus cargas</translation></message>
<message><source>A static analysis needs a structure, and this model has only formulas.</source><translation>Un análisis estático requiere una estructura, y este modelo solo tiene fórmulas.</translation></message>
<message><source>A step that would overshoot is halved.</source><translation>Un paso que se pasaría de largo se reduce a la mitad.</translation></message>
<message><source>A student's id is at most {0} letters, digits and signs.</source><translation>Un id de estudiante tiene como máximo {0} letras, cifras y signos.</translation></message>
<message><source>A sway imperfection acts only in second-order theory; set 'theory' to 'second-order'.</source><translation>Un desplome solo actúa en teoría de segundo orden; ponga «theory» en «second-order».</translation></message>
<message><source>A text quotes numbers of {0}, so these are the same for all students until you tick them.</source><translation>Un texto cita números de {0}, así que son iguales para todos hasta que los marque.</translation></message>
<message><source>A thicker wall is weaker.</source><translation>Una pared más gruesa es más débil.</translation></message>
<message><source>A variable's factor must be squared too: the variance of a·X is a²σ².</source><translation>El factor de una variable también se eleva al cuadrado: la varianza de a·X es a²σ².</translation></message>
<message><source>A variable's share of the uncertainty of a margin</source><translation>La parte de una variable en la incertidumbre de un margen</translation></message>
<message><source>A workbook's cell holds at most {0} letters.</source><translation>Una celda de un libro admite como máximo {0} caracteres.</translation></message>
<message><source>A worker ended before its time, perhaps for lack of memory.</source><translation>Un proceso terminó antes de tiempo, quizá por falta de memoria.</translation></message>
<message><source>A yielded element can unload, which these paths partly leave out</source><translation>Un elemento plastificado puede descargarse, lo que estos caminos omiten en parte</translation></message>
<message><source>A {0} has no name; give only its keys.</source><translation>{0} no tiene nombre; dé solo sus claves.</translation></message>
<message><source>ASCE 7 multiplies the earthquake load by ρ = 1.3 if the loss of one brace or beam takes more than 33% of the lateral strength</source><translation>ASCE 7 multiplica la carga sísmica por ρ = 1.3 si la pérdida de una riostra o viga resta más del 33% de la resistencia lateral</translation></message>
<message><source>ASCE 7: redundancy factor ρ</source><translation>ASCE 7: factor de redundancia ρ</translation></message>
<message><source>About StructRel</source><translation>Acerca de StructRel</translation></message>
<message><source>Add</source><translation>Añadir</translation></message>
<message><source>Add a force</source><translation>Añadir una fuerza</translation></message>
<message><source>Add a limit state</source><translation>Añadir un estado límite</translation></message>
<message><source>Add a limit state as a &amp;formula</source><translation>Añadir un estado &amp;límite como fórmula</translation></message>
<message><source>Add a load</source><translation>Añadir carga</translation></message>
<message><source>Add a load test</source><translation>Añadir prueba</translation></message>
<message><source>Add a load that the structure is known to have survived.</source><translation>Añade una carga que se sabe que la estructura ha resistido.</translation></message>
<message><source>Add a pressure</source><translation>Añadir una presión</translation></message>
<message><source>Add a sea state</source><translation>Añadir estado de mar</translation></message>
<message><source>Add a settlement</source><translation>Añadir un asiento</translation></message>
<message><source>Add force</source><translation>Añadir fuerza</translation></message>
<message><source>Add lack of fit</source><translation>Añadir error de montaje</translation></message>
<message><source>Add limit state</source><translation>Añadir estado límite</translation></message>
<message><source>Add load</source><translation>Añadir carga</translation></message>
<message><source>Add pressure</source><translation>Añadir presión</translation></message>
<message><source>Add settlement</source><translation>Añadir asiento</translation></message>
<message><source>Add temperature</source><translation>Añadir temperatura</translation></message>
<message><source>Add variable</source><translation>Añadir variable</translation></message>
<message><source>Add variables</source><translation>Añadir variables</translation></message>
<message><source>Add {0}</source><translation>Añadir {0}</translation></message>
<message><source>Adds at
least</source><translation>Añade al
menos</translation></message>
<message><source>Adds at
most</source><translation>Añade como
máximo</translation></message>
<message><source>After Pathe 2012, made brittle</source><translation>Según Pathe 2012, hecho frágil</translation></message>
<message><source>After Song and Der Kiureghian</source><translation>Según Song y Der Kiureghian</translation></message>
<message><source>After a run, step through each failure path here.</source><translation>Tras un cálculo, recorra aquí cada camino de fallo.</translation></message>
<message><source>After the evidence</source><translation>Tras la evidencia</translation></message>
<message><source>Against</source><translation>Frente a</translation></message>
<message><source>Aim: {0}</source><translation>Objetivo: {0}</translation></message>
<message><source>All is answered.</source><translation>Todo está respondido.</translation></message>
<message><source>All the limit states together</source><translation>Todos los estados límite juntos</translation></message>
<message><source>All {0} paths were followed to their end.</source><translation>Los {0} caminos se siguieron hasta el final.</translation></message>
<message><source>Along the path</source><translation>A lo largo del camino</translation></message>
<message><source>Amber: FORM's steps, by number.</source><translation>Ámbar: los pasos de FORM, numerados.</translation></message>
<message><source>Amber: steps and bulges.</source><translation>Ámbar: pasos y abultamientos.</translation></message>
<message><source>American</source><translation>Estadounidenses</translation></message>
<message><source>An approximate probability of {0}. Paths ignore which element fails first, so it can err either way.</source><translation>Una probabilidad aproximada de {0}. Los caminos ignoran qué elemento falla primero, así que puede errar en ambos sentidos.</translation></message>
<message><source>An approximate probability of {0}: the sum over the failure paths, with the mean moved to each failure point.</source><translation>Una probabilidad aproximada de {0}: la suma de los caminos de fallo, con la media trasladada a cada punto de fallo.</translation></message>
<message><source>An approximate probability that {0}, which need not be collapse.</source><translation>Una probabilidad aproximada de que {0}, lo que no implica colapso.</translation></message>
<message><source>An approximation in which one load at a time has its maximum of the reference period</source><translation>Una aproximación en la que solo una carga cada vez tiene su máximo del periodo de referencia</translation></message>
<message><source>An estimate in which highly correlated modes count once, and the others as independent</source><translation>Una estimación en la que los modos muy correlacionados cuentan una vez, y los demás como independientes</translation></message>
<message><source>An estimate of the probability of {0} that did not reach its target.</source><translation>Una estimación de la probabilidad de {0} que no alcanzó su objetivo.</translation></message>
<message><source>An update needs at least one result, and three with the earlier ones.</source><translation>Una actualización necesita al menos un resultado, y tres contando los anteriores.</translation></message>
<message><source>An upper bound on the probability of collapse: that several force fields in equilibrium all exceed a capacity.</source><translation>Una cota superior de la probabilidad de colapso: la de que varios campos de esfuerzos en equilibrio superen todos alguna capacidad.</translation></message>
<message><source>An upper bound on the probability of {0}, which allows for all that the search discarded.</source><translation>Una cota superior de la probabilidad de {0}, que tiene en cuenta todo lo descartado en la búsqueda.</translation></message>
<message><source>Analyse the model (F5)</source><translation>Analizar el modelo (F5)</translation></message>
<message><source>Analysing</source><translation>Analizando</translation></message>
<message><source>Analysing the structure where a formula fails</source><translation>Analizando la estructura donde falla una fórmula</translation></message>
<message><source>Analysis</source><translation>Análisis</translation></message>
<message><source>Another order of failures reached this stage first.</source><translation>Otro orden de fallos llegó antes a esta etapa.</translation></message>
<message><source>Answers</source><translation>Respuestas</translation></message>
<message><source>Apply preset</source><translation>Aplicar valores típicos</translation></message>
<message><source>Apply the design</source><translation>Aplicar el diseño</translation></message>
<message><source>Approach</source><translation>Enfoque</translation></message>
<message><source>Area
{0}</source><translation>Área
{0}</translation></message>
<message><source>Arra&amp;y…</source><translation>Mat&amp;riz…</translation></message>
<message><source>Array</source><translation>Matriz</translation></message>
<message><source>As PNG, SVG or PDF</source><translation>Como PNG, SVG o PDF</translation></message>
<message><source>As a number: {0}</source><translation>Como número: {0}</translation></message>
<message><source>As if the modes were fully correlated, and as if they excluded each other.</source><translation>Como si los modos estuvieran totalmente correlacionados, y como si fueran excluyentes.</translation></message>
<message><source>As in tension</source><translation>Como a tracción</translation></message>
<message><source>As it was</source><translation>Como era</translation></message>
<message><source>Ask next time</source><translation>Preguntar la próxima vez</translation></message>
<message><source>Assignments (*.assignment)</source><translation>Enunciados (*.assignment)</translation></message>
<message><source>At</source><translation>En</translation></message>
<message><source>At Euler's load, or less with a bow.</source><translation>Con la carga de Euler, o menos si hay curvatura inicial.</translation></message>
<message><source>At a bound of its area: {0}.</source><translation>En un límite de su área: {0}.</translation></message>
<message><source>At the design point</source><translation>En el punto de diseño</translation></message>
<message><source>At the means</source><translation>En las medias</translation></message>
<message><source>At the means the critical load factor is {0} by eigenvalue, and {1} by second order.</source><translation>En las medias, el factor de carga crítico es {0} por autovalor y {1} por segundo orden.</translation></message>
<message><source>At the mode's design point it comes at {0} of the loads. By itself it has β {1}.</source><translation>En el punto de diseño del modo ocurre con el {0} de las cargas. Por sí solo tiene β {1}.</translation></message>
<message><source>At this design point of {0}, {1}.</source><translation>En este punto de diseño de {0}, {1}.</translation></message>
<message><source>At this point the structure {0}. Its load factor is {1}.</source><translation>En este punto la estructura {0}. Su factor de carga es {1}.</translation></message>
<message><source>At {0}: {1}</source><translation>En {0}: {1}</translation></message>
<message><source>Auditing</source><translation>Verificando</translation></message>
<message><source>Auditing by limit analysis</source><translation>Verificando por análisis límite</translation></message>
<message><source>Auditing by samples far out</source><translation>Verificando con muestras lejanas</translation></message>
<message><source>Auditing by subset simulation</source><translation>Verificando con simulación por subconjuntos</translation></message>
<message><source>Auditing: {0} limit analyses</source><translation>Verificando: {0} análisis límite</translation></message>
<message><source>Auditing: {0} samples, {1} missed</source><translation>Verificando: {0} muestras, {1} omitidas</translation></message>
<message><source>Autosave cannot write to {0}, so save your work yourself.</source><translation>El guardado automático no puede escribir en {0}; guarde usted su trabajo.</translation></message>
<message><source>Average ρ</source><translation>ρ media</translation></message>
<message><source>Average ρ, pairs corrected</source><translation>ρ media, con pares corregidos</translation></message>
<message><source>Axial force</source><translation>Axil</translation></message>
<message><source>Axial force lowers the plastic moment along this curve. The squash load is Mp·A/Wpl.</source><translation>El axil reduce el momento plástico según esta curva. El axil plástico es Mp·A/Wpl.</translation></message>
<message><source>Back</source><translation>Atrás</translation></message>
<message><source>Back to all views (Esc)</source><translation>Volver a todas las vistas (Esc)</translation></message>
<message><source>Back to the first values</source><translation>Volver a los valores iniciales</translation></message>
<message><source>Bar</source><translation>Barra</translation></message>
<message><source>Beam</source><translation>Viga</translation></message>
<message><source>Beam-column</source><translation>Viga-columna</translation></message>
<message><source>Beams fail here only in bending: their axial capacity and their buckling are checked only where you set them.</source><translation>Aquí las vigas solo fallan a flexión: su capacidad axil y su pandeo solo se comprueban donde usted lo indique.</translation></message>
<message><source>Before the evidence</source><translation>Antes de la evidencia</translation></message>
<message><source>Bending alone</source><translation>Solo flexión</translation></message>
<message><source>Bending moment</source><translation>Momento flector</translation></message>
<message><source>Beta</source><translation>Beta</translation></message>
<message><source>Blank</source><translation>En blanco</translation></message>
<message><source>Bound</source><translation>Cota</translation></message>
<message><source>Bounding the open branches</source><translation>Acotando las ramas abiertas</translation></message>
<message><source>Bounding, η</source><translation>Acotación, η</translation></message>
<message><source>Bounds</source><translation>Cotas</translation></message>
<message><source>Bounds Pf from above by force fields in equilibrium. For ductile structures.</source><translation>Acota Pf superiormente con campos de esfuerzos en equilibrio. Para estructuras dúctiles.</translation></message>
<message><source>Bounds that allow for the overlap of each pair of modes</source><translation>Cotas que tienen en cuenta el solape de cada par de modos</translation></message>
<message><source>Bounds, to 3 standard errors</source><translation>Cotas, a 3 errores típicos</translation></message>
<message><source>Bow</source><translation>Curvatura</translation></message>
<message><source>Branch above</source><translation>Rama superior</translation></message>
<message><source>Branch and bound</source><translation>Ramificación y acotación</translation></message>
<message><source>Branch below</source><translation>Rama inferior</translation></message>
<message><source>Branch on the combinations within this distance of the lowest β.</source><translation>Ramifica en las combinaciones a esta distancia del menor β.</translation></message>
<message><source>Branch on the elements within this distance of the lowest β. Automatic if not given.</source><translation>Ramifica en los elementos a esta distancia del menor β. Automático si no se indica.</translation></message>
<message><source>Branching, ε₁</source><translation>Ramificación, ε₁</translation></message>
<message><source>Brittle</source><translation>Frágil</translation></message>
<message><source>Buckling</source><translation>Pandeo</translation></message>
<message><source>Buckling of the whole structure is then a failure element in every method.</source><translation>El pandeo global es entonces un elemento de fallo en todos los métodos.</translation></message>
<message><source>Buckling of {0} about the weak axis is left out</source><translation>Se omite el pandeo de {0} en el eje débil</translation></message>
<message><source>Buckling of {0} is left out</source><translation>Se omite el pandeo de {0}</translation></message>
<message><source>Buckling under the first-order axial forces, or with the forces of the deflected structure.</source><translation>Pandeo con los axiles de primer orden, o con los esfuerzos de la estructura deformada.</translation></message>
<message><source>Buckling, the squash load and sway could not be screened.</source><translation>No se pudieron revisar el pandeo, el axil plástico ni la traslación.</translation></message>
<message><source>Budget</source><translation>Presupuesto</translation></message>
<message><source>Bulge height, δ</source><translation>Altura del abultamiento, δ</translation></message>
<message><source>Bulge radius, γ</source><translation>Radio del abultamiento, γ</translation></message>
<message><source>By</source><translation>Con</translation></message>
<message><source>By hand</source><translation>A mano</translation></message>
<message><source>By hand · your modes so far</source><translation>A mano · sus modos hasta ahora</translation></message>
<message><source>By how much the member was made too long. Negative for too short.</source><translation>Cuánto más largo se fabricó el miembro. Negativo si es más corto.</translation></message>
<message><source>By itself it has β = {0}, {1}.</source><translation>Por sí solo tiene β = {0}, {1}.</translation></message>
<message><source>By this model the structure cannot have survived the evidence: check its values and their units.</source><translation>Según este modelo, la estructura no puede haber sobrevivido a la evidencia: revise sus valores y unidades.</translation></message>
<message><source>C.o.v.</source><translation>C.v.</translation></message>
<message><source>CalREL manual, example 7</source><translation>Manual de CalREL, ejemplo 7</translation></message>
<message><source>Calculating…</source><translation>Calculando…</translation></message>
<message><source>Calibration</source><translation>Calibración</translation></message>
<message><source>Cancel</source><translation>Cancelar</translation></message>
<message><source>Cancelled: not every method has run.</source><translation>Cancelado: no se han ejecutado todos los métodos.</translation></message>
<message><source>Cancelled: what is shown is partial</source><translation>Cancelado: lo mostrado es parcial</translation></message>
<message><source>Cannot export to {0}: its name must end in .png, .svg or .pdf.</source><translation>No se puede exportar a {0}: su nombre debe terminar en .png, .svg o .pdf.</translation></message>
<message><source>Cannot make the folder {0}: {1}.</source><translation>No se puede crear la carpeta {0}: {1}.</translation></message>
<message><source>Cannot read {0}: {1}.</source><translation>No se puede leer {0}: {1}.</translation></message>
<message><source>Cannot save {0}: it is read-only, so choose another name.</source><translation>No se puede guardar {0}: es de solo lectura; elija otro nombre.</translation></message>
<message><source>Cannot save {0}: {1}.</source><translation>No se puede guardar {0}: {1}.</translation></message>
<message><source>Cannot write {0}: name a .json, .dxf or .xlsx file, or a folder for CSV tables.</source><translation>No se puede escribir {0}: indique un archivo .json, .dxf o .xlsx, o una carpeta para tablas CSV.</translation></message>
<message><source>Cannot write {0}: name a .pdf, .html, .xlsx, .csv, .graphml or .dot file, or a folder.</source><translation>No se puede escribir {0}: indique un archivo .pdf, .html, .xlsx, .csv, .graphml o .dot, o una carpeta.</translation></message>
<message><source>Capacity</source><translation>Capacidad</translation></message>
<message><source>Capacity is {0} × a yield stress</source><translation>Capacidad = {0} × límite elástico</translation></message>
<message><source>Carries nothing after it has failed</source><translation>No soporta nada tras fallar</translation></message>
<message><source>Catalogue</source><translation>Catálogo</translation></message>
<message><source>Cells that were listed twice or in two groups, and count once: {0}.</source><translation>Celdas repetidas o en dos grupos, que cuentan una vez: {0}.</translation></message>
<message><source>Cells without an area, which were left out: {0}.</source><translation>Celdas sin área, omitidas: {0}.</translation></message>
<message><source>Change correlation</source><translation>Cambiar correlación</translation></message>
<message><source>Change formula</source><translation>Cambiar fórmula</translation></message>
<message><source>Change release</source><translation>Cambiar rótula</translation></message>
<message><source>Change spring</source><translation>Cambiar muelle</translation></message>
<message><source>Change support</source><translation>Cambiar apoyo</translation></message>
<message><source>Change {0}</source><translation>Cambiar {0}</translation></message>
<message><source>Charact.
value</source><translation>Valor
caract.</translation></message>
<message><source>Characteristic value</source><translation>Valor característico</translation></message>
<message><source>Check</source><translation>Comprobar</translation></message>
<message><source>Check axial force</source><translation>Comprobar axil</translation></message>
<message><source>Check buckling</source><translation>Comprobar pandeo</translation></message>
<message><source>Check the weak axis</source><translation>Comprobar eje débil</translation></message>
<message><source>Check β after each e&amp;dit</source><translation>Comprobar β &amp;tras cada cambio</translation></message>
<message><source>Checking by limit analysis</source><translation>Comprobando por análisis límite</translation></message>
<message><source>Checking the result</source><translation>Comprobando el resultado</translation></message>
<message><source>Checking…</source><translation>Comprobando…</translation></message>
<message><source>Checks and code</source><translation>Comprobaciones y código</translation></message>
<message><source>Choose a folder for the tables</source><translation>Elija una carpeta para las tablas</translation></message>
<message><source>Choose a mode to see its design point.</source><translation>Elija un modo para ver su punto de diseño.</translation></message>
<message><source>Choose a mode to see its mechanism.</source><translation>Elija un modo para ver su mecanismo.</translation></message>
<message><source>Choose layers with at least one line, and at most {0}.</source><translation>Elija capas con al menos una línea, y como máximo {0}.</translation></message>
<message><source>Choose the folder of the students' files</source><translation>Elija la carpeta con los archivos de los estudiantes</translation></message>
<message><source>Choose the m&amp;ethod</source><translation>Elegir el &amp;método</translation></message>
<message><source>Choose the plane, and read what is drawn</source><translation>Elija el plano y lea qué se dibuja</translation></message>
<message><source>Choose what to vary, and press Run again.</source><translation>Elija qué variar y pulse Calcular de nuevo.</translation></message>
<message><source>Choose…</source><translation>Elegir…</translation></message>
<message><source>Chord load</source><translation>Carga cordón</translation></message>
<message><source>Chord radius</source><translation>Radio cordón</translation></message>
<message><source>Circle</source><translation>Círculo</translation></message>
<message><source>Circular plate, clamped</source><translation>Placa circular, empotrada</translation></message>
<message><source>Circular plate, hinged</source><translation>Placa circular, apoyada</translation></message>
<message><source>Classical paths</source><translation>Caminos clásicos</translation></message>
<message><source>Clear cells</source><translation>Borrar celdas</translation></message>
<message><source>Click a beam near one end to put a hinge there, or to take it away.</source><translation>Haga clic en una viga cerca de un extremo para poner o quitar una rótula.</translation></message>
<message><source>Click a member for a uniform downward load, or drag from it in the load's direction.</source><translation>Haga clic en un miembro para una carga uniforme hacia abajo, o arrastre en su dirección.</translation></message>
<message><source>Click a member that was made too long, or Shift-click one that was made too short.</source><translation>Haga clic en un miembro fabricado demasiado largo, o con Mayús en uno demasiado corto.</translation></message>
<message><source>Click a member to warm it, or Shift-click to cool it. Drag to one side of a beam to make that side warmer.</source><translation>Haga clic en un miembro para calentarlo, o con Mayús para enfriarlo. Arrastre hacia un lado de una viga para calentar ese lado.</translation></message>
<message><source>Click a node for a vertical spring; again for a horizontal one, a rotational one, and none.</source><translation>Haga clic en un nudo para un muelle vertical; de nuevo para uno horizontal, uno de giro y ninguno.</translation></message>
<message><source>Click a node or a member for a counter-clockwise moment, or drag to the right for a clockwise one.</source><translation>Haga clic en un nudo o miembro para un momento antihorario, o arrastre a la derecha para uno horario.</translation></message>
<message><source>Click a node or a member for a downward force, or drag from it in the force's direction. Then type its size.</source><translation>Haga clic en un nudo o miembro para una fuerza hacia abajo, o arrastre en su dirección. Luego escriba su valor.</translation></message>
<message><source>Click a node to support it. Click again to remove it.</source><translation>Haga clic en un nudo para apoyarlo. Otro clic quita el apoyo.</translation></message>
<message><source>Click a node to support it. Click again to turn it, and once more to remove it.</source><translation>Haga clic en un nudo para apoyarlo. Otro clic gira el apoyo, y otro lo quita.</translation></message>
<message><source>Click an estimate to see how it was calculated.</source><translation>Haga clic en una estimación para ver cómo se calculó.</translation></message>
<message><source>Click elements until a mechanism forms, go back for another path, then press Check.</source><translation>Haga clic en elementos hasta formar un mecanismo, retroceda para otro camino y pulse Comprobar.</translation></message>
<message><source>Click or drag a box to select; Shift adds. Drag to move. Right-click for a menu, right-drag to pan.</source><translation>Clic o recuadro para seleccionar; Mayús añade. Arrastre para mover. Clic derecho: menú; arrastre derecho: desplazar.</translation></message>
<message><source>Click the element that fails first.</source><translation>Haga clic en el elemento que falla primero.</translation></message>
<message><source>Click the shell to edit it, or Shift-drag a box round nodes to support or load them.</source><translation>Haga clic en la lámina para editarla, o arrastre con Mayús un recuadro sobre nudos para apoyarlos o cargarlos.</translation></message>
<message><source>Click the start of a {0}, then its end. Shift keeps to 15°. Or type x, y or length&lt;angle. Esc stops.</source><translation>Haga clic en el inicio de una {0} y luego en su final. Mayús ajusta a 15°. O escriba x, y o longitud&lt;ángulo. Esc termina.</translation></message>
<message><source>Click to show the likeliest of these paths.</source><translation>Haga clic para ver los más probables de estos caminos.</translation></message>
<message><source>Click where the lower left node of the copy goes. Esc cancels.</source><translation>Haga clic donde va el nudo inferior izquierdo de la copia. Esc cancela.</translation></message>
<message><source>Clopper and Pearson's interval for {0} failures in {1} samples.</source><translation>El intervalo de Clopper y Pearson para {0} fallos en {1} muestras.</translation></message>
<message><source>Close (Esc)</source><translation>Cerrar (Esc)</translation></message>
<message><source>Close the homework</source><translation>Cerrar la tarea</translation></message>
<message><source>Close the tutorial</source><translation>Cerrar el tutorial</translation></message>
<message><source>Co&amp;mpare</source><translation>Co&amp;mparar</translation></message>
<message><source>Codes…</source><translation>Normas…</translation></message>
<message><source>Collapse</source><translation>Colapso</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best field.</source><translation>El colapso exige que todo campo de esfuerzos en equilibrio supere alguna capacidad. Este es el mejor campo.</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the best stage's.</source><translation>El colapso exige que todo campo de esfuerzos en equilibrio supere alguna capacidad. Este es el de la mejor etapa.</translation></message>
<message><source>Collapse needs every force field in equilibrium to exceed a capacity. This is the probability that the optimised field and those of the stages all do so at once.</source><translation>El colapso exige que todo campo de esfuerzos en equilibrio supere alguna capacidad. Esta es la probabilidad de que lo hagan a la vez el campo optimizado y los de las etapas.</translation></message>
<message><source>Collapse under the 'limit' load, or failure to reach 'shakedown' under the loads' ranges.</source><translation>Colapso bajo la carga límite, o falta de adaptación plástica en los rangos de las cargas.</translation></message>
<message><source>Collapse: the structure loses its stability with nothing yielding.</source><translation>Colapso: la estructura pierde su estabilidad sin plastificar.</translation></message>
<message><source>Combination</source><translation>Combinación</translation></message>
<message><source>Combination {0}.</source><translation>Combinación {0}.</translation></message>
<message><source>Combined collapse</source><translation>Colapso combinado</translation></message>
<message><source>Combines the fundamental mechanisms in a tree to find the significant ones. For ductile structures.</source><translation>Combina los mecanismos fundamentales en un árbol para hallar los significativos. Para estructuras dúctiles.</translation></message>
<message><source>Combining the modes</source><translation>Combinando los modos</translation></message>
<message><source>Combining: {0} mechanisms</source><translation>Combinando: {0} mecanismos</translation></message>
<message><source>Commonest mistake</source><translation>Error más común</translation></message>
<message><source>Compact steel beam in bending</source><translation>Viga compacta de acero a flexión</translation></message>
<message><source>Compare all</source><translation>Comparar todos</translation></message>
<message><source>Compare the methods</source><translation>Comparar los métodos</translation></message>
<message><source>Comparison</source><translation>Comparación</translation></message>
<message><source>Compression</source><translation>Compresión</translation></message>
<message><source>Consequences of failure</source><translation>Consecuencias del fallo</translation></message>
<message><source>Continuous beam</source><translation>Viga continua</translation></message>
<message><source>Convergence</source><translation>Convergencia</translation></message>
<message><source>Correcting the design</source><translation>Corrigiendo el diseño</translation></message>
<message><source>Correlate these</source><translation>Correlacionar estas</translation></message>
<message><source>Correlate these, ρ</source><translation>Correlacionar, ρ</translation></message>
<message><source>Correlation</source><translation>Correlación</translation></message>
<message><source>Correlation with</source><translation>Correlación con</translation></message>
<message><source>Correlations</source><translation>Correlaciones</translation></message>
<message><source>Cost</source><translation>Coste</translation></message>
<message><source>Counter-clockwise. It inclines a roller, and turns springs and settlement.</source><translation>Antihorario. Inclina un rodillo, y gira los muelles y el asiento.</translation></message>
<message><source>Counts as</source><translation>Cuenta como</translation></message>
<message><source>Cracking under many cycles of stress</source><translation>Fisuración bajo muchos ciclos de tensión</translation></message>
<message><source>Critical</source><translation>Crítico</translation></message>
<message><source>Critical, mm</source><translation>Crítica, mm</translation></message>
<message><source>Cu&amp;t</source><translation>Cor&amp;tar</translation></message>
<message><source>Curve, K</source><translation>Curva, K</translation></message>
<message><source>Cylinder</source><translation>Cilindro</translation></message>
<message><source>DXF drawing (*.dxf)</source><translation>Dibujo DXF (*.dxf)</translation></message>
<message><source>Damage</source><translation>Daño</translation></message>
<message><source>Damage curve</source><translation>Curva de daño</translation></message>
<message><source>Daniels bundle</source><translation>Haz de Daniels</translation></message>
<message><source>Dashed: FORM. Dotted: SORM.</source><translation>A trazos: FORM. A puntos: SORM.</translation></message>
<message><source>Dashed: removed.</source><translation>A trazos: eliminado.</translation></message>
<message><source>Dashed: the line that mean-value FOSM takes for g = 0.</source><translation>A trazos: la recta que FOSM en la media toma por g = 0.</translation></message>
<message><source>Dead load</source><translation>Carga permanente</translation></message>
<message><source>Deflected shape</source><translation>Deformada</translation></message>
<message><source>Deflection
{0}</source><translation>Flecha
{0}</translation></message>
<message><source>Deflection limit</source><translation>Límite de flecha</translation></message>
<message><source>Deflection of a 23-bar truss</source><translation>Flecha de una celosía de 23 barras</translation></message>
<message><source>Delete</source><translation>Eliminar</translation></message>
<message><source>Delete rows</source><translation>Eliminar filas</translation></message>
<message><source>Depth</source><translation>Canto</translation></message>
<message><source>Design</source><translation>Diseño</translation></message>
<message><source>Design
value</source><translation>Valor de
diseño</translation></message>
<message><source>Design
value
there</source><translation>Valor de
diseño
en él</translation></message>
<message><source>Design point</source><translation>Punto de diseño</translation></message>
<message><source>Design points (FORM, SORM)</source><translation>Puntos de diseño (FORM, SORM)</translation></message>
<message><source>Design points: {0}. Searches that did not converge, and were dropped: {1}.</source><translation>Puntos de diseño: {0}. Búsquedas sin converger, descartadas: {1}.</translation></message>
<message><source>Design points: {0}. Spurious points on the bulges: {1}. Searches that did not converge, and were dropped: {2}.</source><translation>Puntos de diseño: {0}. Puntos espurios en los abultamientos: {1}. Búsquedas sin converger, descartadas: {2}.</translation></message>
<message><source>Design value</source><translation>Valor de diseño</translation></message>
<message><source>Design values</source><translation>Valores de diseño</translation></message>
<message><source>Design {0}: weight {1}</source><translation>Diseño {0}: peso {1}</translation></message>
<message><source>Deviation</source><translation>Desv. típica</translation></message>
<message><source>Deviation of ln</source><translation>Desv. de ln</translation></message>
<message><source>Diameter</source><translation>Diámetro</translation></message>
<message><source>Difference</source><translation>Diferencia</translation></message>
<message><source>Discard</source><translation>Descartar</translation></message>
<message><source>Discarded (E)</source><translation>Descartado (E)</translation></message>
<message><source>Dismiss</source><translation>Cerrar</translation></message>
<message><source>Displacement limit</source><translation>Límite de desplazamiento</translation></message>
<message><source>Displacements</source><translation>Desplazamientos</translation></message>
<message><source>Dissipation</source><translation>Disipación</translation></message>
<message><source>Distribution</source><translation>Distribución</translation></message>
<message><source>Ditlevsen bounds</source><translation>Cotas de Ditlevsen</translation></message>
<message><source>Ditlevsen, conditional β</source><translation>Ditlevsen, β condicional</translation></message>
<message><source>Do &amp;homework…</source><translation>Hacer una &amp;tarea…</translation></message>
<message><source>Do not use this design: it was sized without {0}. Turn that on, and optimize again.</source><translation>No use este diseño: se dimensionó sin {0}. Actívelo y optimice de nuevo.</translation></message>
<message><source>Do not use this value: the model leaves out an effect that governs. Turn that on, and calibrate again.</source><translation>No use este valor: el modelo omite un efecto determinante. Actívelo y calibre de nuevo.</translation></message>
<message><source>Don't save</source><translation>No guardar</translation></message>
<message><source>Downward collapse</source><translation>Colapso hacia abajo</translation></message>
<message><source>Drag to see the structure under these loads and strengths</source><translation>Arrastre para ver la estructura con estas cargas y resistencias</translation></message>
<message><source>Drag to turn the view. Click to select, or Shift-drag a box. Edit a structure in space in its tables (F4).</source><translation>Arrastre para girar la vista. Clic para seleccionar, o Mayús y arrastrar un recuadro. Una estructura espacial se edita en sus tablas (F4).</translation></message>
<message><source>Draw a plane frame first: only that can be extruded.</source><translation>Dibuje antes un pórtico plano: solo eso se puede extruir.</translation></message>
<message><source>Draw a structure</source><translation>Dibujar una estructura</translation></message>
<message><source>Draw and edit the structure (F3)</source><translation>Dibujar y editar la estructura (F3)</translation></message>
<message><source>Drawing</source><translation>Dibujo</translation></message>
<message><source>Drawing as &amp;DXF…</source><translation>Dibujo como &amp;DXF…</translation></message>
<message><source>Drawings, tables, meshes ({0});;All files (*)</source><translation>Dibujos, tablas, mallas ({0});;Todos los archivos (*)</translation></message>
<message><source>Drawn in</source><translation>Dibujado en</translation></message>
<message><source>Draws samples, analyses each to collapse, and counts.</source><translation>Extrae muestras, analiza cada una hasta el colapso y cuenta.</translation></message>
<message><source>Ductile</source><translation>Dúctil</translation></message>
<message><source>Ductile cantilever hung from a brittle bar</source><translation>Voladizo dúctil colgado de una barra frágil</translation></message>
<message><source>Ductile cantilever hung from a brittle bar (Song and Der Kiureghian)</source><translation>Voladizo dúctil colgado de una barra frágil (Song y Der Kiureghian)</translation></message>
<message><source>E&amp;xamples</source><translation>E&amp;jemplos</translation></message>
<message><source>E&amp;xtrude to a folded shell…</source><translation>E&amp;xtruir a lámina plegada…</translation></message>
<message><source>EN 1990, 1 year</source><translation>EN 1990, 1 año</translation></message>
<message><source>EN 1990, 50 years</source><translation>EN 1990, 50 años</translation></message>
<message><source>EN 1990:2002, table B2, classes RC1 to RC3. Checked against quotations of it, and not the standard itself</source><translation>EN 1990:2002, tabla B2, clases RC1 a RC3. Comprobado con citas de ella, no con la propia norma</translation></message>
<message><source>Each complete path counts by its least pair probability.</source><translation>Cada camino completo cuenta con su menor probabilidad por pares.</translation></message>
<message><source>Each element's β</source><translation>β de cada elemento</translation></message>
<message><source>Each loaded span has its hinge at one chosen place; the method collapse lets it form anywhere.</source><translation>Cada vano cargado tiene su rótula en un punto elegido; el método «Colapso» deja que se forme en cualquiera.</translation></message>
<message><source>Each margin is taken for its tangent plane there, and the probability that all fail is integrated:</source><translation>Cada margen se toma allí por su plano tangente, y se integra la probabilidad de que fallen todos:</translation></message>
<message><source>Each member's area times its section's weight per volume.</source><translation>El área de cada miembro por el peso específico de su sección.</translation></message>
<message><source>Each member's probability: by 'integration' on its face, the mean of the hybrid 'bounds', or 'monte-carlo'.</source><translation>La probabilidad de cada miembro: por integración en su cara, como media de las cotas híbridas o por Monte Carlo.</translation></message>
<message><source>Each mode adds its own probability, less what it shares with the likelier ones.</source><translation>Cada modo añade su probabilidad, menos lo que comparte con los más probables.</translation></message>
<message><source>Each period and each test starts from the intact structure: damage short of collapse is not carried on.</source><translation>Cada periodo y cada prueba parten de la estructura intacta: el daño que no llega al colapso no se arrastra.</translation></message>
<message><source>Each sample would have {0} intervals, too many to simulate; use the method collapse.</source><translation>Cada muestra tendría {0} intervalos, demasiados para simular; use el método «Colapso».</translation></message>
<message><source>Each sample's facets are fitted to the true surfaces, which leaves only a small part of that.</source><translation>Las facetas de cada muestra se ajustan a las superficies reales, lo que deja solo una pequeña parte de ese error.</translation></message>
<message><source>Each step makes g linear in the normalized space, and goes to the nearest point of that plane (HL-RF):</source><translation>Cada paso linealiza g en el espacio normalizado y va al punto más cercano de ese plano (HL-RF):</translation></message>
<message><source>Edit table</source><translation>Editar tabla</translation></message>
<message><source>Eff. length</source><translation>Coef. pandeo</translation></message>
<message><source>Eigenvalue</source><translation>Autovalor</translation></message>
<message><source>Element</source><translation>Elemento</translation></message>
<message><source>Element {0} cannot fail at that point of the path.</source><translation>El elemento {0} no puede fallar en ese punto del camino.</translation></message>
<message><source>Elements</source><translation>Elementos</translation></message>
<message><source>Elements in the order in which they fail</source><translation>Elementos en el orden en que fallan</translation></message>
<message><source>Elements in the order of their failure, with commas between them and semicolons between paths. ' +' or ' -' after one gives its sense.</source><translation>Elementos en su orden de fallo, separados por comas, con punto y coma entre caminos. « +» o « -» tras uno indica su sentido.</translation></message>
<message><source>Elements: {0}</source><translation>Elementos: {0}</translation></message>
<message><source>Ellingwood, Galambos, MacGregor and Cornell, NBS Special Publication 577, 1980</source><translation>Ellingwood, Galambos, MacGregor y Cornell, NBS Special Publication 577, 1980</translation></message>
<message><source>Empty for a tenth of the present one.</source><translation>Vacío para un décimo de la actual.</translation></message>
<message><source>Empty for never; then give a node a deflection limit.</source><translation>Vacío para nunca; dé entonces a un nudo un límite de flecha.</translation></message>
<message><source>Empty for ten times the present one.</source><translation>Vacío para diez veces la actual.</translation></message>
<message><source>Empty for that of its shape, or else of a thin tube.</source><translation>Vacío para el de su forma o, si no, el de un tubo delgado.</translation></message>
<message><source>End</source><translation>Final</translation></message>
<message><source>End of the path</source><translation>Final del camino</translation></message>
<message><source>Equilibrium is on the deflected structure, with P-Δ and P-δ, and collapse is the peak of the load path.</source><translation>El equilibrio se plantea en la estructura deformada, con P-Δ y P-δ, y el colapso es el máximo de la trayectoria de carga.</translation></message>
<message><source>Equilibrium on the deflected structure, where axial forces add moments: P-Δ from a member's sway, and P-δ from its bending</source><translation>Equilibrio en la estructura deformada, donde los axiles añaden momentos: P-Δ por la traslación de un miembro, y P-δ por su flexión</translation></message>
<message><source>Equivalent ρ</source><translation>ρ equivalente</translation></message>
<message><source>Error in Pf</source><translation>Error en Pf</translation></message>
<message><source>Estimate</source><translation>Estimación</translation></message>
<message><source>Estimates</source><translation>Estimación</translation></message>
<message><source>Estimates that give every pair of modes one correlation, with or without a correction</source><translation>Estimaciones que dan una misma correlación a todos los pares de modos, con o sin corrección</translation></message>
<message><source>Estimating the error of the mesh</source><translation>Estimando el error de la malla</translation></message>
<message><source>Euler's load over the model uncertainty (eq. 10 and 11).</source><translation>La carga de Euler dividida por la incertidumbre del modelo (ec. 10 y 11).</translation></message>
<message><source>European (JCSS)</source><translation>Europeos (JCSS)</translation></message>
<message><source>Even if nothing yielded, the structure would buckle below its mean loads, so the reactions, the displacements and the member forces are those of first-order theory.</source><translation>Aun sin plastificar, la estructura pandearía por debajo de sus cargas medias, así que las reacciones, los desplazamientos y los esfuerzos son de primer orden.</translation></message>
<message><source>Event</source><translation>Evento</translation></message>
<message><source>Events</source><translation>Eventos</translation></message>
<message><source>Every collapse starts with one failure.</source><translation>Todo colapso empieza con un fallo.</translation></message>
<message><source>Every fundamental mechanism on which a load does work is tried.</source><translation>Se prueba cada mecanismo fundamental en el que trabaja alguna carga.</translation></message>
<message><source>Every length must be greater than 0, and none over 10,000 times another.</source><translation>Toda longitud debe ser mayor que 0, y ninguna más de 10 000 veces otra.</translation></message>
<message><source>Every result must be a finite number.</source><translation>Cada resultado debe ser un número finito.</translation></message>
<message><source>Every value is converted.</source><translation>Se convierten todos los valores.</translation></message>
<message><source>Evidence</source><translation>Evidencia</translation></message>
<message><source>Examples</source><translation>Ejemplos</translation></message>
<message><source>Excel workbook (*.xlsx)</source><translation>Libro de Excel (*.xlsx)</translation></message>
<message><source>Excel workbook (*.xlsx);;CSV table (*.csv)</source><translation>Libro de Excel (*.xlsx);;Tabla CSV (*.csv)</translation></message>
<message><source>Expansion</source><translation>Dilatación</translation></message>
<message><source>Expected</source><translation>Esperada</translation></message>
<message><source>Exponent</source><translation>Exponente</translation></message>
<message><source>Exponential</source><translation>Exponencial</translation></message>
<message><source>Export</source><translation>Exportar</translation></message>
<message><source>Export the drawing</source><translation>Exportar el dibujo</translation></message>
<message><source>Export the model</source><translation>Exportar el modelo</translation></message>
<message><source>Export the view</source><translation>Exportar la vista</translation></message>
<message><source>Expression</source><translation>Expresión</translation></message>
<message><source>Extrude</source><translation>Extruir</translation></message>
<message><source>Extrude to a folded shell</source><translation>Extruir a lámina plegada</translation></message>
<message><source>E′/E: its stiffness after yielding over that before.</source><translation>E′/E: su rigidez tras plastificar dividida por la anterior.</translation></message>
<message><source>FORM did not converge on one of the safety margins; the method simulation needs no FORM.</source><translation>FORM no convergió en uno de los márgenes de seguridad; el método «Monte Carlo» no necesita FORM.</translation></message>
<message><source>FORM on {0}</source><translation>FORM en {0}</translation></message>
<message><source>FORM, step by step</source><translation>FORM, paso a paso</translation></message>
<message><source>Faces</source><translation>Caras</translation></message>
<message><source>Factor</source><translation>Factor</translation></message>
<message><source>Factors</source><translation>Coeficientes</translation></message>
<message><source>Fails
first</source><translation>Falla
primero</translation></message>
<message><source>Fails the elements with the lowest β one after another, to a chosen level or to a mechanism.</source><translation>Hace fallar uno tras otro los elementos de menor β, hasta un nivel elegido o un mecanismo.</translation></message>
<message><source>Failure</source><translation>Fallo</translation></message>
<message><source>Failure in the test itself</source><translation>Fallo en la propia prueba</translation></message>
<message><source>Failure is 'collapse', or this many elements failing.</source><translation>El fallo es el colapso («collapse»), o el fallo de este número de elementos.</translation></message>
<message><source>Failure tree</source><translation>Árbol de fallo</translation></message>
<message><source>Failure tree panel</source><translation>Panel del árbol de fallo</translation></message>
<message><source>Failure {0}: {1}</source><translation>Fallo {0}: {1}</translation></message>
<message><source>Failures</source><translation>Fallos</translation></message>
<message><source>Failures, with their senses</source><translation>Fallos, con su sentido</translation></message>
<message><source>Fatigue</source><translation>Fatiga</translation></message>
<message><source>Fictitious load</source><translation>Carga ficticia</translation></message>
<message><source>File</source><translation>Archivo</translation></message>
<message><source>File {0} of {1}</source><translation>Archivo {0} de {1}</translation></message>
<message><source>Files and scripts</source><translation>Archivos y scripts</translation></message>
<message><source>Files marked: {0} of {1}. With a remark: {2}.</source><translation>Archivos corregidos: {0} de {1}. Con observación: {2}.</translation></message>
<message><source>Fill the window</source><translation>Llenar la ventana</translation></message>
<message><source>Finding the answer for the whole period</source><translation>Calculando el resultado de todo el periodo</translation></message>
<message><source>Finding the first failures</source><translation>Buscando los primeros fallos</translation></message>
<message><source>Finding the load factor</source><translation>Calculando el factor de carga</translation></message>
<message><source>Finding the second-order answer</source><translation>Calculando el resultado de segundo orden</translation></message>
<message><source>Finding the shakedown factor</source><translation>Calculando el factor de adaptación</translation></message>
<message><source>Finding the static-theorem bound</source><translation>Calculando la cota del teorema estático</translation></message>
<message><source>Finds one design point after another, with FORM and SORM at each. For ductile structures, and for formulas.</source><translation>Halla uno tras otro los puntos de diseño, con FORM y SORM en cada uno. Para estructuras dúctiles y para fórmulas.</translation></message>
<message><source>Finds the lightest sizes of the member groups that reach a target β, and verifies them by collapse.</source><translation>Halla las dimensiones más ligeras de los grupos que alcanzan un β objetivo, y las verifica con «Colapso».</translation></message>
<message><source>Finds the value of one parameter at which β meets the target, and the partial factors that follow.</source><translation>Halla el valor de un parámetro con el que β cumple el objetivo, y los coeficientes parciales que resultan.</translation></message>
<message><source>Finish</source><translation>Terminar</translation></message>
<message><source>First failure</source><translation>Primer fallo</translation></message>
<message><source>First-order theory gives {0}.</source><translation>La teoría de primer orden da {0}.</translation></message>
<message><source>Fit a distribution</source><translation>Ajustar una distribución</translation></message>
<message><source>Fit to tests…</source><translation>Ajustar a ensayos…</translation></message>
<message><source>Fit {0} to test results</source><translation>Ajustar {0} a resultados de ensayos</translation></message>
<message><source>Fits</source><translation>Ajustes</translation></message>
<message><source>Fixed</source><translation>Empotrado</translation></message>
<message><source>Fixed value</source><translation>Valor fijo</translation></message>
<message><source>Fixed {0}</source><translation>Fijo: {0}</translation></message>
<message><source>Flange</source><translation>Ala</translation></message>
<message><source>Flat facets stand for the curved surfaces above. On the curved ones, the same hinges have this margin.</source><translation>Arriba, facetas planas sustituyen a las superficies curvas. En estas, las mismas rótulas tienen este margen.</translation></message>
<message><source>Flat facets stand for the hinges' curved yield surfaces. They may underrate the strength by {0}{1}.</source><translation>Facetas planas sustituyen a las superficies de plastificación curvas de las rótulas. Pueden subestimar la resistencia en un {0}{1}.</translation></message>
<message><source>Floor live load, largest in 50 years</source><translation>Sobrecarga de uso, máxima en 50 años</translation></message>
<message><source>Fold to the likeliest modes</source><translation>Plegar a los modos más probables</translation></message>
<message><source>Folded frame</source><translation>Pórtico plegado</translation></message>
<message><source>Folded frame (Trần and Staat)</source><translation>Pórtico plegado (Trần y Staat)</translation></message>
<message><source>Following paths: {0} stages, {1} paths</source><translation>Siguiendo caminos: {0} etapas, {1} caminos</translation></message>
<message><source>Follows every failure path and multiplies the probabilities along it, as if they were independent.</source><translation>Sigue cada camino de fallo y multiplica sus probabilidades, como si fueran independientes.</translation></message>
<message><source>For shakedown: the multiples of its value between which the load moves.</source><translation>Para la adaptación: los múltiplos de su valor entre los que varía la carga.</translation></message>
<message><source>Force</source><translation>Fuerza</translation></message>
<message><source>Forces</source><translation>Esfuerzos</translation></message>
<message><source>Formula</source><translation>Fórmula</translation></message>
<message><source>Four branches in series</source><translation>Cuatro ramas en serie</translation></message>
<message><source>Fractile</source><translation>Fractil</translation></message>
<message><source>Frame of 10 storeys and 5 bays</source><translation>Pórtico de 10 plantas y 5 vanos</translation></message>
<message><source>Frame of 11 storeys and 3 bays</source><translation>Pórtico de 11 plantas y 3 vanos</translation></message>
<message><source>Frame of 3 storeys and 2 bays</source><translation>Pórtico de 3 plantas y 2 vanos</translation></message>
<message><source>From</source><translation>Desde</translation></message>
<message><source>Front</source><translation>Frente</translation></message>
<message><source>Fréchet</source><translation>Fréchet</translation></message>
<message><source>Full speed</source><translation>Velocidad máxima</translation></message>
<message><source>Fundamental</source><translation>Fundamentales</translation></message>
<message><source>Fundamental mechanism {0}: {1}.</source><translation>Mecanismo fundamental {0}: {1}.</translation></message>
<message><source>Fundamental mechanisms</source><translation>Mecanismos fundamentales</translation></message>
<message><source>Further failure</source><translation>Otros fallos</translation></message>
<message><source>Further settings</source><translation>Otros ajustes</translation></message>
<message><source>Fx (right)</source><translation>Fx (derecha)</translation></message>
<message><source>Fy (up)</source><translation>Fy (arriba)</translation></message>
<message><source>Gable frame</source><translation>Pórtico a dos aguas</translation></message>
<message><source>Galambos and Ravindra, Properties of steel for use in LRFD, 1978</source><translation>Galambos y Ravindra, Properties of steel for use in LRFD, 1978</translation></message>
<message><source>Gallery</source><translation>Galería</translation></message>
<message><source>Gamma</source><translation>Gamma</translation></message>
<message><source>Geometry, Y</source><translation>Geometría, Y</translation></message>
<message><source>Give at most one model file or mesh, with any number of .dxf, .csv and .xlsx files.</source><translation>Indique como máximo un archivo de modelo o una malla, con cuantos archivos .dxf, .csv y .xlsx quiera.</translation></message>
<message><source>Give every pair of the variables selected above this correlation.</source><translation>Da esta correlación a cada par de las variables seleccionadas arriba.</translation></message>
<message><source>Give me a hint</source><translation>Ver una pista</translation></message>
<message><source>Give your students {0}. Keep {1} to mark their work by.

Both are in {2}.</source><translation>Dé a sus estudiantes {0}. Guarde {1} para corregir.

Ambos están en {2}.</translation></message>
<message><source>Given</source><translation>Dada</translation></message>
<message><source>Given by</source><translation>Dada por</translation></message>
<message><source>Given by its values</source><translation>Dada por sus valores</translation></message>
<message><source>Given the variables that keep their values, the n periods of a load are independent, and each fails with a probability p. Loads of different periods are nested, the shortest innermost:</source><translation>Dadas las variables que conservan su valor, los n periodos de una carga son independientes, y cada uno falla con probabilidad p. Las cargas de distinto periodo se anidan, con el más corto dentro:</translation></message>
<message><source>Gives every pair of the selected variables this correlation.</source><translation>Da esta correlación a cada par de las variables seleccionadas.</translation></message>
<message><source>Global stability</source><translation>Estabilidad global</translation></message>
<message><source>Goes on carrying its capacity after it has failed</source><translation>Sigue soportando su capacidad tras fallar</translation></message>
<message><source>Greatest area</source><translation>Área máxima</translation></message>
<message><source>Greatest value</source><translation>Valor máximo</translation></message>
<message><source>Group</source><translation>Grupo</translation></message>
<message><source>Groups</source><translation>Grupos</translation></message>
<message><source>Gumbel (maxima)</source><translation>Gumbel (máximos)</translation></message>
<message><source>Gumbel (minima)</source><translation>Gumbel (mínimos)</translation></message>
<message><source>Hand in the file {0} from the folder {1}.</source><translation>Entregue el archivo {0} de la carpeta {1}.</translation></message>
<message><source>Hardening</source><translation>Endurecimiento</translation></message>
<message><source>Hardening without rupture never gives way ({0}); give a node a deflection limit to define failure.</source><translation>El endurecimiento sin rotura nunca cede ({0}); dé a un nudo un límite de flecha para definir el fallo.</translation></message>
<message><source>Height</source><translation>Altura</translation></message>
<message><source>Held about</source><translation>Sin giro en</translation></message>
<message><source>Held in</source><translation>Fijo en</translation></message>
<message><source>Hinges inside a span can form at every 1/{0} of it, which may overrate its strength by {1}.</source><translation>Las rótulas del vano pueden formarse cada 1/{0} de su luz, lo que puede sobrestimar su resistencia en {1}.</translation></message>
<message><source>Hint: {0}</source><translation>Pista: {0}</translation></message>
<message><source>Homework</source><translation>Tarea</translation></message>
<message><source>Homework (*.homework)</source><translation>Tareas (*.homework)</translation></message>
<message><source>Homework needs your student id.</source><translation>La tarea necesita su id de estudiante.</translation></message>
<message><source>Homework of {0}</source><translation>Tarea de {0}</translation></message>
<message><source>How far a bulge moves the surface, over β; below γ.</source><translation>Cuánto desplaza la superficie un abultamiento, dividido por β; menor que γ.</translation></message>
<message><source>How far the scatter of E, A and I moves one of the redundant forces.</source><translation>Cuánto cambia la dispersión de E, A e I una de las fuerzas hiperestáticas.</translation></message>
<message><source>How fast a search is shown</source><translation>A qué velocidad se muestra una búsqueda</translation></message>
<message><source>How it fails</source><translation>Cómo falla</translation></message>
<message><source>How it is likeliest to fail</source><translation>Cómo es más probable que falle</translation></message>
<message><source>How likely each value of a variable is</source><translation>Cuán probable es cada valor de una variable</translation></message>
<message><source>How likely is a whole structure to collapse, and in which way?</source><translation>¿Qué probabilidad tiene una estructura de colapsar, y de qué manera?</translation></message>
<message><source>How many forces a structure has beyond those that equilibrium fixes</source><translation>Cuántas fuerzas tiene una estructura además de las que fija el equilibrio</translation></message>
<message><source>How many processes share the work. By default one a core, if the run is long enough.</source><translation>Cuántos procesos se reparten el trabajo. Por defecto, uno por núcleo si el cálculo es lo bastante largo.</translation></message>
<message><source>How many samples to draw.</source><translation>Cuántas muestras extraer.</translation></message>
<message><source>How many values.</source><translation>Cuántos valores.</translation></message>
<message><source>How much warmer the member's axis is than when it was built in. Negative for colder.</source><translation>Cuánto más caliente está el eje del miembro que al montarlo. Negativo si está más frío.</translation></message>
<message><source>How much warmer the member's right-hand side is than its left, seen from its start. The thermometer stands on the warmer side.</source><translation>Cuánto más caliente está el lado derecho del miembro que el izquierdo, visto desde su inicio. El termómetro está en el lado más caliente.</translation></message>
<message><source>How the answer comes about</source><translation>Cómo se obtiene el resultado</translation></message>
<message><source>How to start</source><translation>Cómo empezar</translation></message>
<message><source>How two variables or margins vary together, from −1 to 1</source><translation>Cómo varían juntas dos variables o márgenes, de −1 a 1</translation></message>
<message><source>Howe truss</source><translation>Celosía Howe</translation></message>
<message><source>Hybrid
bounds</source><translation>Cotas
híbridas</translation></message>
<message><source>Hybrid paths</source><translation>Caminos híbridos</translation></message>
<message><source>Hybrid paths 2.93×10⁻²; corrected 1.93×10⁻²</source><translation>Caminos híbridos 2.93×10⁻²; corregido 1.93×10⁻²</translation></message>
<message><source>I ∝ A to</source><translation>I ∝ A a la</translation></message>
<message><source>I-section</source><translation>Doble T</translation></message>
<message><source>INSERT of a missing block</source><translation>INSERT de un bloque inexistente</translation></message>
<message><source>IPE, HE or W…</source><translation>IPE, HE o W…</translation></message>
<message><source>Import</source><translation>Importar</translation></message>
<message><source>Import drawing</source><translation>Importar dibujo</translation></message>
<message><source>Import tables</source><translation>Importar tablas</translation></message>
<message><source>Import {0}</source><translation>Importar {0}</translation></message>
<message><source>Importance</source><translation>Importancia</translation></message>
<message><source>Importance sampling did not pass its audit, so Pf is the mean of many runs of subset simulation.</source><translation>El muestreo por importancia no superó su verificación, así que Pf es la media de muchas simulaciones por subconjuntos.</translation></message>
<message><source>Imposed load in offices, intermittent part</source><translation>Sobrecarga en oficinas, parte intermitente</translation></message>
<message><source>Imposed load in offices, sustained part</source><translation>Sobrecarga en oficinas, parte sostenida</translation></message>
<message><source>Imposed load, largest in 50 years</source><translation>Sobrecarga de uso, máxima en 50 años</translation></message>
<message><source>In a text, {0} and {1} stand for each student's own values of R.</source><translation>En un texto, {0} y {1} representan los valores de R de cada estudiante.</translation></message>
<message><source>In first-order theory the structure would never collapse.</source><translation>En teoría de primer orden la estructura nunca colapsaría.</translation></message>
<message><source>In second-order theory, the method collapse gives {0}.</source><translation>En teoría de segundo orden, el método «Colapso» da {0}.</translation></message>
<message><source>In the search</source><translation>En la búsqueda</translation></message>
<message><source>In the tree and the modes, what a failed element sheds is shared out by the mean stiffness.</source><translation>En el árbol y los modos, lo que cede un elemento que ha fallado se reparte según la rigidez media.</translation></message>
<message><source>In {0}</source><translation>En {0}</translation></message>
<message><source>In {0} equal parts</source><translation>En {0} partes iguales</translation></message>
<message><source>In {0}: {1}</source><translation>En {0}: {1}</translation></message>
<message><source>Indeterminacy by {0}
{1} external, {2} internal</source><translation>Hiperestaticidad por {0}
{1} externa, {2} interna</translation></message>
<message><source>Initial, mm</source><translation>Inicial, mm</translation></message>
<message><source>Instability</source><translation>Inestabilidad</translation></message>
<message><source>Instability under compression and bending together.</source><translation>Inestabilidad por compresión y flexión combinadas.</translation></message>
<message><source>Intact</source><translation>Intacta</translation></message>
<message><source>Intact structure</source><translation>Estructura intacta</translation></message>
<message><source>Integrating the bound</source><translation>Integrando la cota</translation></message>
<message><source>Integrating the union</source><translation>Integrando la unión</translation></message>
<message><source>Intersecting the force fields</source><translation>Intersecando los campos de esfuerzos</translation></message>
<message><source>Interval, Δβ</source><translation>Intervalo, Δβ</translation></message>
<message><source>It bounds that of the simplified hinges, and not the true one.</source><translation>Acota la de las rótulas simplificadas, no la real.</translation></message>
<message><source>It fails where a formula is below 0.</source><translation>Falla donde una fórmula es menor que 0.</translation></message>
<message><source>It fails where all of these are below 0.</source><translation>Falla donde todas estas son menores que 0.</translation></message>
<message><source>It fails where any formula is below 0. Write with the variables, pi, + - * / ^, and {0}.</source><translation>Falla donde alguna fórmula es menor que 0. Escriba con las variables, pi, + - * / ^ y {0}.</translation></message>
<message><source>It follows at once from the break before it. Its margin is that of first-order theory.</source><translation>Sigue de inmediato a la rotura anterior. Su margen es el de primer orden.</translation></message>
<message><source>It follows at once from the break, at {0} of the loads. To first order it has β {1}.</source><translation>Sigue de inmediato a la rotura, con el {0} de las cargas. En primer orden tiene β {1}.</translation></message>
<message><source>It follows for certain from the failure before.</source><translation>Se sigue con certeza del fallo anterior.</translation></message>
<message><source>It has no student's id.</source><translation>No tiene id de estudiante.</translation></message>
<message><source>It has β {0}.</source><translation>Tiene β {0}.</translation></message>
<message><source>It is a design point of a formula: a point of g = 0 that is nearer to the origin than those around it.</source><translation>Es un punto de diseño de una fórmula: un punto de g = 0 más cercano al origen que los de su entorno.</translation></message>
<message><source>It is a factor, whose nominal value is 1.</source><translation>Es un factor, de valor nominal 1.</translation></message>
<message><source>It is approximate, and a quick check by the method collapse gives β = {0}.</source><translation>Es aproximado, y una comprobación rápida con el método «Colapso» da β = {0}.</translation></message>
<message><source>It is approximate; the method collapse gives the checked answer.</source><translation>Es aproximado; el método «Colapso» da el resultado verificado.</translation></message>
<message><source>It is corrected by subtracting the excess overlap of {0}.</source><translation>Se corrige restando el exceso de solape en {0}.</translation></message>
<message><source>It is of another assignment, '{0}'.</source><translation>Es de otra tarea, «{0}».</translation></message>
<message><source>It is that of first-order theory, and no bound on the second-order probability.</source><translation>Es el de la teoría de primer orden, y no acota la probabilidad de segundo orden.</translation></message>
<message><source>It is the one failure that this method looks at.</source><translation>Es el único fallo que considera este método.</translation></message>
<message><source>It is the velocity pressure times its factors, as one variable. The nominal value is the load that is computed from the pressure's 98% fractile.</source><translation>Es la presión dinámica por sus coeficientes, como una sola variable. El valor nominal es la carga calculada con el fractil del 98% de la presión.</translation></message>
<message><source>It is too close to tell: the target of β = {0} lies within the figure's error.</source><translation>Demasiado justo para decidir: el objetivo de β = {0} está dentro del error del valor.</translation></message>
<message><source>It is too large to refine; by the meshes of the validation</source><translation>Es demasiado grande para refinarla; según las mallas de la validación,</translation></message>
<message><source>It is {0}.</source><translation>Es {0}.</translation></message>
<message><source>It leaves out {0}.</source><translation>Omite {0}.</translation></message>
<message><source>It lies outside Δβ = {0}, and the tree is too large for the wider interval.</source><translation>Queda fuera de Δβ = {0}, y el árbol es demasiado grande para el intervalo más amplio.</translation></message>
<message><source>It makes g linear at the means, and uses only the variables' means, deviations and correlations.</source><translation>Linealiza g en las medias, y solo usa las medias, desviaciones y correlaciones de las variables.</translation></message>
<message><source>It needs a 'model'.</source><translation>Necesita «model».</translation></message>
<message><source>It needs both 'question' and 'answer', or neither.</source><translation>Necesita «question» y «answer», o ninguno.</translation></message>
<message><source>It needs no load. By itself it has β {0}.</source><translation>No necesita carga. Por sí solo tiene β {0}.</translation></message>
<message><source>It takes a new, independent value after so many years. Its distribution is that of one such period.</source><translation>Toma un valor nuevo e independiente tras estos años. Su distribución es la de uno de esos periodos.</translation></message>
<message><source>It was chosen by hand.</source><translation>Se eligió a mano.</translation></message>
<message><source>Iterations</source><translation>Iteraciones</translation></message>
<message><source>Its
deviation</source><translation>Su
desviación</translation></message>
<message><source>Its capacity is the tangent to eq. 13, with the greatest moment of this stage.</source><translation>Su capacidad es la tangente a la ec. 13, con el mayor momento de esta etapa.</translation></message>
<message><source>Its failures cannot all happen together.</source><translation>Sus fallos no pueden darse todos a la vez.</translation></message>
<message><source>Its figure is a bound, on the side that settles nothing.</source><translation>Su valor es una cota, del lado que no decide nada.</translation></message>
<message><source>Its figure is {0}.</source><translation>Su valor es {0}.</translation></message>
<message><source>Its figure need not be that of collapse.</source><translation>Su valor no tiene por qué ser el del colapso.</translation></message>
<message><source>Its first value. By default the range is around the model's.</source><translation>Su primer valor. Por defecto, el rango rodea el del modelo.</translation></message>
<message><source>Its force is a sum of the hinge's forces, on one face of its linearised yield surface.</source><translation>Su esfuerzo es una suma de los de la rótula, en una cara de su superficie de plastificación linealizada.</translation></message>
<message><source>Its last value.</source><translation>Su último valor.</translation></message>
<message><source>Its life is shortened by the stress that the lost members have added.</source><translation>Su vida se acorta por la tensión que han añadido los miembros perdidos.</translation></message>
<message><source>Its margin in {0} is its capacity less its elastic force.</source><translation>Su margen en {0} es su capacidad menos su esfuerzo elástico.</translation></message>
<message><source>Its margin is its capacity less its force, with those that have failed replaced by what they still carry.</source><translation>Su margen es su capacidad menos su esfuerzo, con los que han fallado sustituidos por lo que aún soportan.</translation></message>
<message><source>Its margin is its capacity less its force.</source><translation>Su margen es su capacidad menos su esfuerzo.</translation></message>
<message><source>Its margin is its fatigue life over the service life, less 1.</source><translation>Su margen es la vida a fatiga dividida por la vida útil, menos 1.</translation></message>
<message><source>Its margin is the critical load factor less 1.</source><translation>Su margen es el factor de carga crítico menos 1.</translation></message>
<message><source>Its margin is the work that its elements ({0}) absorb less the work of the loads.</source><translation>Su margen es el trabajo que absorben sus elementos ({0}) menos el de las cargas.</translation></message>
<message><source>Its margin is the work that the shell absorbs less the work of the loads, for a largest displacement of 1.</source><translation>Su margen es el trabajo que absorbe la lámina menos el de las cargas, para un desplazamiento máximo de 1.</translation></message>
<message><source>Its path may still have over 0.1% of the likeliest mode's probability.</source><translation>Su camino aún puede tener más del 0.1% de la probabilidad del modo más probable.</translation></message>
<message><source>Its probability</source><translation>Su probabilidad</translation></message>
<message><source>Its probability together with the first failure</source><translation>Su probabilidad junto con el primer fallo</translation></message>
<message><source>Its questions or models were altered; it is marked by yours.</source><translation>Sus preguntas o modelos se alteraron; se corrige con los de usted.</translation></message>
<message><source>Its share of Pf is {0}. Where several modes would occur together, each takes an equal part.</source><translation>Su parte de Pf es el {0}. Donde varios modos ocurrirían a la vez, cada uno recibe una parte igual.</translation></message>
<message><source>Its strength in bending alone; else its plastic moment.</source><translation>Su resistencia a flexión pura; si no, su momento plástico.</translation></message>
<message><source>Its strength in compression alone; else the lesser of Euler and squash.</source><translation>Su resistencia a compresión pura; si no, el menor entre Euler y el axil plástico.</translation></message>
<message><source>Its value in the test. Left empty, it had the value that it keeps, or a random one if it is renewed.</source><translation>Su valor en la prueba. Si se deja vacío, tenía el valor que conserva, o uno aleatorio si se renueva.</translation></message>
<message><source>Its values are shared by all its members.</source><translation>Sus valores son comunes a todos sus miembros.</translation></message>
<message><source>Its {0} ({1}) were added to those of the table before it.</source><translation>Sus {0} ({1}) se añadieron a la tabla anterior.</translation></message>
<message><source>Its β is {0} above that of the best combination (ε₁ = {1}), which changes its parent's β by {2} (ε₂ = {3}).</source><translation>Su β supera en {0} el de la mejor combinación (ε₁ = {1}), que cambia el β de su antecesor en {2} (ε₂ = {3}).</translation></message>
<message><source>Its β is {0} above the lowest mode's, more than both ε₂ and ε₃.</source><translation>Su β supera en {0} el menor de los modos, más que ε₂ y ε₃.</translation></message>
<message><source>Its β is {0} above the lowest of its stage, {1} the interval Δβ = {2}.</source><translation>Su β supera en {0} el menor de su etapa, {1} del intervalo Δβ = {2}.</translation></message>
<message><source>JCSS Probabilistic Model Code, part 1, by the relative cost of a safety measure</source><translation>JCSS Probabilistic Model Code, parte 1, según el coste relativo de una medida de seguridad</translation></message>
<message><source>JCSS Probabilistic Model Code, {0}</source><translation>JCSS Probabilistic Model Code, {0}</translation></message>
<message><source>JCSS, 1 year, safety at a large cost</source><translation>JCSS, 1 año, seguridad a coste alto</translation></message>
<message><source>JCSS, 1 year, safety at a normal cost</source><translation>JCSS, 1 año, seguridad a coste normal</translation></message>
<message><source>JCSS, 1 year, safety at a small cost</source><translation>JCSS, 1 año, seguridad a coste bajo</translation></message>
<message><source>Jacket, in space</source><translation>Jacket, espacial</translation></message>
<message><source>Join</source><translation>Unir</translation></message>
<message><source>Join &amp;where they cross</source><translation>Unir e&amp;n los cruces</translation></message>
<message><source>Join crossings</source><translation>Unir cruces</translation></message>
<message><source>Joint Pf</source><translation>Pf conjunta</translation></message>
<message><source>Judging on the true yield surfaces</source><translation>Evaluando en las superficies reales</translation></message>
<message><source>Keep the strengths 'random', or take them at their 'means'.</source><translation>Mantener aleatorias las resistencias, o tomarlas en sus medias.</translation></message>
<message><source>Keeps</source><translation>Conserva</translation></message>
<message><source>Kept back while the question is open</source><translation>Oculto mientras la pregunta esté abierta</translation></message>
<message><source>Kind</source><translation>Tipo</translation></message>
<message><source>K–S distance</source><translation>Distancia K–S</translation></message>
<message><source>LINE of no length</source><translation>LINE sin longitud</translation></message>
<message><source>LINE out of range</source><translation>LINE fuera de rango</translation></message>
<message><source>LINE shorter than the tolerance</source><translation>LINE más corta que la tolerancia</translation></message>
<message><source>Lack of fit</source><translation>Desajuste</translation></message>
<message><source>Lack of fit of {0}</source><translation>Error de montaje de {0}</translation></message>
<message><source>Lan&amp;guage</source><translation>I&amp;dioma (Language)</translation></message>
<message><source>Large</source><translation>Graves</translation></message>
<message><source>Later stages are approximate</source><translation>Las etapas posteriores son aproximadas</translation></message>
<message><source>Lateral strength lost
with brace {0}</source><translation>Resistencia lateral perdida
con la riostra {0}</translation></message>
<message><source>Lateral strength lost with
the base moment of {0}</source><translation>Resistencia lateral perdida con
el momento en la base de {0}</translation></message>
<message><source>Lateral strength lost with
the end moments of {0}</source><translation>Resistencia lateral perdida con
los momentos extremos de {0}</translation></message>
<message><source>Lateral strength without member {0}</source><translation>Resistencia lateral sin el miembro {0}</translation></message>
<message><source>Lattice column with bowed chords</source><translation>Pilar de celosía con cordones curvados</translation></message>
<message><source>Lattice column with bowed chords (Thoft-Christensen)</source><translation>Pilar de celosía con cordones curvados (Thoft-Christensen)</translation></message>
<message><source>Layers</source><translation>Capas</translation></message>
<message><source>Leading
load</source><translation>Carga
dominante</translation></message>
<message><source>Least area</source><translation>Área mínima</translation></message>
<message><source>Least redundancy factor R</source><translation>Menor factor de redundancia R</translation></message>
<message><source>Least redundancy index βR</source><translation>Menor índice de redundancia βR</translation></message>
<message><source>Least residual strength</source><translation>Menor resistencia residual</translation></message>
<message><source>Least value</source><translation>Valor mínimo</translation></message>
<message><source>Leave the lesson</source><translation>Salir de la lección</translation></message>
<message><source>Left beyond the mechanisms</source><translation>Resto fuera de los mecanismos</translation></message>
<message><source>Lesson {0}. {1}</source><translation>Lección {0}. {1}</translation></message>
<message><source>Lessons</source><translation>Lecciones</translation></message>
<message><source>Lessons (*.toml)</source><translation>Lecciones (*.toml)</translation></message>
<message><source>Level</source><translation>Nivel</translation></message>
<message><source>Levels, N</source><translation>Niveles, N</translation></message>
<message><source>Life, years</source><translation>Vida, años</translation></message>
<message><source>Likeliest mechanism 0.0137</source><translation>Mecanismo más probable 0.0137</translation></message>
<message><source>Likeliest next is {0}, with β {1}.</source><translation>Lo más probable es que siga {0}, con β {1}.</translation></message>
<message><source>Likeliest path; independent paths</source><translation>Camino más probable; caminos independientes</translation></message>
<message><source>Likeliest to fail first is {0}, with β {1}.</source><translation>Lo más probable es que falle primero {0}, con β {1}.</translation></message>
<message><source>Limit curve</source><translation>Curva límite</translation></message>
<message><source>Limit state</source><translation>Estado límite</translation></message>
<message><source>Limit state {0}</source><translation>Estado límite {0}</translation></message>
<message><source>Limit state {0} has a mistake at character {1}: {2}.</source><translation>El estado límite {0} tiene un error en el carácter {1}: {2}.</translation></message>
<message><source>Limit state {0} is undefined at rare values, such as {1}; they count as failures, {2} of all.</source><translation>El estado límite {0} no está definido en valores raros, como {1}; cuentan como fallos, el {2} del total.</translation></message>
<message><source>Limit state {0} is {1}: look for a division by zero, or a root, a power or a logarithm of a value that can be negative.</source><translation>El estado límite {0} es {1}: busque una división por cero, o una raíz, potencia o logaritmo de un valor que pueda ser negativo.</translation></message>
<message><source>Limit state, in physical space</source><translation>Estado límite, en el espacio físico</translation></message>
<message><source>Limit states</source><translation>Estados límite</translation></message>
<message><source>Limit states appear here in a reliability run.</source><translation>Los estados límite aparecen aquí en un cálculo de fiabilidad.</translation></message>
<message><source>Limit states, design points and β follow a slider. Letting go changes the model and runs it again.</source><translation>Los estados límite, los puntos de diseño y β siguen al deslizador. Al soltarlo cambia el modelo y se recalcula.</translation></message>
<message><source>Line load</source><translation>Repartida</translation></message>
<message><source>Line {0}: {1}</source><translation>Línea {0}: {1}</translation></message>
<message><source>Linear</source><translation>Lineal</translation></message>
<message><source>Listing the paths</source><translation>Listando los caminos</translation></message>
<message><source>Live loads</source><translation>Sobrecargas</translation></message>
<message><source>Load</source><translation>Carga</translation></message>
<message><source>Load
factor</source><translation>Factor
de carga</translation></message>
<message><source>Load cases</source><translation>Hipótesis de carga</translation></message>
<message><source>Load factor = {0}</source><translation>Factor de carga = {0}</translation></message>
<message><source>Load factor at collapse</source><translation>Factor de carga de colapso</translation></message>
<message><source>Load factor at first failure</source><translation>Factor de carga en el primer fallo</translation></message>
<message><source>Load factor at the means</source><translation>Factor de carga en las medias</translation></message>
<message><source>Load on {0}</source><translation>Carga sobre {0}</translation></message>
<message><source>Load test</source><translation>Prueba de carga</translation></message>
<message><source>Load {0} acts on {1}, which does not exist.</source><translation>La carga {0} actúa sobre {1}, que no existe.</translation></message>
<message><source>Loads</source><translation>Cargas</translation></message>
<message><source>Loads and strengths</source><translation>Cargas y resistencias</translation></message>
<message><source>Load–displacement</source><translation>Carga–desplazamiento</translation></message>
<message><source>Location</source><translation>Posición</translation></message>
<message><source>Log-likelihood</source><translation>Log-verosimilitud</translation></message>
<message><source>Lognormal</source><translation>Lognormal</translation></message>
<message><source>Losses</source><translation>Pérdidas</translation></message>
<message><source>Lost
member</source><translation>Miembro
perdido</translation></message>
<message><source>M end</source><translation>M final</translation></message>
<message><source>M start</source><translation>M inicio</translation></message>
<message><source>M&amp;irror a copy</source><translation>Copia si&amp;métrica</translation></message>
<message><source>M&amp;odes</source><translation>&amp;Modos</translation></message>
<message><source>Made for StructRel</source><translation>Creado para StructRel</translation></message>
<message><source>Made for StructRel, in second-order theory</source><translation>Creado para StructRel, en teoría de segundo orden</translation></message>
<message><source>Made from</source><translation>Creada desde</translation></message>
<message><source>Main</source><translation>Principal</translation></message>
<message><source>Make an assignment</source><translation>Crear una tarea</translation></message>
<message><source>Makes it a lattice column (eq. 14): the local critical load of one of its two chords.</source><translation>Lo convierte en pilar de celosía (ec. 14): la carga crítica local de uno de sus dos cordones.</translation></message>
<message><source>Mar&amp;k homework…</source><translation>Co&amp;rregir tareas…</translation></message>
<message><source>Marks</source><translation>Notas</translation></message>
<message><source>Matters
most in
mode</source><translation>Influye
más en
el modo</translation></message>
<message><source>Mean</source><translation>Media</translation></message>
<message><source>Mean of ln</source><translation>Media de ln</translation></message>
<message><source>Mean-value FOSM</source><translation>FOSM en la media</translation></message>
<message><source>Meaning</source><translation>Significado</translation></message>
<message><source>Measure</source><translation>Medida</translation></message>
<message><source>Measures</source><translation>Medidas</translation></message>
<message><source>Mechanism {0}</source><translation>Mecanismo {0}</translation></message>
<message><source>Mechanism: {0}</source><translation>Mecanismo: {0}</translation></message>
<message><source>Mechanisms + discarded</source><translation>Mecanismos + descartado</translation></message>
<message><source>Mechanisms within this distance of the lowest β are significant.</source><translation>Los mecanismos a esta distancia del menor β son significativos.</translation></message>
<message><source>Median life
years</source><translation>Vida mediana
años</translation></message>
<message><source>Member</source><translation>Miembro</translation></message>
<message><source>Member shares</source><translation>Reparto por miembro</translation></message>
<message><source>Member {0}</source><translation>Miembro {0}</translation></message>
<message><source>Member {0} can buckle, but its section '{1}' has no I.</source><translation>El miembro {0} puede pandear, pero su sección «{1}» no tiene I.</translation></message>
<message><source>Member {0} cannot become a plate: it must be a ductile beam without a released end.</source><translation>El miembro {0} no puede ser una placa: debe ser una viga dúctil sin extremos articulados.</translation></message>
<message><source>Member {0} ends at node '{1}', which does not exist.</source><translation>El miembro {0} termina en el nudo «{1}», que no existe.</translation></message>
<message><source>Member {0} has a temperature difference, but its section '{1}' has no 'depth' or shape.</source><translation>El miembro {0} tiene un gradiente térmico, pero su sección «{1}» no tiene canto («depth») ni forma.</translation></message>
<message><source>Member {0} has a temperature, but its section '{1}' has no 'expansion' (steel: 1.2e-5).</source><translation>El miembro {0} tiene temperatura, pero su sección «{1}» no tiene dilatación («expansion»; acero: 1.2e-5).</translation></message>
<message><source>Member {0} has an interaction, but its section '{1}' has no Wpl.</source><translation>El miembro {0} tiene interacción, pero su sección «{1}» no tiene Wpl.</translation></message>
<message><source>Member {0} has zero length: both its ends are at one point.</source><translation>El miembro {0} tiene longitud cero: sus dos extremos coinciden.</translation></message>
<message><source>Member {0} is a beam, but its section '{1}' has no I.</source><translation>El miembro {0} es una viga, pero su sección «{1}» no tiene I.</translation></message>
<message><source>Member {0} is a beam-column, but has neither a plastic moment nor a critical one.</source><translation>El miembro {0} es una viga-columna, pero no tiene momento plástico ni crítico.</translation></message>
<message><source>Member {0} is a lattice column, which needs a chord load, a chord radius and a bow.</source><translation>El miembro {0} es un pilar de celosía, que necesita carga y radio del cordón, y curvatura inicial.</translation></message>
<message><source>Member {0} is bowed, but its section '{1}' has no Wpl.</source><translation>El miembro {0} tiene curvatura inicial, pero su sección «{1}» no tiene Wpl.</translation></message>
<message><source>Member {0} is bowed, but never yields.</source><translation>El miembro {0} tiene curvatura inicial, pero nunca plastifica.</translation></message>
<message><source>Member {0} is {1}, but a beam in space must be ductile.</source><translation>El miembro {0} es {1}, pero una viga espacial debe ser dúctil.</translation></message>
<message><source>Member {0} runs from 0 to {1} {2}.</source><translation>El miembro {0} va de 0 a {1} {2}.</translation></message>
<message><source>Member {0} uses the section '{1}', which is not defined.</source><translation>El miembro {0} usa la sección «{1}», que no está definida.</translation></message>
<message><source>Member {0} uses the variable '{1}', which is not defined.</source><translation>El miembro {0} usa la variable «{1}», que no está definida.</translation></message>
<message><source>Member,
{0} lost</source><translation>Miembro,
{0} perdido</translation></message>
<message><source>Members</source><translation>Miembros</translation></message>
<message><source>Members and loads bring their variables with them as you draw.</source><translation>Los miembros y las cargas traen sus variables al dibujarlos.</translation></message>
<message><source>Members of one group are sized together. With no groups at all, those of one section are.</source><translation>Los miembros de un grupo se dimensionan juntos. Si no hay grupos, los de una misma sección.</translation></message>
<message><source>Members {0} and {1} cannot be joined: {2}.</source><translation>No se pueden unir los miembros {0} y {1}: {2}.</translation></message>
<message><source>Members {0} are doubled: they join the same nodes.</source><translation>Los miembros {0} están duplicados: unen los mismos nudos.</translation></message>
<message><source>Merge nodes</source><translation>Fusionar nudos</translation></message>
<message><source>Method</source><translation>Método</translation></message>
<message><source>Method: {0}</source><translation>Método: {0}</translation></message>
<message><source>Mind {0}: a largest value of a longer period makes β too low for this target.</source><translation>Atención a {0}: un máximo de un periodo más largo deja β demasiado bajo para este objetivo.</translation></message>
<message><source>Miner's sum at failure.</source><translation>La suma de Miner en el fallo.</translation></message>
<message><source>Miner, D₀</source><translation>Miner, D₀</translation></message>
<message><source>Minimum sets</source><translation>Conjuntos mínimos</translation></message>
<message><source>Minor</source><translation>Leves</translation></message>
<message><source>Mirror</source><translation>Simetría</translation></message>
<message><source>Misfit</source><translation>Desajuste</translation></message>
<message><source>Missed</source><translation>Omitidos</translation></message>
<message><source>Mode</source><translation>Modo</translation></message>
<message><source>Mode 1, the likeliest</source><translation>Modo 1, el más probable</translation></message>
<message><source>Mode {0}</source><translation>Modo {0}</translation></message>
<message><source>Mode {0}: {1}</source><translation>Modo {0}: {1}</translation></message>
<message><source>Mode {0}: {1}, β = {2}</source><translation>Modo {0}: {1}, β = {2}</translation></message>
<message><source>Mode's β</source><translation>β del modo</translation></message>
<message><source>Model</source><translation>Modelo</translation></message>
<message><source>Model as &amp;CSV…</source><translation>Modelo como &amp;CSV…</translation></message>
<message><source>Model as E&amp;xcel…</source><translation>Modelo como E&amp;xcel…</translation></message>
<message><source>Model uncertainty of a bolted joint</source><translation>Incertidumbre del modelo de una unión atornillada</translation></message>
<message><source>Model uncertainty of a frame's axial forces</source><translation>Incertidumbre del modelo en los axiles de un pórtico</translation></message>
<message><source>Model uncertainty of a frame's moments</source><translation>Incertidumbre del modelo en los momentos de un pórtico</translation></message>
<message><source>Model uncertainty of a welded joint</source><translation>Incertidumbre del modelo de una unión soldada</translation></message>
<message><source>Model uncertainty of concrete in bending</source><translation>Incertidumbre del modelo del hormigón a flexión</translation></message>
<message><source>Model uncertainty of steel in bending</source><translation>Incertidumbre del modelo del acero a flexión</translation></message>
<message><source>Model, A</source><translation>Modelo, A</translation></message>
<message><source>Model, B</source><translation>Modelo, B</translation></message>
<message><source>Models</source><translation>Modelos</translation></message>
<message><source>Moderate</source><translation>Moderadas</translation></message>
<message><source>Modes</source><translation>Modos</translation></message>
<message><source>Moment</source><translation>Momento</translation></message>
<message><source>Moment (↺)</source><translation>Momento (↺)</translation></message>
<message><source>Moment, x</source><translation>Momento, x</translation></message>
<message><source>Moment, y</source><translation>Momento, y</translation></message>
<message><source>Moments</source><translation>Momentos</translation></message>
<message><source>Monte
Carlo</source><translation>Monte
Carlo</translation></message>
<message><source>Monte Carlo</source><translation>Monte Carlo</translation></message>
<message><source>Most points</source><translation>Máx. de puntos</translation></message>
<message><source>Move</source><translation>Mover</translation></message>
<message><source>Mp ∝ A to</source><translation>Mp ∝ A a la</translation></message>
<message><source>Multi-storey frame</source><translation>Pórtico de varias plantas</translation></message>
<message><source>Multiplies the axial force (eq. 11).</source><translation>Multiplica el axil (ec. 11).</translation></message>
<message><source>Multiplies the critical load.</source><translation>Multiplica la carga crítica.</translation></message>
<message><source>Multiplies the stress.</source><translation>Multiplica la tensión.</translation></message>
<message><source>My end</source><translation>My final</translation></message>
<message><source>My start</source><translation>My inicio</translation></message>
<message><source>Mz end</source><translation>Mz final</translation></message>
<message><source>Mz start</source><translation>Mz inicio</translation></message>
<message><source>M–N curve</source><translation>Curva M–N</translation></message>
<message><source>N Sᵐ = K, for the stress range S in MPa.</source><translation>N Sᵐ = K, con el rango de tensiones S en MPa.</translation></message>
<message><source>NCHRP 406, raising all loads
Load factor at first failure</source><translation>NCHRP 406, aumentando todas las cargas
Factor de carga en el primer fallo</translation></message>
<message><source>NCHRP 406, raising the live load
Load factor at first failure</source><translation>NCHRP 406, aumentando la sobrecarga
Factor de carga en el primer fallo</translation></message>
<message><source>Name</source><translation>Nombre</translation></message>
<message><source>Nearly all of its probability lies within a mode that is known.</source><translation>Casi toda su probabilidad está dentro de un modo conocido.</translation></message>
<message><source>Never yields</source><translation>No plastifica</translation></message>
<message><source>New from a &amp;formula</source><translation>Nuevo desde fór&amp;mula</translation></message>
<message><source>New from a &amp;template…</source><translation>Nuevo desde &amp;plantilla…</translation></message>
<message><source>New from a template</source><translation>Nuevo desde plantilla</translation></message>
<message><source>New section</source><translation>Nueva sección</translation></message>
<message><source>New variable</source><translation>Nueva variable</translation></message>
<message><source>New {0} ({1}) got a default for {2}.</source><translation>Lo añadido en {0} ({1}) recibió un valor por defecto para {2}.</translation></message>
<message><source>Next</source><translation>Siguiente</translation></message>
<message><source>Next failure</source><translation>Fallo siguiente</translation></message>
<message><source>No Dask scheduler answers at '{0}'.</source><translation>Ningún planificador de Dask responde en «{0}».</translation></message>
<message><source>No answer yet on page {0}.</source><translation>Aún sin respuesta en la página {0}.</translation></message>
<message><source>No design point has been found.</source><translation>No se ha hallado ningún punto de diseño.</translation></message>
<message><source>No design point was found, so certain failure is all that FORM can report.</source><translation>No se halló ningún punto de diseño, así que FORM solo puede indicar fallo seguro.</translation></message>
<message><source>No design point was found, so no failure is all that FORM can report.</source><translation>No se halló ningún punto de diseño, así que FORM solo puede indicar que no hay fallo.</translation></message>
<message><source>No design point was found, so there are no factors.</source><translation>No se halló ningún punto de diseño, así que no hay coeficientes.</translation></message>
<message><source>No element can fail.</source><translation>Ningún elemento puede fallar.</translation></message>
<message><source>No failure path reaches this level: the loads cannot make the structure fail in this way.</source><translation>Ningún camino de fallo llega a este nivel: las cargas no pueden hacer fallar así la estructura.</translation></message>
<message><source>No failure was found</source><translation>No se halló ningún fallo</translation></message>
<message><source>No failure was found, however far the search went, but that does not prove that there is none.</source><translation>No se halló ningún fallo por lejos que llegó la búsqueda, pero eso no prueba que no exista.</translation></message>
<message><source>No load does work on it, so it cannot fail.</source><translation>Ninguna carga trabaja en él, así que no puede fallar.</translation></message>
<message><source>No load does work on it, so it fails nothing alone.</source><translation>Ninguna carga trabaja en él, así que por sí solo no causa fallo.</translation></message>
<message><source>No load is random, so the strengths were kept random and not taken at their means.</source><translation>Ninguna carga es aleatoria, así que las resistencias se mantuvieron aleatorias.</translation></message>
<message><source>No load or strength is random.</source><translation>Ninguna carga ni resistencia es aleatoria.</translation></message>
<message><source>No mechanism has been found.</source><translation>No se ha hallado ningún mecanismo.</translation></message>
<message><source>No mode down this branch has a β below {0}, and the search stops at {1}, which is 0.1% of the likeliest mode's probability.</source><translation>Ningún modo de esta rama tiene un β menor que {0}, y la búsqueda se detiene en {1}, que es el 0.1% de la probabilidad del modo más probable.</translation></message>
<message><source>No mode has been found yet.</source><translation>Aún no se ha hallado ningún modo.</translation></message>
<message><source>No mode was found</source><translation>No se halló ningún modo</translation></message>
<message><source>No path was followed to a mechanism, so the tree gives no Pf.</source><translation>Ningún camino se siguió hasta un mecanismo, así que el árbol no da Pf.</translation></message>
<message><source>No plastic moment is given for the section of {0}, so there is no squash load to check.</source><translation>No se da el momento plástico de la sección de {0}, así que no hay axil plástico que comprobar.</translation></message>
<message><source>No published answer</source><translation>Sin resultado publicado</translation></message>
<message><source>No reference period is set, so each variable takes one value.</source><translation>No hay periodo de referencia, así que cada variable toma un solo valor.</translation></message>
<message><source>No results yet.</source><translation>Aún no hay resultados.</translation></message>
<message><source>No sample failed, but there were too few of them.</source><translation>Ninguna muestra falló, pero eran demasiado pocas.</translation></message>
<message><source>No sample failed, which shows only that Pf is below {0}; the method collapse goes further.</source><translation>Ninguna muestra falló, lo que solo indica que Pf es menor que {0}; el método «Colapso» llega más lejos.</translation></message>
<message><source>No sample survived the evidence: check its values, or use the method collapse.</source><translation>Ninguna muestra sobrevivió a la evidencia: revise sus valores o use el método «Colapso».</translation></message>
<message><source>No shakedown: {0} at the elements marked.</source><translation>Sin adaptación: {0} en los elementos marcados.</translation></message>
<message><source>No single member's loss is collapse under the mean loads.</source><translation>La pérdida de un solo miembro nunca causa colapso con las cargas medias.</translation></message>
<message><source>No values were found at which a formula is below zero.</source><translation>No se hallaron valores en los que una fórmula sea negativa.</translation></message>
<message><source>No variable has a period of its own, so each load must be the largest in {0}.</source><translation>Ninguna variable tiene periodo propio, así que cada carga debe ser la máxima en {0}.</translation></message>
<message><source>No variable is random, and no formula is below zero.</source><translation>Ninguna variable es aleatoria, y ninguna fórmula es negativa.</translation></message>
<message><source>No variable is random, so there is no β to design for.</source><translation>Ninguna variable es aleatoria, así que no hay β para el que diseñar.</translation></message>
<message><source>No variable is random.</source><translation>Ninguna variable es aleatoria.</translation></message>
<message><source>No variable is renewed within the reference period, so each distribution counts as that of all of it.</source><translation>Ninguna variable se renueva en el periodo de referencia, así que cada distribución vale para todo él.</translation></message>
<message><source>No variable of the formulas is random.</source><translation>Ninguna variable de las fórmulas es aleatoria.</translation></message>
<message><source>No {0} from {1} to {2} gives β = {3}; the nearest is β = {4}, at {5}.</source><translation>Ningún valor de {0} entre {1} y {2} da β = {3}; lo más cercano es β = {4}, en {5}.</translation></message>
<message><source>Node</source><translation>Nudo</translation></message>
<message><source>Node {0}</source><translation>Nudo {0}</translation></message>
<message><source>Node {0}
{1}</source><translation>Nudo {0}
{1}</translation></message>
<message><source>Node {0} carries a moment, but it is a pin that turns freely about {1}.</source><translation>El nudo {0} recibe un momento, pero es una articulación que gira libremente alrededor de {1}.</translation></message>
<message><source>Node {0} has a spring, which a shell cannot have.</source><translation>El nudo {0} tiene un muelle, que una lámina no admite.</translation></message>
<message><source>Node {0} has no support that could settle.</source><translation>El nudo {0} no tiene un apoyo que pueda asentar.</translation></message>
<message><source>Node {0} is loaded, but no member joins it.</source><translation>El nudo {0} está cargado, pero no llega a él ningún miembro.</translation></message>
<message><source>Node {0} is loose: no member joins it.</source><translation>El nudo {0} está suelto: no llega a él ningún miembro.</translation></message>
<message><source>Node {0} lies on member {1}, but is not joined to it.</source><translation>El nudo {0} está sobre el miembro {1}, pero no unido a él.</translation></message>
<message><source>Node {0} settles in {1}, but no support holds it in that direction.</source><translation>El nudo {0} asienta en {1}, pero ningún apoyo lo sujeta en esa dirección.</translation></message>
<message><source>Nodes</source><translation>Nudos</translation></message>
<message><source>Nodes that were joined to another at the same place: {0}.</source><translation>Nudos unidos a otro en el mismo lugar: {0}.</translation></message>
<message><source>Nodes {0} are at one point, but not joined.</source><translation>Los nudos {0} coinciden, pero no están unidos.</translation></message>
<message><source>Nominal value</source><translation>Valor nominal</translation></message>
<message><source>None: a fixed load</source><translation>Ninguna: carga fija</translation></message>
<message><source>Normal</source><translation>Normal</translation></message>
<message><source>Normalized space</source><translation>Espacio normalizado</translation></message>
<message><source>Not all of buckling, the squash load and sway could be screened.</source><translation>No se pudo revisar todo: pandeo, axil plástico y traslación.</translation></message>
<message><source>Not checked: {0}.</source><translation>Sin comprobar: {0}.</translation></message>
<message><source>Not counted: {0} has the same id, and was saved last. This one would get {1}.</source><translation>No cuenta: {0} tiene el mismo id y se guardó después. Este obtendría {1}.</translation></message>
<message><source>Not read as a number</source><translation>No se lee como número</translation></message>
<message><source>Not run yet</source><translation>Sin calcular</translation></message>
<message><source>Not set</source><translation>Sin definir</translation></message>
<message><source>Not yet.</source><translation>Aún no.</translation></message>
<message><source>Notes</source><translation>Notas</translation></message>
<message><source>Nothing was skipped.</source><translation>No se omitió nada.</translation></message>
<message><source>Oblique</source><translation>Oblicua</translation></message>
<message><source>Of von Mises.</source><translation>De von Mises.</translation></message>
<message><source>Offshore jacket</source><translation>Jacket marino</translation></message>
<message><source>On the
face</source><translation>En la
cara</translation></message>
<message><source>On the deflected structure the margin is curved. This one touches it at the design point, and is about the load factor of the event less 1. It holds what the axial forces do on the deflections.</source><translation>En la estructura deformada el margen es curvo. Este lo toca en el punto de diseño, y es aproximadamente el factor de carga del evento menos 1. Incluye el efecto de los axiles sobre las deformaciones.</translation></message>
<message><source>On the flat facets that the tree shows, Pf would be {0}.</source><translation>Con las facetas planas que muestra el árbol, Pf sería {0}.</translation></message>
<message><source>On the true yield surfaces</source><translation>En las superficies de plastificación reales</translation></message>
<message><source>One of the few mechanisms of which every other is a sum</source><translation>Uno de los pocos mecanismos de los que todos los demás son suma</translation></message>
<message><source>One of the two margins does not vary.</source><translation>Uno de los dos márgenes no varía.</translation></message>
<message><source>One piece of the work ended every Dask worker that tried it, perhaps for lack of memory; the workers' logs say why.</source><translation>Una parte del trabajo terminó con cada proceso de Dask que la intentó, quizá por falta de memoria; sus registros dicen por qué.</translation></message>
<message><source>One s&amp;tep of the search</source><translation>&amp;Un paso de la búsqueda</translation></message>
<message><source>One shared value</source><translation>Un valor común</translation></message>
<message><source>One that fails if any of its parts does</source><translation>El que falla si falla cualquiera de sus partes</translation></message>
<message><source>One that fails only if all of its parts do</source><translation>El que solo falla si fallan todas sus partes</translation></message>
<message><source>One way for the system to fail: a mechanism, or a path of failures</source><translation>Una forma de fallar del sistema: un mecanismo o un camino de fallos</translation></message>
<message><source>Only a normal or lognormal variable can be updated, and {0} is {1}.</source><translation>Solo se puede actualizar una variable normal o lognormal, y {0} es {1}.</translation></message>
<message><source>Only the corners of second-order cells were read.</source><translation>De las celdas de segundo orden solo se leyeron los vértices.</translation></message>
<message><source>Only the horizontal axis has a meaning: {0} can vary in one direction.</source><translation>Solo el eje horizontal tiene significado: {0} puede variar en una dirección.</translation></message>
<message><source>Only {0} of the samples failed, so Pf is rough; draw more, or use the method collapse.</source><translation>Solo fallaron {0} muestras, así que Pf es imprecisa; extraiga más o use el método «Colapso».</translation></message>
<message><source>Open &amp;recent</source><translation>Abrir &amp;reciente</translation></message>
<message><source>Open a file</source><translation>Abrir un archivo</translation></message>
<message><source>Open a lesson</source><translation>Abrir una lección</translation></message>
<message><source>Open a model</source><translation>Abrir un modelo</translation></message>
<message><source>Open homework</source><translation>Abrir una tarea</translation></message>
<message><source>Open the list and type a name to find it.</source><translation>Abra la lista y escriba un nombre para buscarlo.</translation></message>
<message><source>Open your assignment</source><translation>Abrir su enunciado</translation></message>
<message><source>Optimal design</source><translation>Diseño óptimo</translation></message>
<message><source>Optimising the force field</source><translation>Optimizando el campo de esfuerzos</translation></message>
<message><source>Options of the method</source><translation>Opciones del método</translation></message>
<message><source>Or drag the ring at the origin of the normalized space, to see the structure at that point.</source><translation>O arrastre el anillo del origen del espacio normalizado para ver la estructura en ese punto.</translation></message>
<message><source>Out of</source><translation>Sobre</translation></message>
<message><source>Outdated</source><translation>Obsoleto</translation></message>
<message><source>Outdated: the model has changed since this run</source><translation>Obsoleto: el modelo cambió tras este cálculo</translation></message>
<message><source>Outdated: the model has changed.</source><translation>Obsoleto: el modelo ha cambiado.</translation></message>
<message><source>Own numbers for</source><translation>Números propios en</translation></message>
<message><source>P alone</source><translation>P individual</translation></message>
<message><source>P(collapse | damage)</source><translation>P(colapso | daño)</translation></message>
<message><source>P(damage)</source><translation>P(daño)</translation></message>
<message><source>PDF document (*.pdf);;Web page (*.html)</source><translation>Documento PDF (*.pdf);;Página web (*.html)</translation></message>
<message><source>PNG picture (*.png);;SVG drawing (*.svg);;PDF page (*.pdf)</source><translation>Imagen PNG (*.png);;Dibujo SVG (*.svg);;Página PDF (*.pdf)</translation></message>
<message><source>Pairs</source><translation>Pares</translation></message>
<message><source>Parameter &amp;sweep…</source><translation>&amp;Barrido paramétrico…</translation></message>
<message><source>Parameter sweep</source><translation>Barrido paramétrico</translation></message>
<message><source>Parameters</source><translation>Parámetros</translation></message>
<message><source>Paris's law</source><translation>Ley de Paris</translation></message>
<message><source>Paris, C</source><translation>Paris, C</translation></message>
<message><source>Partial
factor
there</source><translation>Coef.
parcial
en él</translation></message>
<message><source>Partial damage</source><translation>Daño parcial</translation></message>
<message><source>Partial factors</source><translation>Coeficientes parciales</translation></message>
<message><source>Parts can be added to each other only in the plane; start a new model for this one.</source><translation>Las partes solo pueden unirse en el plano; empiece un modelo nuevo para esta.</translation></message>
<message><source>Parts without an instance were left out.</source><translation>Se omitieron las piezas sin instancia.</translation></message>
<message><source>Paste</source><translation>Pegar</translation></message>
<message><source>Paste a column of results here</source><translation>Pegue aquí una columna de resultados</translation></message>
<message><source>Pathe 2012, chapter 5</source><translation>Pathe 2012, capítulo 5</translation></message>
<message><source>Paths</source><translation>Caminos</translation></message>
<message><source>Paths + discarded (PfU)</source><translation>Caminos + descartado (PfU)</translation></message>
<message><source>Paths, without equivalent margins</source><translation>Caminos, sin márgenes equivalentes</translation></message>
<message><source>Pause or go o&amp;n</source><translation>&amp;Pausar o seguir</translation></message>
<message><source>Paused: F10 takes one step, F9 goes on</source><translation>En pausa: F10 da un paso, F9 continúa</translation></message>
<message><source>Pcr, at most</source><translation>Pcr, como máximo</translation></message>
<message><source>Per unit of weight, against the other groups.</source><translation>Por unidad de peso, respecto a los demás grupos.</translation></message>
<message><source>Pf = {0}</source><translation>Pf = {0}</translation></message>
<message><source>Pf = {0} (β = {1})</source><translation>Pf = {0} (β = {1})</translation></message>
<message><source>Pf = Φ(−β). That of a system lies between that of its likeliest mode and the sum of all.</source><translation>Pf = Φ(−β). La de un sistema está entre la de su modo más probable y la suma de todos.</translation></message>
<message><source>Pf and the modes are judged on the true yield surfaces.</source><translation>Pf y los modos se evalúan en las superficies de plastificación reales.</translation></message>
<message><source>Pf with member {0} damaged</source><translation>Pf con el miembro {0} dañado</translation></message>
<message><source>Pf with partial damage to {0} did not reach the target c.o.v. of {1}.</source><translation>La Pf con daño parcial en {0} no alcanzó el c.v. objetivo de {1}.</translation></message>
<message><source>Pf without member {0}</source><translation>Pf sin el miembro {0}</translation></message>
<message><source>Pf without {0} did not reach the target c.o.v. of {1}.</source><translation>La Pf sin {0} no alcanzó el c.v. objetivo de {1}.</translation></message>
<message><source>Pf, with its 95% band</source><translation>Pf, con su banda del 95%</translation></message>
<message><source>Pin</source><translation>Articulado</translation></message>
<message><source>Pipe T-junction</source><translation>Unión de tubos en T</translation></message>
<message><source>Plackett-type bounds</source><translation>Cotas tipo Plackett</translation></message>
<message><source>Point</source><translation>Punto</translation></message>
<message><source>Points</source><translation>Puntos</translation></message>
<message><source>Poisson</source><translation>Poisson</translation></message>
<message><source>Polygons that were cut into triangles: {0}.</source><translation>Polígonos divididos en triángulos: {0}.</translation></message>
<message><source>Pools the results with what is known, and allows for how few they are.</source><translation>Combina los resultados con lo ya conocido, y tiene en cuenta que son pocos.</translation></message>
<message><source>Portal frame</source><translation>Pórtico simple</translation></message>
<message><source>Portal frame (Thoft-Christensen)</source><translation>Pórtico simple (Thoft-Christensen)</translation></message>
<message><source>Portal frame under repeated loads</source><translation>Pórtico con cargas repetidas</translation></message>
<message><source>Portal frame with a vertical load</source><translation>Pórtico con carga vertical</translation></message>
<message><source>Portal frame with a vertical load (Murotsu et al.)</source><translation>Pórtico con carga vertical (Murotsu et al.)</translation></message>
<message><source>Portal frame with combined loads</source><translation>Pórtico con cargas combinadas</translation></message>
<message><source>Portal frame with combined loads (Murotsu et al.)</source><translation>Pórtico con cargas combinadas (Murotsu et al.)</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables</source><translation>Pórtico con variables Weibull y uniformes correlacionadas</translation></message>
<message><source>Portal frame with correlated Weibull and uniform variables (CalREL manual, example 7)</source><translation>Pórtico con variables Weibull y uniformes correlacionadas (manual de CalREL, ejemplo 7)</translation></message>
<message><source>Portal frame with lognormal variables</source><translation>Pórtico con variables lognormales</translation></message>
<message><source>Portal frame with lognormal variables (Madsen, Krenk and Lind)</source><translation>Pórtico con variables lognormales (Madsen, Krenk y Lind)</translation></message>
<message><source>Pratt truss</source><translation>Celosía Pratt</translation></message>
<message><source>Preparing</source><translation>Preparando</translation></message>
<message><source>Presenter's view</source><translation>Vista de presentación</translation></message>
<message><source>Preset…</source><translation>Típicos…</translation></message>
<message><source>Press Run to bring the results up to date.</source><translation>Pulse Calcular para actualizar los resultados.</translation></message>
<message><source>Press Run to find the ways in which the structure can fail.</source><translation>Pulse Calcular para hallar de qué maneras puede fallar la estructura.</translation></message>
<message><source>Press Run to grow the failure tree.</source><translation>Pulse Calcular para generar el árbol de fallo.</translation></message>
<message><source>Press Run to see the limit states, with their design points.</source><translation>Pulse Calcular para ver los estados límite, con sus puntos de diseño.</translation></message>
<message><source>Press Run: this model takes too long to check after each edit</source><translation>Pulse Calcular: este modelo tarda demasiado para comprobarlo tras cada cambio</translation></message>
<message><source>Pressure</source><translation>Presión</translation></message>
<message><source>Previous failure</source><translation>Fallo anterior</translation></message>
<message><source>Probability</source><translation>Probabilidad</translation></message>
<message><source>Published: {0}</source><translation>Publicado: {0}</translation></message>
<message><source>Question</source><translation>Pregunta</translation></message>
<message><source>Questions</source><translation>Preguntas</translation></message>
<message><source>Raising the live load</source><translation>Aumentando la sobrecarga</translation></message>
<message><source>Random strengths were taken at their means, as in the thesis, so Pf may be far too low; set the option strengths to random to keep their scatter.</source><translation>Las resistencias aleatorias se tomaron en sus medias, como en la tesis, así que Pf puede ser muy baja; ponga «Resistencias» en «aleatorias» para conservar su dispersión.</translation></message>
<message><source>Range</source><translation>Rango</translation></message>
<message><source>Rating each member</source><translation>Evaluando cada miembro</translation></message>
<message><source>Rd, damaged</source><translation>Rd, con daño</translation></message>
<message><source>Re&amp;play the search</source><translation>&amp;Repetir la búsqueda</translation></message>
<message><source>Re&amp;port…</source><translation>In&amp;forme…</translation></message>
<message><source>Reactions</source><translation>Reacciones</translation></message>
<message><source>Reactions, displacements and member forces, and the load–displacement curve up to collapse.</source><translation>Reacciones, desplazamientos y esfuerzos, y la curva carga–desplazamiento hasta el colapso.</translation></message>
<message><source>Recover</source><translation>Recuperar</translation></message>
<message><source>Recover unsaved work</source><translation>Recuperar el trabajo sin guardar</translation></message>
<message><source>Rectangle</source><translation>Rectángulo</translation></message>
<message><source>Rectangular plate, clamped</source><translation>Placa rectangular, empotrada</translation></message>
<message><source>Rectangular plate, hinged</source><translation>Placa rectangular, apoyada</translation></message>
<message><source>Redo</source><translation>Rehacer</translation></message>
<message><source>Redundancy</source><translation>Redundancia</translation></message>
<message><source>Reference, mm</source><translation>Referencia, mm</translation></message>
<message><source>Refining the modes on the true yield surfaces</source><translation>Afinando los modos en las superficies reales</translation></message>
<message><source>Reinforced concrete beam in bending</source><translation>Viga de hormigón armado a flexión</translation></message>
<message><source>Release</source><translation>Rótula</translation></message>
<message><source>Released</source><translation>Articulado</translation></message>
<message><source>Remark</source><translation>Observación</translation></message>
<message><source>Remove</source><translation>Quitar</translation></message>
<message><source>Remove a load test</source><translation>Quitar una prueba de carga</translation></message>
<message><source>Remove a sea state</source><translation>Quitar estado de mar</translation></message>
<message><source>Remove limit state</source><translation>Quitar estado límite</translation></message>
<message><source>Remove one</source><translation>Quitar uno</translation></message>
<message><source>Remove this limit state</source><translation>Quitar este estado límite</translation></message>
<message><source>Remove this test</source><translation>Quitar esta prueba</translation></message>
<message><source>Remove variable</source><translation>Quitar variable</translation></message>
<message><source>Rename limit state</source><translation>Renombrar estado límite</translation></message>
<message><source>Renewed after</source><translation>Se renueva en</translation></message>
<message><source>Report with the &amp;working…</source><translation>Informe con el cálculo &amp;detallado…</translation></message>
<message><source>Required load factor</source><translation>Factor de carga exigido</translation></message>
<message><source>Reset the layo&amp;ut</source><translation>&amp;Restablecer la disposición</translation></message>
<message><source>Residual strength</source><translation>Resistencia residual</translation></message>
<message><source>Restart, ε</source><translation>Reinicio, ε</translation></message>
<message><source>Result</source><translation>Resultado</translation></message>
<message><source>Results</source><translation>Resultados</translation></message>
<message><source>Rf, functionality</source><translation>Rf, funcionalidad</translation></message>
<message><source>Right within</source><translation>Tolerancia</translation></message>
<message><source>Right: {0}.</source><translation>Correcto: {0}.</translation></message>
<message><source>Rigid and axisymmetric elements were read as plain shells.</source><translation>Los elementos rígidos y axisimétricos se leyeron como láminas normales.</translation></message>
<message><source>Rise</source><translation>Incremento</translation></message>
<message><source>Roller</source><translation>Rodillo</translation></message>
<message><source>Root radius</source><translation>Radio acuerdo</translation></message>
<message><source>Rotation
rad</source><translation>Giro
rad</translation></message>
<message><source>Rotation {0}
rad</source><translation>Giro {0}
rad</translation></message>
<message><source>Row {0}</source><translation>Fila {0}</translation></message>
<message><source>Row {0}, '{1}', was left out as a total.</source><translation>La fila {0}, «{1}», se omitió por ser un total.</translation></message>
<message><source>Ru, ultimate</source><translation>Ru, último</translation></message>
<message><source>Run</source><translation>Calcular</translation></message>
<message><source>Run a method that gives a probability, to see how that was calculated.</source><translation>Ejecute un método que dé una probabilidad para ver cómo se calculó.</translation></message>
<message><source>Run every method, and set each beside the checked answer (F6)</source><translation>Ejecutar todos los métodos y compararlos con el resultado verificado (F6)</translation></message>
<message><source>Runs a method over a range of one mean, c.o.v. or correlation.</source><translation>Ejecuta un método en un rango de una media, un c.v. o una correlación.</translation></message>
<message><source>Runs every method that applies, beside the checked answer.</source><translation>Ejecuta cada método aplicable, junto al resultado verificado.</translation></message>
<message><source>S&amp;witch between Model and Results</source><translation>Cam&amp;biar entre Modelo y Resultados</translation></message>
<message><source>SORM puts a paraboloid in place of the plane. A positive curvature bends it away from the origin.</source><translation>SORM sustituye el plano por un paraboloide. Una curvatura positiva lo aleja del origen.</translation></message>
<message><source>Safety margin  M = {0}</source><translation>Margen de seguridad  M = {0}</translation></message>
<message><source>Samples</source><translation>Muestras</translation></message>
<message><source>Samples are projected; red ones failed.</source><translation>Las muestras están proyectadas; las rojas fallaron.</translation></message>
<message><source>Sampling</source><translation>Muestreando</translation></message>
<message><source>Sampling around the failure paths did not converge, so Pf is from subset simulation.</source><translation>El muestreo en torno a los caminos de fallo no convergió, así que Pf procede de la simulación por subconjuntos.</translation></message>
<message><source>Sampling beyond the limit curve</source><translation>Muestreando más allá de la curva límite</translation></message>
<message><source>Sampling the formulas</source><translation>Muestreando las fórmulas</translation></message>
<message><source>Sampling the tests</source><translation>Muestreando las pruebas</translation></message>
<message><source>Sampling the whole period</source><translation>Muestreando todo el periodo</translation></message>
<message><source>Sampling without the evidence</source><translation>Muestreando sin la evidencia</translation></message>
<message><source>Sampling {0}</source><translation>Muestreando {0}</translation></message>
<message><source>Sampling: {0} samples</source><translation>Muestreando: {0} muestras</translation></message>
<message><source>Sampling: {0} second-order analyses</source><translation>Muestreando: {0} análisis de segundo orden</translation></message>
<message><source>Save &amp;as…</source><translation>Guardar &amp;como…</translation></message>
<message><source>Save the assignment</source><translation>Guardar la tarea</translation></message>
<message><source>Save the changes to this model?</source><translation>¿Guardar los cambios de este modelo?</translation></message>
<message><source>Save the model</source><translation>Guardar el modelo</translation></message>
<message><source>Save your homework</source><translation>Guardar su tarea</translation></message>
<message><source>Scale</source><translation>Escala</translation></message>
<message><source>Scheduler</source><translation>Planificador</translation></message>
<message><source>Screening for what was left out</source><translation>Revisando lo omitido</translation></message>
<message><source>Searching for design points</source><translation>Buscando puntos de diseño</translation></message>
<message><source>Searching from the modes that are known</source><translation>Buscando desde los modos conocidos</translation></message>
<message><source>Searching: {0} design points</source><translation>Buscando: {0} puntos de diseño</translation></message>
<message><source>Searching: {0} faces of the limit state</source><translation>Buscando: {0} caras del estado límite</translation></message>
<message><source>Searching: {0} failure paths</source><translation>Buscando: {0} caminos de fallo</translation></message>
<message><source>Searching: {0} mechanisms</source><translation>Buscando: {0} mecanismos</translation></message>
<message><source>Searching: {0} stages, {1} minimum sets</source><translation>Buscando: {0} etapas, {1} conjuntos mínimos</translation></message>
<message><source>Searching: {0} stages, {1} modes</source><translation>Buscando: {0} etapas, {1} modos</translation></message>
<message><source>Second order</source><translation>Segundo orden</translation></message>
<message><source>Second-order moments from the compression in {0}, and buckling of the whole, are left out</source><translation>Se omiten los momentos de segundo orden por la compresión en {0}, y el pandeo global</translation></message>
<message><source>Second-order theory</source><translation>Teoría de segundo orden</translation></message>
<message><source>Second-order theory is for bars and beams; a model with shells must be first-order.</source><translation>La teoría de segundo orden es para barras y vigas; un modelo con láminas debe ser de primer orden.</translation></message>
<message><source>Section</source><translation>Sección</translation></message>
<message><source>Section {0} cannot be removed while a member uses it.</source><translation>No se puede quitar la sección {0} mientras la use un miembro.</translation></message>
<message><source>Section {0} cannot be removed while member {1} uses it.</source><translation>No se puede quitar la sección {0} mientras la use el miembro {1}.</translation></message>
<message><source>Sections</source><translation>Secciones</translation></message>
<message><source>See how it fails (F3)</source><translation>Ver cómo falla (F3)</translation></message>
<message><source>See the warnings.</source><translation>Vea los avisos.</translation></message>
<message><source>Seed</source><translation>Semilla</translation></message>
<message><source>Select</source><translation>Elegir</translation></message>
<message><source>Select &amp;all</source><translation>&amp;Seleccionar todo</translation></message>
<message><source>Select a formula's mode to see the steps to its design point.</source><translation>Seleccione el modo de una fórmula para ver los pasos hasta su punto de diseño.</translation></message>
<message><source>Select members in a straight line that meet at nodes which nothing else uses.</source><translation>Seleccione miembros alineados que se unan en nudos que nada más use.</translation></message>
<message><source>Select members or nodes first.</source><translation>Seleccione antes miembros o nudos.</translation></message>
<message><source>Select members that cross without a joint.</source><translation>Seleccione miembros que se crucen sin nudo.</translation></message>
<message><source>Select the members to split.</source><translation>Seleccione los miembros que dividir.</translation></message>
<message><source>Select two or more nodes to merge.</source><translation>Seleccione dos o más nudos que fusionar.</translation></message>
<message><source>Selection</source><translation>Selección</translation></message>
<message><source>Selects failure paths by their joint probability, and bounds Pf from above with all that it discards.</source><translation>Elige caminos de fallo por su probabilidad conjunta, y acota Pf superiormente con todo lo que descarta.</translation></message>
<message><source>Self-weight</source><translation>Peso propio</translation></message>
<message><source>Self-weight is on, but the section '{0}' has no 'unit_weight'.</source><translation>El peso propio está activado, pero la sección «{0}» no tiene peso específico («unit_weight»).</translation></message>
<message><source>Self-weight of concrete</source><translation>Peso propio del hormigón</translation></message>
<message><source>Self-weight of rolled steel</source><translation>Peso propio del acero laminado</translation></message>
<message><source>Self-weight of timber</source><translation>Peso propio de la madera</translation></message>
<message><source>Service
years</source><translation>Servicio
años</translation></message>
<message><source>Set the effective length</source><translation>Fijar longitud de pandeo</translation></message>
<message><source>Set the load</source><translation>Fijar la carga</translation></message>
<message><source>Set the target</source><translation>Fijar el objetivo</translation></message>
<message><source>Settlement of {0}</source><translation>Asiento de {0}</translation></message>
<message><source>Shakedown</source><translation>Adaptación</translation></message>
<message><source>Shakedown needs a load that varies: give at least one load a range.</source><translation>La adaptación plástica requiere una carga que varíe: dé un rango al menos a una carga.</translation></message>
<message><source>Shakedown needs a structure, and this model has only formulas.</source><translation>La adaptación requiere una estructura, y este modelo solo tiene fórmulas.</translation></message>
<message><source>Shakedown of a shell needs from 1 to {0} variables whose loads have a range.</source><translation>La adaptación de una lámina requiere de 1 a {0} variables cuyas cargas tengan un rango.</translation></message>
<message><source>Shape</source><translation>Forma</translation></message>
<message><source>Shape p</source><translation>Forma p</translation></message>
<message><source>Shape q</source><translation>Forma q</translation></message>
<message><source>Share</source><translation>Fracción</translation></message>
<message><source>Shares each stage's probability among the faces of its safe set, and moves the mean to each failure point.</source><translation>Reparte la probabilidad de cada etapa entre las caras de su dominio seguro, y traslada la media a cada punto de fallo.</translation></message>
<message><source>Sharing</source><translation>Reparto</translation></message>
<message><source>Shear force</source><translation>Cortante</translation></message>
<message><source>Shell {0}</source><translation>Lámina {0}</translation></message>
<message><source>Shell {0} has a cell at node '{1}', which does not exist.</source><translation>La lámina {0} tiene una celda en el nudo «{1}», que no existe.</translation></message>
<message><source>Shells</source><translation>Láminas</translation></message>
<message><source>Shift in x</source><translation>Despl. en x</translation></message>
<message><source>Shift in y</source><translation>Despl. en y</translation></message>
<message><source>Shift in z</source><translation>Despl. en z</translation></message>
<message><source>Show the program's results beside it</source><translation>Mostrar al lado los resultados del programa</translation></message>
<message><source>Show the solution</source><translation>Ver la solución</translation></message>
<message><source>Show this at the start</source><translation>Mostrar al iniciar</translation></message>
<message><source>Side</source><translation>Lado</translation></message>
<message><source>Sideways collapse</source><translation>Colapso lateral</translation></message>
<message><source>Significance, ε₃</source><translation>Significación, ε₃</translation></message>
<message><source>Simple bounds</source><translation>Cotas simples</translation></message>
<message><source>Skipped: {0}.</source><translation>Omitido: {0}.</translation></message>
<message><source>Slope, m</source><translation>Pendiente, m</translation></message>
<message><source>Slow</source><translation>Lenta</translation></message>
<message><source>Snow on the ground, largest in a year</source><translation>Nieve en el terreno, máxima anual</translation></message>
<message><source>Snow, largest in 50 years</source><translation>Nieve, máxima en 50 años</translation></message>
<message><source>So few results, so far apart, leave the strength all but unknown: add more of them.</source><translation>Tan pocos resultados, y tan dispersos, dejan la resistencia casi desconocida: añada más.</translation></message>
<message><source>Source: {0}</source><translation>Fuente: {0}</translation></message>
<message><source>Source: {0}.</source><translation>Fuente: {0}.</translation></message>
<message><source>Span</source><translation>Luz</translation></message>
<message><source>Spee&amp;d</source><translation>&amp;Velocidad</translation></message>
<message><source>Split</source><translation>Dividir</translation></message>
<message><source>Split &amp;here</source><translation>Dividir a&amp;quí</translation></message>
<message><source>Spring</source><translation>Muelle</translation></message>
<message><source>Spring, x</source><translation>Muelle, x</translation></message>
<message><source>Spring, y</source><translation>Muelle, y</translation></message>
<message><source>Spring, ↺</source><translation>Muelle, ↺</translation></message>
<message><source>Start</source><translation>Inicio</translation></message>
<message><source>Start from a template</source><translation>Partir de una plantilla</translation></message>
<message><source>Start here</source><translation>Para empezar</translation></message>
<message><source>Starting from the modes</source><translation>Partiendo de los modos</translation></message>
<message><source>Static bound, all fields together</source><translation>Cota estática, todos los campos</translation></message>
<message><source>Static bound, as published</source><translation>Cota estática, según se publicó</translation></message>
<message><source>Static bound, optimised</source><translation>Cota estática, optimizada</translation></message>
<message><source>Static, at the means</source><translation>Estático, en las medias</translation></message>
<message><source>Static-theorem bound</source><translation>Cota del teorema estático</translation></message>
<message><source>Steel member in tension</source><translation>Miembro de acero a tracción</translation></message>
<message><source>Steel yield stress, flanges of rolled shapes</source><translation>Límite elástico del acero, alas de perfiles laminados</translation></message>
<message><source>Steel's modulus of elasticity</source><translation>Módulo de elasticidad del acero</translation></message>
<message><source>Step</source><translation>Paso</translation></message>
<message><source>Step forward, or click an element to make it fail.</source><translation>Avance, o haga clic en un elemento para que falle.</translation></message>
<message><source>Step {0}</source><translation>Paso {0}</translation></message>
<message><source>Step {0} of {1}</source><translation>Paso {0} de {1}</translation></message>
<message><source>Step {0} of {1}, collapse: the structure is unstable before a mechanism is complete.</source><translation>Paso {0} de {1}, colapso: la estructura es inestable antes de completarse un mecanismo.</translation></message>
<message><source>Stop where every combination raises β by more than this.</source><translation>Se detiene donde toda combinación eleva β más que esto.</translation></message>
<message><source>Stop, and keep the tree so far (Shift+F5)</source><translation>Detener y conservar el árbol hasta ahora (Mayús+F5)</translation></message>
<message><source>Stopping, ε₂</source><translation>Parada, ε₂</translation></message>
<message><source>Strength
left</source><translation>Resistencia
restante</translation></message>
<message><source>Strength and load, written three ways</source><translation>Resistencia y carga, escritas de tres formas</translation></message>
<message><source>Strength with member {0} damaged</source><translation>Resistencia con el miembro {0} dañado</translation></message>
<message><source>Strength without it</source><translation>Resistencia sin él</translation></message>
<message><source>Strength without member {0}</source><translation>Resistencia sin el miembro {0}</translation></message>
<message><source>Strengths</source><translation>Resistencias</translation></message>
<message><source>StructRel ended with unsaved changes to {0} ({1}).</source><translation>StructRel terminó con cambios sin guardar en {0} ({1}).</translation></message>
<message><source>StructRel manual</source><translation>Manual de StructRel</translation></message>
<message><source>StructRel met a fault of its own.</source><translation>StructRel ha sufrido un error interno.</translation></message>
<message><source>StructRel models (*.json);;All files (*)</source><translation>Modelos de StructRel (*.json);;Todos los archivos (*)</translation></message>
<message><source>StructRel report</source><translation>Informe de StructRel</translation></message>
<message><source>StructRel {0}

System reliability of structures.</source><translation>StructRel {0}

Fiabilidad de sistemas estructurales.</translation></message>
<message><source>StructRel {0}, with the method {1} and the options {2}.</source><translation>StructRel {0}, con el método {1} y las opciones {2}.</translation></message>
<message><source>Structure</source><translation>Estructura</translation></message>
<message><source>Student</source><translation>Estudiante</translation></message>
<message><source>Subset simulation {0} of {1}</source><translation>Simulación por subconjuntos {0} de {1}</translation></message>
<message><source>Successive damage</source><translation>Daño sucesivo</translation></message>
<message><source>Sudden bowing under compression, of one member or of the whole structure</source><translation>Curvatura repentina bajo compresión, de un miembro o de toda la estructura</translation></message>
<message><source>Sum of all paths (PfU²)</source><translation>Suma de todos los caminos (PfU²)</translation></message>
<message><source>Sum of first failures (PfU¹)</source><translation>Suma de primeros fallos (PfU¹)</translation></message>
<message><source>Sum of the mechanisms</source><translation>Suma de los mecanismos</translation></message>
<message><source>Sum of the mechanisms 8.47×10⁻³</source><translation>Suma de los mecanismos 8.47×10⁻³</translation></message>
<message><source>Sum of the paths</source><translation>Suma de los caminos</translation></message>
<message><source>Summing every path</source><translation>Sumando todos los caminos</translation></message>
<message><source>Support</source><translation>Apoyo</translation></message>
<message><source>Survived test {0}</source><translation>Prueba superada {0}</translation></message>
<message><source>Survived tests</source><translation>Pruebas superadas</translation></message>
<message><source>Sway</source><translation>Desplome</translation></message>
<message><source>Sway imperfection</source><translation>Desplome inicial</translation></message>
<message><source>Sway portal</source><translation>Pórtico traslacional</translation></message>
<message><source>Sweep</source><translation>Barrido</translation></message>
<message><source>System factor φs</source><translation>Factor de sistema φs</translation></message>
<message><source>System's
importance</source><translation>Importancia
en el sistema</translation></message>
<message><source>System's
∂β/∂dev.</source><translation>Sistema
∂β/∂desv.</translation></message>
<message><source>System's
∂β/∂mean</source><translation>Sistema
∂β/∂media</translation></message>
<message><source>S–N curve</source><translation>Curva S–N</translation></message>
<message><source>Table</source><translation>Tabla</translation></message>
<message><source>Table of results</source><translation>Tabla de resultados</translation></message>
<message><source>Tables</source><translation>Tablas</translation></message>
<message><source>Tables of the model (F4)</source><translation>Tablas del modelo (F4)</translation></message>
<message><source>Target c.o.v.</source><translation>C.v. objetivo</translation></message>
<message><source>Target β</source><translation>β objetivo</translation></message>
<message><source>Target β of the codes</source><translation>β objetivo de las normas</translation></message>
<message><source>Temperature</source><translation>Temperatura</translation></message>
<message><source>Temperature and lack of fit grow in proportion with the other loads, and are not applied before them.</source><translation>La temperatura y el error de montaje crecen en proporción con las demás cargas, y no se aplican antes que ellas.</translation></message>
<message><source>Temperature and lack of fit move first yield, but to first order not the collapse of a ductile model.</source><translation>La temperatura y el error de montaje cambian la primera plastificación, pero en primer orden no el colapso de un modelo dúctil.</translation></message>
<message><source>Temperature of {0}</source><translation>Temperatura de {0}</translation></message>
<message><source>Ten-minute tutorial</source><translation>Tutorial de diez minutos</translation></message>
<message><source>Tension</source><translation>Tracción</translation></message>
<message><source>Text</source><translation>Texto</translation></message>
<message><source>Text of the selected question</source><translation>Texto de la pregunta seleccionada</translation></message>
<message><source>That does not work</source><translation>Eso no funciona</translation></message>
<message><source>That field needs a number.</source><translation>Ese campo necesita un número.</translation></message>
<message><source>That figure is of another mode: {0}.</source><translation>Ese valor es de otro modo: {0}.</translation></message>
<message><source>That figure is of the whole system, and not the one that is asked for.</source><translation>Ese valor es de todo el sistema, y no el que se pide.</translation></message>
<message><source>That folder has tables of the same names. Replace them?</source><translation>Esa carpeta tiene tablas con los mismos nombres. ¿Reemplazarlas?</translation></message>
<message><source>That is 100 times too small. A fraction needs no sign %.</source><translation>Es 100 veces demasiado pequeño. Una fracción no lleva el signo %.</translation></message>
<message><source>That is a percentage. Add the sign %, or divide by 100.</source><translation>Eso es un porcentaje. Añada el signo %, o divida por 100.</translation></message>
<message><source>That is a way to fail too, but not the one that is asked for.</source><translation>También puede fallar así, pero no es lo que se pregunta.</translation></message>
<message><source>That is close. Keep more digits, on the way and in the answer.</source><translation>Está cerca. Conserve más cifras, en el cálculo y en la respuesta.</translation></message>
<message><source>That is the direction cosine α. The share is its square.</source><translation>Ese es el coseno director α. La fracción es su cuadrado.</translation></message>
<message><source>That is the likeliest mode alone. The system fails if any mode occurs.</source><translation>Ese es solo el modo más probable. El sistema falla si ocurre cualquier modo.</translation></message>
<message><source>That is the mean strength over the mean load. It takes no account of the scatter.</source><translation>Esa es la resistencia media dividida por la carga media. No tiene en cuenta la dispersión.</translation></message>
<message><source>That is the probability of failure. The question asks for β, and Pf = Φ(−β).</source><translation>Esa es la probabilidad de fallo. Se pide β, y Pf = Φ(−β).</translation></message>
<message><source>That is the probability of the opposite, 1 − Pf. Take Φ(−β), and not Φ(β).</source><translation>Esa es la probabilidad contraria, 1 − Pf. Tome Φ(−β), no Φ(β).</translation></message>
<message><source>That is the β in the intact structure, before any failure.</source><translation>Ese es el β en la estructura intacta, antes de cualquier fallo.</translation></message>
<message><source>That is twice too much. Did you count both tails? Only one of them fails.</source><translation>Es el doble. ¿Ha contado las dos colas? Solo una falla.</translation></message>
<message><source>That is {0} times the Pf of {1}. Shared strengths keep it below the ratio of the years.</source><translation>Eso es {0} veces la Pf de {1}. Las resistencias comunes lo mantienen bajo la razón de los años.</translation></message>
<message><source>That is β. The question asks for the probability, which is Φ(−β).</source><translation>Eso es β. Se pide la probabilidad, que es Φ(−β).</translation></message>
<message><source>That point is too far away.</source><translation>Ese punto está demasiado lejos.</translation></message>
<message><source>That takes the listed modes as planes. The sampled Pf is {0}, with a c.o.v. of {1}.</source><translation>Eso toma los modos listados como planos. La Pf muestreada es {0}, con un c.v. de {1}.</translation></message>
<message><source>That takes the listed modes as planes. This method's own figure is {0}.</source><translation>Eso toma los modos listados como planos. El valor propio de este método es {0}.</translation></message>
<message><source>That takes the modes for independent. You have left out their correlation.</source><translation>Eso toma los modos como independientes. Ha omitido su correlación.</translation></message>
<message><source>That unloads {0}.</source><translation>Eso descarga {0}.</translation></message>
<message><source>That value is a plain number, without a unit such as '{0}'.</source><translation>Ese valor es un número puro, sin unidades como «{0}».</translation></message>
<message><source>That value was not taken</source><translation>No se aceptó ese valor</translation></message>
<message><source>That would make more than {0} members.</source><translation>Eso daría más de {0} miembros.</translation></message>
<message><source>The 'up' of member {0} must not lie along it, or nearly so.</source><translation>El «up» del miembro {0} no debe ser paralelo a él, ni casi.</translation></message>
<message><source>The Dask scheduler and its workers need the same StructRel as this machine.</source><translation>El planificador de Dask y sus procesos necesitan el mismo StructRel que este equipo.</translation></message>
<message><source>The Dask scheduler at '{0}' has no workers; start some with `dask worker {1}`.</source><translation>El planificador de Dask en «{0}» no tiene procesos; inicie alguno con `dask worker {1}`.</translation></message>
<message><source>The Dask scheduler at '{0}' stopped during the run.</source><translation>El planificador de Dask en «{0}» se detuvo durante el cálculo.</translation></message>
<message><source>The NCHRP ratios raise {0} as the live load, and hold every other load at its mean.</source><translation>Los ratios NCHRP aumentan {0} como sobrecarga, y mantienen las demás cargas en su media.</translation></message>
<message><source>The address of a Dask scheduler that shares the work instead.</source><translation>La dirección de un planificador de Dask que reparta el trabajo en su lugar.</translation></message>
<message><source>The analysis of a shell</source><translation>El análisis de una lámina</translation></message>
<message><source>The analysis stopped unexpectedly, perhaps for lack of memory; your drawing is as it was.</source><translation>El análisis se detuvo inesperadamente, quizá por falta de memoria; su dibujo no ha cambiado.</translation></message>
<message><source>The answer is {0}.</source><translation>La respuesta es {0}.</translation></message>
<message><source>The area of a cross-section</source><translation>El área de una sección</translation></message>
<message><source>The areas in the group {0} differ too much for one factor to bring all within its bounds.</source><translation>Las áreas del grupo {0} difieren demasiado para que un solo factor las lleve todas a sus límites.</translation></message>
<message><source>The assignment needs a title.</source><translation>La tarea necesita un título.</translation></message>
<message><source>The audit checked {0} samples and found {1} that the search had missed.</source><translation>La verificación revisó {0} muestras y halló {1} que la búsqueda había omitido.</translation></message>
<message><source>The average of the classical bounds. Correlation along a path is ignored, so neither is a bound on the probability of {0}.</source><translation>La media de las cotas clásicas. Se ignora la correlación en cada camino, así que ninguna acota la probabilidad de {0}.</translation></message>
<message><source>The average value of a variable</source><translation>El valor promedio de una variable</translation></message>
<message><source>The axial force in {0} is left out, which lowers the plastic moment, to zero at the squash load</source><translation>Se omite el axil en {0}, que reduce el momento plástico, hasta anularlo con el axil plástico</translation></message>
<message><source>The axial force that satisfies eq. 13, where B₀ is the member's greatest moment in the intact structure.</source><translation>El axil que cumple la ec. 13, donde B₀ es el mayor momento del miembro en la estructura intacta.</translation></message>
<message><source>The axial forces now do more work on a further deflection than the stiffness that is left can absorb, so the load path has its peak.</source><translation>Los axiles realizan ahora, en una deformación adicional, más trabajo del que puede absorber la rigidez restante, así que la trayectoria de carga alcanza su máximo.</translation></message>
<message><source>The best of the stages is {0}.</source><translation>La mejor etapa es {0}.</translation></message>
<message><source>The branch must be narrower than the pipe and rise above it, and the pipe over twice as long as the branch is wide.</source><translation>El ramal debe ser más estrecho que el tubo y sobresalir de él, y el tubo medir más del doble del ancho del ramal.</translation></message>
<message><source>The buckling length about the weak axis over the member's length. In a plane model, buckling out of the plane is checked only if this is set.</source><translation>La longitud de pandeo en el eje débil dividida por la del miembro. En un modelo plano, el pandeo fuera del plano solo se comprueba si se indica.</translation></message>
<message><source>The buckling length over the member's length.</source><translation>La longitud de pandeo dividida por la del miembro.</translation></message>
<message><source>The c.o.v. is the middle of the code's range.</source><translation>El c.v. es el centro del rango del código.</translation></message>
<message><source>The capacity of member {0} is Wpl times a stress, but its section has no Wpl.</source><translation>La capacidad del miembro {0} es Wpl por una tensión, pero su sección no tiene Wpl.</translation></message>
<message><source>The capacity then follows the section.</source><translation>La capacidad sigue entonces a la sección.</translation></message>
<message><source>The capacity {0} of member {1} has a negative mean; give its magnitude.</source><translation>La capacidad {0} del miembro {1} tiene media negativa; dé su valor absoluto.</translation></message>
<message><source>The cell of shell {0} at nodes {1} {2}.</source><translation>La celda de la lámina {0} en los nudos {1} {2}.</translation></message>
<message><source>The clipboard holds no part of a drawing: copy members or nodes first.</source><translation>El portapapeles no contiene parte de un dibujo: copie antes miembros o nudos.</translation></message>
<message><source>The coefficient of variation: deviation / |mean|, so 0.1 is 10%.</source><translation>El coeficiente de variación: desviación típica / |media|; 0.1 es el 10%.</translation></message>
<message><source>The coefficient of variation: the deviation over the mean</source><translation>El coeficiente de variación: la desviación típica dividida por la media</translation></message>
<message><source>The collection otbenchmark</source><translation>La colección otbenchmark</translation></message>
<message><source>The copied block is wider than the {0} columns from here on.</source><translation>El bloque copiado es más ancho que las {0} columnas restantes.</translation></message>
<message><source>The correlation of any two copies.</source><translation>La correlación entre dos copias cualesquiera.</translation></message>
<message><source>The correlation of {0} and {1} is given twice, as {2} and {3}.</source><translation>La correlación de {0} y {1} se da dos veces, como {2} y {3}.</translation></message>
<message><source>The correlation's term has the wrong sign. It takes the sign of a₁·a₂·ρ.</source><translation>El término de correlación tiene el signo equivocado. Lleva el de a₁·a₂·ρ.</translation></message>
<message><source>The correlations between {0} contradict each other: no variables can have them all.</source><translation>Las correlaciones entre {0} se contradicen: no hay variables que puedan tenerlas todas.</translation></message>
<message><source>The correlations of the ticked modes</source><translation>Las correlaciones de los modos marcados</translation></message>
<message><source>The critical load by eigenvalue and by second-order analysis, the limit curve, and β against buckling.</source><translation>La carga crítica por autovalor y por análisis de segundo orden, la curva límite y β frente al pandeo.</translation></message>
<message><source>The curve g = 0 is drawn here once the formulas and their variables have no mistake.</source><translation>La curva g = 0 se dibuja aquí cuando las fórmulas y sus variables no tienen errores.</translation></message>
<message><source>The deflected shape</source><translation>La deformada</translation></message>
<message><source>The deflected shape, exaggerated.</source><translation>La deformada, amplificada.</translation></message>
<message><source>The depth at which the member breaks.</source><translation>La profundidad con la que rompe el miembro.</translation></message>
<message><source>The depth of the crack at the start.</source><translation>La profundidad inicial de la fisura.</translation></message>
<message><source>The design point</source><translation>El punto de diseño</translation></message>
<message><source>The design point and the factors are those of the likeliest mode, to first order.</source><translation>El punto de diseño y los coeficientes son los del modo más probable, en primer orden.</translation></message>
<message><source>The design point and the factors leave the evidence out.</source><translation>El punto de diseño y los coeficientes omiten la evidencia.</translation></message>
<message><source>The design weighs {0}, with {1} in the model as it stands.</source><translation>El diseño pesa {0}, con {1} en el modelo tal como está.</translation></message>
<message><source>The design weighs {0}, with {1}.</source><translation>El diseño pesa {0}, con {1}.</translation></message>
<message><source>The digits are right, but the power of ten is not.</source><translation>Las cifras son correctas, pero no la potencia de diez.</translation></message>
<message><source>The direction in which a positive sway leans.</source><translation>La dirección de un desplome positivo.</translation></message>
<message><source>The displacement of any node that ends the structure's use, for R_f. By default span/100.</source><translation>El desplazamiento de un nudo que pone fin al uso de la estructura, para R_f. Por defecto, luz/100.</translation></message>
<message><source>The distance between the section's faces whose temperatures differ. Empty for that of its shape.</source><translation>La distancia entre las caras de la sección con distinta temperatura. Vacío para la de su forma.</translation></message>
<message><source>The distance from the member's start.</source><translation>La distancia desde el inicio del miembro.</translation></message>
<message><source>The drawing has more than {0} entities, or blocks within themselves.</source><translation>El dibujo tiene más de {0} entidades, o bloques que se contienen a sí mismos.</translation></message>
<message><source>The drawing is too large in that unit.</source><translation>El dibujo es demasiado grande en esa unidad.</translation></message>
<message><source>The elastic constants matter only for shakedown and for displacements.</source><translation>Las constantes elásticas solo influyen en la adaptación y los desplazamientos.</translation></message>
<message><source>The elastic response and the load factor at collapse, with every variable at its mean.</source><translation>La respuesta elástica y el factor de carga de colapso, con cada variable en su media.</translation></message>
<message><source>The elastic response and the peak of the load path on the deflected structure, with every variable at its mean.</source><translation>La respuesta elástica y el máximo de la trayectoria de carga en la estructura deformada, con cada variable en su media.</translation></message>
<message><source>The entry 'units'</source><translation>La entrada «units»</translation></message>
<message><source>The error of the shell's mesh is not estimated beside formulas; analyse the shell alone for that.</source><translation>El error de la malla no se estima junto a fórmulas; para ello analice la lámina sola.</translation></message>
<message><source>The estimates follow the modes that are ticked. This box ticks all or none.</source><translation>Las estimaciones siguen a los modos marcados. Esta casilla marca todos o ninguno.</translation></message>
<message><source>The event-to-event analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>El análisis paso a paso no terminó; revise si hay rigideces muy dispares.</translation></message>
<message><source>The event-to-event analysis of {0} samples did not end; they were counted as collapse.</source><translation>El análisis paso a paso de {0} muestras no terminó; se contaron como colapso.</translation></message>
<message><source>The evidence S, that the structure survived, rules out the weakest structures:</source><translation>La evidencia S, que la estructura sobrevivió, descarta las estructuras más débiles:</translation></message>
<message><source>The evidence gives no value for {0}, so a random one was assumed for that time; give 0 for a load that did not act.</source><translation>La evidencia no da valor para {0}, así que se supuso uno aleatorio en ese momento; dé 0 a una carga que no actuó.</translation></message>
<message><source>The evidence names the variable '{0}', which is not defined.</source><translation>La evidencia nombra la variable «{0}», que no está definida.</translation></message>
<message><source>The evidence takes Pf from {0} to {1}. The chance of failing in it was {2}.</source><translation>La evidencia lleva Pf de {0} a {1}. La probabilidad de fallar en ella era {2}.</translation></message>
<message><source>The exponent of the S–N curve, or of Paris's law.</source><translation>El exponente de la curva S–N, o de la ley de Paris.</translation></message>
<message><source>The factor on all loads at which the elastic structure buckles, by {0}, times the model uncertainty.</source><translation>El factor sobre todas las cargas con el que pandea la estructura elástica, según {0}, por la incertidumbre del modelo.</translation></message>
<message><source>The factor φs on the members' resistance with which a design has just the redundancy that NCHRP Report 406 asks for</source><translation>El factor φs sobre la resistencia de los miembros con el que un diseño tiene justo la redundancia que pide el informe NCHRP 406</translation></message>
<message><source>The factors are approximate: they come from Turkstra's load cases, each calibrated by itself, with a Gumbel distribution fitted to each largest value.</source><translation>Los coeficientes son aproximados: proceden de las hipótesis de Turkstra, calibradas por separado, con una distribución de Gumbel ajustada a cada máximo.</translation></message>
<message><source>The failure tree</source><translation>El árbol de fallo</translation></message>
<message><source>The failure tree has passed the limit of {0} nodes; lower the budget.</source><translation>El árbol de fallo ha superado el límite de {0} nodos; reduzca el presupuesto.</translation></message>
<message><source>The fatigue life over the service life, by Miner's sum (eq. 6, 7 and 9).</source><translation>La vida a fatiga dividida por la vida útil, según la suma de Miner (ec. 6, 7 y 9).</translation></message>
<message><source>The fewest, {0}, got {1} right: {2}</source><translation>La menos acertada ({0}) fue {1}: {2}</translation></message>
<message><source>The figure is below the target of β = {0}.</source><translation>El valor queda por debajo del objetivo de β = {0}.</translation></message>
<message><source>The figure reaches the target of β = {0}, but that is not confirmed.</source><translation>El valor alcanza el objetivo de β = {0}, pero no está confirmado.</translation></message>
<message><source>The figures are those of this mesh of {0} cells. {1} the true β is about {2} to {3}, which the standard error does not include.</source><translation>Los valores son los de esta malla de {0} celdas. {1} el β real está entre {2} y {3}, aproximadamente, lo que el error típico no incluye.</translation></message>
<message><source>The figures are those of this mesh of {0} cells; a finer one shows its error.</source><translation>Los valores son los de esta malla de {0} celdas; una más fina muestra su error.</translation></message>
<message><source>The file</source><translation>El archivo</translation></message>
<message><source>The file has no end mark, so it may be cut short.</source><translation>El archivo no tiene marca de fin, así que puede estar truncado.</translation></message>
<message><source>The file is damaged, and a part of it may be missing.</source><translation>El archivo está dañado y puede faltar una parte.</translation></message>
<message><source>The file states no unit: check this one.</source><translation>El archivo no indica unidad: compruebe esta.</translation></message>
<message><source>The first-order reliability method, which replaces a limit state by its tangent at the design point</source><translation>El método de fiabilidad de primer orden, que sustituye un estado límite por su tangente en el punto de diseño</translation></message>
<message><source>The force per length at which the shell yields.</source><translation>La fuerza por unidad de longitud con la que plastifica la lámina.</translation></message>
<message><source>The force that a failed element goes on exerting on the rest</source><translation>La fuerza que un elemento fallado sigue ejerciendo sobre el resto</translation></message>
<message><source>The fraction of the time that it lasts.</source><translation>La fracción del tiempo que dura.</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short for buckling, and leaves out second-order moments</source><translation>El pórtico es traslacional, así que el coeficiente de pandeo 1 en {0} es insuficiente y omite los momentos de segundo orden</translation></message>
<message><source>The frame can sway, so the effective length of 1 in {0} is too short, though the right one would change β little.</source><translation>El pórtico es traslacional, así que el coeficiente de pandeo 1 en {0} es insuficiente, aunque el correcto cambiaría poco β.</translation></message>
<message><source>The gradebook is {0}.</source><translation>El libro de notas es {0}.</translation></message>
<message><source>The imperfection was not read.</source><translation>No se leyó la imperfección.</translation></message>
<message><source>The imperfection: how far its middle is off the straight line.</source><translation>La imperfección: cuánto se aparta su centro de la recta.</translation></message>
<message><source>The intact structure</source><translation>La estructura intacta</translation></message>
<message><source>The key '{0}' is given twice for '{1}'.</source><translation>La clave «{0}» aparece dos veces en «{1}».</translation></message>
<message><source>The key '{0}' is given twice in one object.</source><translation>La clave «{0}» aparece dos veces en un objeto.</translation></message>
<message><source>The language changes when you next start StructRel.</source><translation>El idioma cambiará la próxima vez que inicie StructRel.</translation></message>
<message><source>The last open branches were discarded together: by the static theorem, they add less than {0} of what the selected mechanisms give.</source><translation>Las últimas ramas abiertas se descartaron juntas: por el teorema estático, añaden menos del {0} de lo que dan los mecanismos elegidos.</translation></message>
<message><source>The lean as a slope, such as 0.005 for 1/200. A variable with a mean of 0 leans either way.</source><translation>El desplome como pendiente, como 0.005 para 1/200. Una variable de media 0 inclina en ambos sentidos.</translation></message>
<message><source>The lesson asks for '{0}', but the result has only {1} there.</source><translation>La lección pide «{0}», pero el resultado solo tiene {1} ahí.</translation></message>
<message><source>The lesson calculates with '{0}', which is no number.</source><translation>La lección calcula con «{0}», que no es un número.</translation></message>
<message><source>The lesson's answer '{0}' is neither a finite number nor names.</source><translation>La respuesta «{0}» de la lección no es un número finito ni una lista de nombres.</translation></message>
<message><source>The likeliest first failure: {0}</source><translation>El primer fallo más probable: {0}</translation></message>
<message><source>The likeliest mechanism also governs at the means: {0}.</source><translation>El mecanismo más probable también gobierna en las medias: {0}.</translation></message>
<message><source>The likeliest mechanism is {0}; at the means another governs, {1}.</source><translation>El mecanismo más probable es {0}; en las medias gobierna otro, {1}.</translation></message>
<message><source>The likeliest mode</source><translation>El modo más probable</translation></message>
<message><source>The likeliest open path is followed next, and this one has {0}.</source><translation>Se sigue primero el camino abierto más probable, y este tiene {0}.</translation></message>
<message><source>The likeliest path alone, and all paths as if independent: 1 − Π (1 − P).</source><translation>El camino más probable solo, y todos como si fueran independientes: 1 − Π (1 − P).</translation></message>
<message><source>The likeliest point of a limit state, and a variable's value there</source><translation>El punto más probable de un estado límite, y el valor de una variable en él</translation></message>
<message><source>The likeliest that was missed is {0}, with β = {1}.</source><translation>El más probable de los omitidos es {0}, con β = {1}.</translation></message>
<message><source>The limit state has no curvature at this point, so SORM gives the same β.</source><translation>El estado límite no tiene curvatura en este punto, así que SORM da el mismo β.</translation></message>
<message><source>The limit state is not smooth at this point, so it has no curvatures.</source><translation>El estado límite no es suave en este punto, así que no tiene curvaturas.</translation></message>
<message><source>The limit, less what the scatter of E, A and I adds to the elastic deflection.</source><translation>El límite, menos lo que la dispersión de E, A e I añade a la flecha elástica.</translation></message>
<message><source>The listed modes together</source><translation>Los modos listados en conjunto</translation></message>
<message><source>The load at which the amplified bow makes a hinge in the middle, over the model uncertainty.</source><translation>La carga con la que la curvatura inicial amplificada forma una rótula en el centro, dividida por la incertidumbre del modelo.</translation></message>
<message><source>The load factor</source><translation>El factor de carga</translation></message>
<message><source>The load factor at the means is {0}.</source><translation>El factor de carga en las medias es {0}.</translation></message>
<message><source>The load factor without a member, over that of the intact structure</source><translation>El factor de carga sin un miembro, dividido por el de la estructura intacta</translation></message>
<message><source>The load is its components times this variable.</source><translation>La carga es sus componentes por esta variable.</translation></message>
<message><source>The load on {0} cannot be extruded: only forces and uniform line loads can.</source><translation>La carga sobre {0} no se puede extruir: solo las fuerzas y las cargas uniformes.</translation></message>
<message><source>The load on {0} uses the variable '{1}', which is not defined.</source><translation>La carga sobre {0} usa la variable «{1}», que no está definida.</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the last element fails.</source><translation>La trayectoria de carga tiene su máximo con un factor de {0}, donde falla el último elemento.</translation></message>
<message><source>The load path has its peak at a factor of {0}, where the structure loses its stiffness.</source><translation>La trayectoria de carga tiene su máximo con un factor de {0}, donde la estructura pierde su rigidez.</translation></message>
<message><source>The load path has its peak at a factor of {0}: the structure is then unstable, before any mechanism is complete.</source><translation>La trayectoria de carga tiene su máximo con un factor de {0}: la estructura es entonces inestable, antes de completarse un mecanismo.</translation></message>
<message><source>The load path has no peak: at the factor {0} a slope or a strain passes {1}, which counts as collapse.</source><translation>La trayectoria de carga no tiene máximo: con el factor {0} un giro o una deformación supera {1}, lo que cuenta como colapso.</translation></message>
<message><source>The load that a lattice column with bowed chords carries (eq. 14), over the model uncertainty.</source><translation>La carga que resiste un pilar de celosía con cordones curvados (ec. 14), dividida por la incertidumbre del modelo.</translation></message>
<message><source>The loads cannot make any mechanism form: the structure cannot collapse.</source><translation>Las cargas no pueden formar ningún mecanismo: la estructura no puede colapsar.</translation></message>
<message><source>The loss of member {0} alone is collapse under the mean loads.</source><translation>La sola pérdida del miembro {0} causa colapso con las cargas medias.</translation></message>
<message><source>The margin against the one random variable. It fails below the red line.</source><translation>El margen frente a la única variable aleatoria. Falla bajo la línea roja.</translation></message>
<message><source>The margin is flat or undefined at the means, so this method gives no β.</source><translation>El margen es plano o indefinido en las medias, así que este método no da β.</translation></message>
<message><source>The margins are curved in the normalized space, so this is a first-order figure, and no bound is proved.</source><translation>Los márgenes son curvos en el espacio normalizado, así que el valor es de primer orden y no se demuestra ninguna cota.</translation></message>
<message><source>The mean follows from this value and the spread.</source><translation>La media se deduce de este valor y de la dispersión.</translation></message>
<message><source>The mean is fy exp(1.75 × 0.07) − 20 MPa, where 1.75 is the middle of the code's range.</source><translation>La media es fy exp(1.75 × 0.07) − 20 MPa, donde 1.75 es el centro del rango del código.</translation></message>
<message><source>The mean-value first-order second-moment method. It makes a margin linear at the means, so its β depends on how the margin is written</source><translation>El método de primer orden y segundo momento en la media. Linealiza el margen en las medias, así que su β depende de cómo se escriba</translation></message>
<message><source>The mechanism</source><translation>El mecanismo</translation></message>
<message><source>The mechanisms' own probabilities, added.</source><translation>La suma de las probabilidades de cada mecanismo.</translation></message>
<message><source>The medians themselves fail, so β is negative.</source><translation>Las propias medianas fallan, así que β es negativo.</translation></message>
<message><source>The members' stiffnesses differ too much; check E, A and I against the units.</source><translation>Las rigideces de los miembros difieren demasiado; revise las unidades de E, A e I.</translation></message>
<message><source>The mesh has {0} triangles, four for each quadrilateral, and the limit is {1}.</source><translation>La malla tiene {0} triángulos, cuatro por cuadrilátero, y el límite es {1}.</translation></message>
<message><source>The method collapse gives the second-order one.</source><translation>El método «Colapso» da el de segundo orden.</translation></message>
<message><source>The method collapse gives {0} {1}.</source><translation>El método «Colapso» da {0} {1}.</translation></message>
<message><source>The method found this mode directly, and lists its failures in a likely order.</source><translation>El método halló este modo directamente, y lista sus fallos en un orden probable.</translation></message>
<message><source>The method of fundamental mechanisms</source><translation>El método de los mecanismos fundamentales</translation></message>
<message><source>The method stopped at its budget.</source><translation>El método agotó su presupuesto.</translation></message>
<message><source>The method whose β is to meet the target, with its defaults.</source><translation>El método cuyo β debe cumplir el objetivo, con sus valores por defecto.</translation></message>
<message><source>The method {0} has no failure tree to write.</source><translation>El método {0} no tiene árbol de fallo que escribir.</translation></message>
<message><source>The method {0} has no option '{1}'; it takes {2}.</source><translation>El método {0} no tiene la opción «{1}»; admite {2}.</translation></message>
<message><source>The method {0} is for a structure alone, and cannot take a limit state that is a formula ({1}); use collapse, design-points or simulation.</source><translation>El método {0} es solo para estructuras y no admite un estado límite dado por fórmula ({1}); use «Colapso», «Puntos de diseño» o «Monte Carlo».</translation></message>
<message><source>The method, with its defaults: collapse, unzipping, mechanisms or design-points.</source><translation>El método, con sus valores por defecto: colapso, unzipping, mecanismos o puntos de diseño.</translation></message>
<message><source>The methods compared</source><translation>Comparación de los métodos</translation></message>
<message><source>The model</source><translation>El modelo</translation></message>
<message><source>The model file holds {0} more.</source><translation>El archivo del modelo contiene {0} más.</translation></message>
<message><source>The model has changed.</source><translation>El modelo ha cambiado.</translation></message>
<message><source>The model has no members: draw a bar or a beam first.</source><translation>El modelo no tiene miembros: dibuje antes una barra o una viga.</translation></message>
<message><source>The model has no variable '{0}'.</source><translation>El modelo no tiene la variable «{0}».</translation></message>
<message><source>The model has {0} {1}, and the limit is {2}.</source><translation>El modelo tiene {0} {1}, y el límite es {2}.</translation></message>
<message><source>The model has {0} {1}; beyond {2}, only the probability of collapse of a ductile frame with normal variables can be worked out, in first-order theory.</source><translation>El modelo tiene {0} {1}; por encima de {2} solo puede calcularse la probabilidad de colapso de un pórtico dúctil con variables normales, en teoría de primer orden.</translation></message>
<message><source>The model uncertainty of Bcr.</source><translation>La incertidumbre del modelo de Bcr.</translation></message>
<message><source>The model uncertainty of Pcr.</source><translation>La incertidumbre del modelo de Pcr.</translation></message>
<message><source>The model uncertainty of the Euler load.</source><translation>La incertidumbre del modelo de la carga de Euler.</translation></message>
<message><source>The model uncertainty of the interaction curve.</source><translation>La incertidumbre del modelo de la curva de interacción.</translation></message>
<message><source>The model's {0} ({1}) were replaced by those of the table ({2}).</source><translation>Los datos de {0} del modelo ({1}) se sustituyeron por los de la tabla ({2}).</translation></message>
<message><source>The modes overlap, since they share loads and strengths. Their union counts each overlap once:</source><translation>Los modos se solapan, pues comparten cargas y resistencias. Su unión cuenta cada solape una vez:</translation></message>
<message><source>The modes, the importances and the screening are {0}.</source><translation>Los modos, las importancias y la revisión son {0}.</translation></message>
<message><source>The moment per length at which the shell yields.</source><translation>El momento por unidad de longitud con el que plastifica la lámina.</translation></message>
<message><source>The most design points to find.</source><translation>El máximo de puntos de diseño que buscar.</translation></message>
<message><source>The most designs to try.</source><translation>El máximo de diseños que probar.</translation></message>
<message><source>The most levels of the tree. Automatic if not given: at least 20.</source><translation>El máximo de niveles del árbol. Automático si no se indica: al menos 20.</translation></message>
<message><source>The most that the branches which were not followed can add to the mechanisms found</source><translation>Lo máximo que las ramas no seguidas pueden añadir a los mecanismos hallados</translation></message>
<message><source>The most that the discarded branches can add to the selected mechanisms: the probability that none of those forms, and yet every force field exceeds a capacity. It is sampled, and holds with 99.9% confidence.</source><translation>Lo máximo que las ramas descartadas pueden añadir a los mecanismos elegidos: la probabilidad de que no se forme ninguno y aun así todo campo de esfuerzos supere alguna capacidad. Se obtiene por muestreo, con una confianza del 99.9%.</translation></message>
<message><source>The most {0}.</source><translation>Máximo de {0}.</translation></message>
<message><source>The most {0}. Automatic if not given.</source><translation>Máximo de {0}. Automático si no se indica.</translation></message>
<message><source>The multiple of the mean loads under which something happens, with mean strengths</source><translation>El múltiplo de las cargas medias con el que algo ocurre, con resistencias medias</translation></message>
<message><source>The new design is without the evidence, since it is not the structure that survived.</source><translation>El nuevo diseño no usa la evidencia, pues no es la estructura que sobrevivió.</translation></message>
<message><source>The new model is at the target of β = {0}.</source><translation>El nuevo modelo está en el objetivo de β = {0}.</translation></message>
<message><source>The next search starts at −ε Σ u*.</source><translation>La siguiente búsqueda empieza en −ε Σ u*.</translation></message>
<message><source>The nominal value is the 98% fractile.</source><translation>El valor nominal es el fractil del 98%.</translation></message>
<message><source>The nominal value is the load at 3 kN/m². It is a year's largest of exponential loads with a mean of 0.2 kN/m², which come every 0.3 years. Add the sustained part.</source><translation>El valor nominal es la carga con 3 kN/m². Es el máximo anual de cargas exponenciales de media 0.2 kN/m², que llegan cada 0.3 años. Añada la parte sostenida.</translation></message>
<message><source>The nominal value is the load at 3 kN/m². The mean is 0.5 kN/m² and the deviation √(0.3² + 0.6²) kN/m², for 40 m² with κ = 2. Add the intermittent part.</source><translation>El valor nominal es la carga con 3 kN/m². La media es 0.5 kN/m² y la desviación √(0.3² + 0.6²) kN/m², para 40 m² con κ = 2. Añada la parte intermitente.</translation></message>
<message><source>The nominal value must be greater than 0.</source><translation>El valor nominal debe ser mayor que 0.</translation></message>
<message><source>The number of copies must be a whole number from 1 to {0}.</source><translation>El número de copias debe ser un entero de 1 a {0}.</translation></message>
<message><source>The number of deviations between the mean and failure: −Φ⁻¹(Pf). For one margin it is the distance from the origin to its limit state</source><translation>El número de desviaciones típicas entre la media y el fallo: −Φ⁻¹(Pf). Para un margen, es la distancia del origen a su estado límite</translation></message>
<message><source>The number of earlier results must be from 0 to {0}.</source><translation>El número de resultados anteriores debe ser de 0 a {0}.</translation></message>
<message><source>The number of {0} must be a whole number from {1} to {2}.</source><translation>El número de {0} debe ser un entero de {1} a {2}.</translation></message>
<message><source>The open model</source><translation>El modelo abierto</translation></message>
<message><source>The option 'delta' must be less than 'gamma', which is {0}.</source><translation>La opción «delta» debe ser menor que «gamma», que es {0}.</translation></message>
<message><source>The option 'live-loads' names '{0}', which is not the variable of a load; there are {1}.</source><translation>La opción «live-loads» nombra «{0}», que no es la variable de una carga; hay {1}.</translation></message>
<message><source>The option 'parameter' must be mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>La opción «parameter» debe ser mean:NOMBRE, cov:NOMBRE o rho:NOMBRE,NOMBRE.</translation></message>
<message><source>The option 'paths' must be like '4:end, 3:end; 1:start'.</source><translation>La opción «paths» debe ser como «4:end, 3:end; 1:start».</translation></message>
<message><source>The option 'scheduler' needs Dask: pip install distributed</source><translation>La opción «scheduler» necesita Dask: pip install distributed</translation></message>
<message><source>The option '{0}' {1}, not {2}.</source><translation>La opción «{0}» {1}, no {2}.</translation></message>
<message><source>The origin has itself failed here.</source><translation>Aquí el propio origen ha fallado.</translation></message>
<message><source>The origin is the likeliest point. Each circle is one standard deviation farther from it.</source><translation>El origen es el punto más probable. Cada círculo está una desviación típica más lejos.</translation></message>
<message><source>The origin stands at the failure point before. Only a share of this limit state bounds the safe set.</source><translation>El origen está en el punto de fallo anterior. Solo una parte de este estado límite delimita el dominio seguro.</translation></message>
<message><source>The other variables are at their {0}.</source><translation>Las demás variables están en sus {0}.</translation></message>
<message><source>The paraboloid, exactly</source><translation>El paraboloide, exacto</translation></message>
<message><source>The path has a probability of {0}.</source><translation>El camino tiene una probabilidad de {0}.</translation></message>
<message><source>The path is a mechanism already before {0} fails.</source><translation>El camino ya es un mecanismo antes de que falle {0}.</translation></message>
<message><source>The path needs all of its margins to fail:</source><translation>El camino exige que fallen todos sus márgenes:</translation></message>
<message><source>The paths exclude each other, so their probabilities add.</source><translation>Los caminos son excluyentes, así que sus probabilidades se suman.</translation></message>
<message><source>The period of {0} years was rounded, so that it divides the longer ones.</source><translation>El periodo de {0} años se redondeó para que divida a los más largos.</translation></message>
<message><source>The plane frame of Trần and Staat</source><translation>El pórtico plano de Trần y Staat</translation></message>
<message><source>The plane of the design point of {0}: its loads across, and the rest upwards.</source><translation>El plano del punto de diseño de {0}: sus cargas en horizontal y el resto en vertical.</translation></message>
<message><source>The plane of the origin and the design point of {0}.</source><translation>El plano del origen y el punto de diseño de {0}.</translation></message>
<message><source>The plane of the origin and the design points of {0}.</source><translation>El plano del origen y los puntos de diseño de {0}.</translation></message>
<message><source>The plane of {0}, with the others at their medians given these.</source><translation>El plano de {0}, con las demás en sus medianas condicionadas.</translation></message>
<message><source>The plane of {0}.</source><translation>El plano de {0}.</translation></message>
<message><source>The plastic analysis failed on this model; check for capacities of wildly different sizes.</source><translation>El análisis plástico falló en este modelo; revise si hay capacidades muy dispares.</translation></message>
<message><source>The plastic analysis of the shell failed; check for very thin cells or extreme thicknesses.</source><translation>El análisis plástico de la lámina falló; revise si hay celdas muy estrechas o espesores extremos.</translation></message>
<message><source>The plastic section modulus: the plastic moment over the yield stress</source><translation>El módulo resistente plástico: el momento plástico dividido por el límite elástico</translation></message>
<message><source>The plastic work in a mechanism. It shows where a shell yields</source><translation>El trabajo plástico en un mecanismo. Muestra dónde plastifica una lámina</translation></message>
<message><source>The probabilities of successive damage are those of first-order theory; all else is second-order.</source><translation>Las probabilidades de daño sucesivo son de primer orden; todo lo demás es de segundo orden.</translation></message>
<message><source>The probability of a value below a given one</source><translation>La probabilidad de un valor inferior a uno dado</translation></message>
<message><source>The probability of a value below it. Partial factors are based on it too.</source><translation>La probabilidad de un valor inferior. Los coeficientes parciales también se basan en él.</translation></message>
<message><source>The probability of collapse with its error, by search, integration and audit. It needs no tuning.</source><translation>La probabilidad de colapso con su error, por búsqueda, integración y verificación. No requiere ajustes.</translation></message>
<message><source>The probability of the branches that branch and bound did not follow</source><translation>La probabilidad de las ramas que la ramificación y acotación no siguió</translation></message>
<message><source>The probability of the likeliest mode, and the sum over all</source><translation>La probabilidad del modo más probable, y la suma de todos</translation></message>
<message><source>The probability of {0}, with a standard error of {1} of itself.</source><translation>La probabilidad de {0}, con un error típico relativo del {1}.</translation></message>
<message><source>The probability that any element fails</source><translation>La probabilidad de que falle algún elemento</translation></message>
<message><source>The probability that at least one mode occurs, integrated along lines.</source><translation>La probabilidad de que ocurra al menos un modo, integrada a lo largo de rectas.</translation></message>
<message><source>The probability that at least one of the modes occurs</source><translation>La probabilidad de que ocurra al menos uno de los modos</translation></message>
<message><source>The probability that forces in equilibrium exceed a capacity, which collapse cannot be above</source><translation>La probabilidad de que unos esfuerzos en equilibrio superen una capacidad, que la de colapso no puede exceder</translation></message>
<message><source>The probability that the elastic structure buckles as a whole. Yielding is not part of it.</source><translation>La probabilidad de pandeo global de la estructura elástica. No incluye la plastificación.</translation></message>
<message><source>The probability that the structure, or one element or mode, fails</source><translation>La probabilidad de que falle la estructura, o un elemento o modo</translation></message>
<message><source>The program can solve any homework, so this is practice and not an exam.</source><translation>El programa puede resolver cualquier tarea, así que esto es práctica y no un examen.</translation></message>
<message><source>The radius of a bulge, over β.</source><translation>El radio de un abultamiento, dividido por β.</translation></message>
<message><source>The radius of gyration of a lattice column's chord.</source><translation>El radio de giro del cordón de un pilar de celosía.</translation></message>
<message><source>The rate of zero up-crossings.</source><translation>La tasa de cruces ascendentes por cero.</translation></message>
<message><source>The ratio between a variable's design value and its characteristic value</source><translation>La razón entre el valor de diseño de una variable y su valor característico</translation></message>
<message><source>The ratios of NCHRP Report 406: the load at collapse, at the displacement limit and after damage, each over that at the first failure</source><translation>Los ratios del informe NCHRP 406: la carga en el colapso, en el límite de desplazamiento y tras el daño, cada una dividida por la del primer fallo</translation></message>
<message><source>The redundancy factor: the intact strength over the strength that is lost with a member</source><translation>El factor de redundancia: la resistencia intacta dividida por la que se pierde con un miembro</translation></message>
<message><source>The redundancy index: the intact β over the β that is lost with a member</source><translation>El índice de redundancia: el β intacto dividido por el que se pierde con un miembro</translation></message>
<message><source>The reference period: Pf is that of failure at any time within it. Each load then gets a row for its own period.</source><translation>El periodo de referencia: Pf es la de fallar en cualquier momento de él. Cada carga recibe entonces una fila para su propio periodo.</translation></message>
<message><source>The rest cannot carry the loads at all: collapse.</source><translation>El resto no puede soportar las cargas: colapso.</translation></message>
<message><source>The rest is free to move, but not under these loads.</source><translation>El resto puede moverse, pero no con estas cargas.</translation></message>
<message><source>The results are all the same, so they say nothing of the scatter.</source><translation>Los resultados son todos iguales, así que no dicen nada de la dispersión.</translation></message>
<message><source>The same id is in {0}.</source><translation>El mismo id está en {0}.</translation></message>
<message><source>The same seed gives the same result.</source><translation>La misma semilla da el mismo resultado.</translation></message>
<message><source>The search did not come to an estimate.</source><translation>La búsqueda no llegó a una estimación.</translation></message>
<message><source>The search found this mode on the deflected structure, and lists its failures as they come at its design point.</source><translation>La búsqueda halló este modo en la estructura deformada, y lista sus fallos según ocurren en su punto de diseño.</translation></message>
<message><source>The search had not settled after {0} iterations, so a lighter design may exist.</source><translation>La búsqueda no se había estabilizado tras {0} iteraciones, así que puede haber un diseño más ligero.</translation></message>
<message><source>The search has not followed this branch.</source><translation>La búsqueda no ha seguido esta rama.</translation></message>
<message><source>The search missed a likelier mechanism, with β = {0}, so Pf is too low; use the method collapse.</source><translation>La búsqueda omitió un mecanismo más probable, con β = {0}, así que Pf es demasiado baja; use el método «Colapso».</translation></message>
<message><source>The search pruned this branch.</source><translation>La búsqueda podó esta rama.</translation></message>
<message><source>The search stopped at its budget of {0} mechanisms, so modes may be missing and Pf may be too low.</source><translation>La búsqueda agotó su presupuesto de {0} mecanismos, así que pueden faltar modos y Pf puede ser demasiado baja.</translation></message>
<message><source>The search stopped at its budget of {0} stages with a probability of {1} unexplored, so Pf may be far too low.</source><translation>La búsqueda agotó su presupuesto de {0} etapas con una probabilidad de {1} sin explorar, así que Pf puede ser muy baja.</translation></message>
<message><source>The search stopped at its budget of {0} stages with branches still open, so modes may be missing and Pf may be too low.</source><translation>La búsqueda agotó su presupuesto de {0} etapas con ramas aún abiertas, así que pueden faltar modos y Pf puede ser demasiado baja.</translation></message>
<message><source>The search stopped at its budget of {0} stages; the open branches count as discarded, so the bound is loose and modes may be missing.</source><translation>La búsqueda agotó su presupuesto de {0} etapas; las ramas abiertas cuentan como descartadas, así que la cota es holgada y pueden faltar modos.</translation></message>
<message><source>The search stopped at {0} design points; there may be more, so Pf may be too low.</source><translation>La búsqueda se detuvo en {0} puntos de diseño; puede haber más, así que Pf puede ser demasiado baja.</translation></message>
<message><source>The second moment of area of a cross-section</source><translation>El momento de inercia de una sección</translation></message>
<message><source>The second-order analysis did not end; check for stiffnesses of wildly different sizes.</source><translation>El análisis de segundo orden no terminó; revise si hay rigideces muy dispares.</translation></message>
<message><source>The second-order method, which replaces it by a parabola; by Breitung's, Hohenbichler's or Tvedt's formula</source><translation>El método de segundo orden, que lo sustituye por una parábola; con la fórmula de Breitung, Hohenbichler o Tvedt</translation></message>
<message><source>The section {0}</source><translation>La sección {0}</translation></message>
<message><source>The section {0} has no Wpl: give it one, or a shape.</source><translation>La sección {0} no tiene Wpl: dele uno, o una forma.</translation></message>
<message><source>The section's thermal strain: 1.2e-5 for steel, 1e-5 for concrete.</source><translation>El coeficiente de dilatación: 1.2e-5 para acero, 1e-5 para hormigón.</translation></message>
<message><source>The sections</source><translation>Las secciones</translation></message>
<message><source>The sections of {0}</source><translation>Las secciones de {0}</translation></message>
<message><source>The selected {0}, and all that the search discarded.</source><translation>Los {0} elegidos, y todo lo que descartó la búsqueda.</translation></message>
<message><source>The series-system estimates and bounds come to about {0}, and not to Pf, because they {1}.</source><translation>Las estimaciones y cotas del sistema en serie dan cerca de {0}, y no Pf, porque {1}.</translation></message>
<message><source>The service life.</source><translation>La vida útil.</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1} at {2}.</source><translation>El factor de adaptación es {0}; por encima hay {1} en {2}.</translation></message>
<message><source>The shakedown factor is {0}; past it comes {1}.</source><translation>El factor de adaptación es {0}; por encima hay {1}.</translation></message>
<message><source>The shakedown factor, {0}, rests on the theorems of plasticity, and so is first-order.</source><translation>El factor de adaptación, {0}, se basa en los teoremas de la plasticidad, y por tanto es de primer orden.</translation></message>
<message><source>The share of its buckling load that it carries afterwards; 0 is brittle.</source><translation>La fracción de su carga de pandeo que soporta después; 0 es frágil.</translation></message>
<message><source>The share of its capacity that it carries after failure.</source><translation>La fracción de su capacidad que soporta tras el fallo.</translation></message>
<message><source>The share of its section that a damaged member has lost. If it is not given it is 0.5, and only the three weakest cases get a Pf.</source><translation>La fracción de sección que ha perdido un miembro dañado. Si no se indica es 0.5, y solo los tres casos más débiles reciben una Pf.</translation></message>
<message><source>The share of the samples that {0}: {1} of {2}.</source><translation>La fracción de las muestras que {0}: {1} de {2}.</translation></message>
<message><source>The shell has too few supports: it can {0} as a rigid body.</source><translation>La lámina tiene pocos apoyos: puede {0} como sólido rígido.</translation></message>
<message><source>The shells' offsets were not read.</source><translation>No se leyeron las excentricidades de las láminas.</translation></message>
<message><source>The size is right, but the sign is not.</source><translation>El valor es correcto, pero no el signo.</translation></message>
<message><source>The sizes must be greater than 0, and the cells from 1 to {0} in all.</source><translation>Las dimensiones deben ser mayores que 0, y las celdas de 1 a {0} en total.</translation></message>
<message><source>The slope at which the unloaded structure is out of plumb</source><translation>La pendiente con que la estructura sin carga se aparta de la vertical</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe.</source><translation>La curva continua es g = 0, y el lado sombreado es seguro.</translation></message>
<message><source>The solid curve is g = 0, and the tinted side is safe. The rings are the circles of β = 1, 2, 3 …</source><translation>La curva continua es g = 0, y el lado sombreado es seguro. Los anillos son los círculos de β = 1, 2, 3 …</translation></message>
<message><source>The space in which every variable is standard normal and independent, so that distance measures improbability</source><translation>El espacio en el que toda variable es normal estándar e independiente, de modo que la distancia mide lo improbable</translation></message>
<message><source>The spectral width ε; 0 is a narrow band.</source><translation>El ancho espectral ε; 0 es banda estrecha.</translation></message>
<message><source>The standard deviation of the hot-spot stress.</source><translation>La desviación típica de la tensión en el punto caliente.</translation></message>
<message><source>The standard deviation. Zero makes the variable a constant.</source><translation>La desviación típica. Cero hace constante la variable.</translation></message>
<message><source>The standard deviation: the usual distance of a variable from its mean</source><translation>La desviación típica: la distancia habitual de una variable a su media</translation></message>
<message><source>The standard error of Pf to reach, over Pf.</source><translation>El error típico de Pf que alcanzar, dividido por Pf.</translation></message>
<message><source>The state in which repeated loads cause no more plastic deformation</source><translation>El estado en que las cargas repetidas ya no causan más deformación plástica</translation></message>
<message><source>The static theorem</source><translation>El teorema estático</translation></message>
<message><source>The stiffnesses of {0} {1} and {2} {3} differ too much to be solved together; check E, A, I and the springs against the units.</source><translation>Las rigideces de {0} {1} y {2} {3} difieren demasiado para resolverlas juntas; revise las unidades de E, A, I y los muelles.</translation></message>
<message><source>The stress grows as the thickness to this power.</source><translation>La tensión crece con el espesor elevado a esta potencia.</translation></message>
<message><source>The structure</source><translation>La estructura</translation></message>
<message><source>The structure fails if the node moves more.</source><translation>La estructura falla si el nudo se mueve más.</translation></message>
<message><source>The structure is intact.</source><translation>La estructura está intacta.</translation></message>
<message><source>The structure is unloaded: add a force or a moment.</source><translation>La estructura no tiene cargas: añada una fuerza o un momento.</translation></message>
<message><source>The structure is unloaded: every load is zero.</source><translation>La estructura no está cargada: todas las cargas son cero.</translation></message>
<message><source>The structure is unstable: {0}.</source><translation>La estructura es inestable: {0}.</translation></message>
<message><source>The structure is {0} under these loads.</source><translation>Con estas cargas, la estructura {0}.</translation></message>
<message><source>The structure shakes down under any multiple of its loads.</source><translation>La estructura se adapta con cualquier múltiplo de sus cargas.</translation></message>
<message><source>The structure {0} under these loads (Pf is below 10⁻¹⁰⁰).</source><translation>La estructura {0} con estas cargas (Pf es menor que 10⁻¹⁰⁰).</translation></message>
<message><source>The sum over the discarded branches, each together with its first failure.</source><translation>La suma de las ramas descartadas, cada una junto con su primer fallo.</translation></message>
<message><source>The surface on which a safety margin is zero</source><translation>La superficie en la que un margen de seguridad es cero</translation></message>
<message><source>The sway imperfection</source><translation>El desplome</translation></message>
<message><source>The sway imperfection is {0}, but it is a slope, such as 0.005 for 1/200, and at most {1}.</source><translation>El desplome es {0}, pero debe ser una pendiente, como 0.005 para 1/200, y como máximo {1}.</translation></message>
<message><source>The sway imperfection leans towards z, but the model lies in the x–y plane.</source><translation>El desplome va hacia z, pero el modelo está en el plano x–y.</translation></message>
<message><source>The sweep from {0} to {1} leaves the values that a {2} can have.</source><translation>El barrido de {0} a {1} sale de los valores admisibles ({2}).</translation></message>
<message><source>The system</source><translation>El sistema</translation></message>
<message><source>The system fails if any one of its modes occurs. These are the likeliest, {0}:</source><translation>El sistema falla si ocurre cualquiera de sus modos. Estos son los más probables, {0}:</translation></message>
<message><source>The system fails when this many elements have failed, or when a 'mechanism' forms.</source><translation>El sistema falla cuando ha fallado este número de elementos, o al formarse un mecanismo («mechanism»).</translation></message>
<message><source>The system's Pf</source><translation>La Pf del sistema</translation></message>
<message><source>The system's β</source><translation>El β del sistema</translation></message>
<message><source>The system: {0}</source><translation>El sistema: {0}</translation></message>
<message><source>The tables have no place for a shell's cells; save it as a model file or as DXF.</source><translation>Las tablas no admiten las celdas de una lámina; guárdela como archivo de modelo o como DXF.</translation></message>
<message><source>The target becomes β = {0}, and the reference period {1}.</source><translation>El objetivo pasa a ser β = {0}, y el periodo de referencia {1}.</translation></message>
<message><source>The target of β = {0} is met.</source><translation>Se cumple el objetivo de β = {0}.</translation></message>
<message><source>The target β = {0} was not reached {1}; the best design has {2}.</source><translation>No se alcanzó el objetivo β = {0} {1}; el mejor diseño tiene {2}.</translation></message>
<message><source>The thickness up to which the curve holds as it is.</source><translation>El espesor hasta el que la curva vale sin cambios.</translation></message>
<message><source>The thicknesses of single elements were not read.</source><translation>No se leyeron los espesores de elementos sueltos.</translation></message>
<message><source>The tightest of the bounds is “{0}”.</source><translation>La cota más ajustada es «{0}».</translation></message>
<message><source>The time in which the crack grows to its critical depth, over the service life (eq. 8).</source><translation>El tiempo en que la fisura alcanza su profundidad crítica, dividido por la vida útil (ec. 8).</translation></message>
<message><source>The tolerance is larger than every line.</source><translation>La tolerancia es mayor que todas las líneas.</translation></message>
<message><source>The tolerance must be a length of 0 or more.</source><translation>La tolerancia debe ser una longitud de 0 o más.</translation></message>
<message><source>The tree has {0} of the {1} modes.</source><translation>El árbol tiene {0} de los {1} modos.</translation></message>
<message><source>The union of the mechanisms found, and the probability that several force fields in equilibrium all exceed a capacity. Both are integrated by sampling, and each is widened by three standard errors.</source><translation>La unión de los mecanismos hallados, y la probabilidad de que varios campos de esfuerzos en equilibrio superen todos alguna capacidad. Ambas se integran por muestreo y se amplían en tres errores típicos.</translation></message>
<message><source>The union of the modes that were found by hand.</source><translation>La unión de los modos hallados a mano.</translation></message>
<message><source>The union of the modes was integrated only to a c.o.v. of {0}.</source><translation>La unión de los modos solo se integró hasta un c.v. de {0}.</translation></message>
<message><source>The union of the modes, each moved to Hohenbichler's second-order index.</source><translation>La unión de los modos, cada uno llevado al índice de segundo orden de Hohenbichler.</translation></message>
<message><source>The union of the paths, each as the intersection of its own margins.</source><translation>La unión de los caminos, cada uno como intersección de sus márgenes.</translation></message>
<message><source>The unloaded structure is out of plumb, by a fixed or a random slope.</source><translation>La estructura sin carga está desplomada, con una pendiente fija o aleatoria.</translation></message>
<message><source>The variables, with commas between, whose loads the NCHRP ratios raise. By default all but that of the self-weight.</source><translation>Las variables, separadas por comas, cuyas cargas aumentan los ratios NCHRP. Por defecto, todas salvo el peso propio.</translation></message>
<message><source>The years within which a failure counts towards Pf</source><translation>Los años dentro de los cuales un fallo cuenta para Pf</translation></message>
<message><source>The yield stress times the factor on the area.</source><translation>El límite elástico por el factor sobre el área.</translation></message>
<message><source>The β at a level is that of first-order theory, and the design's Pf of collapse is second-order.</source><translation>El β de un nivel es de primer orden, y la Pf de colapso del diseño es de segundo orden.</translation></message>
<message><source>The β at level {0}, which the design aims at, is {1}.</source><translation>El β del nivel {0}, al que apunta el diseño, es {1}.</translation></message>
<message><source>The β of a linear margin is its mean over its standard deviation. That of a system is −Φ⁻¹(Pf).</source><translation>El β de un margen lineal es su media dividida por su desviación típica. El de un sistema es −Φ⁻¹(Pf).</translation></message>
<message><source>The β shown here are those of first-order theory.</source><translation>Los β mostrados son los de la teoría de primer orden.</translation></message>
<message><source>The β that a structure should reach in its reference period</source><translation>El β que debe alcanzar una estructura en su periodo de referencia</translation></message>
<message><source>The β that the model should reach in its reference period.</source><translation>El β que debe alcanzar el modelo en su periodo de referencia.</translation></message>
<message><source>The β to reach. By default the model's target, or else {0}.</source><translation>El β que alcanzar. Por defecto, el objetivo del modelo o, si no, {0}.</translation></message>
<message><source>Their c.o.v. are 0.15, 0.2 and 0.125, the middles of the code's ranges.</source><translation>Sus c.v. son 0.15, 0.2 y 0.125, los centros de los rangos del código.</translation></message>
<message><source>There are no factors, since the case that {0} leads has no answer. {1}</source><translation>No hay coeficientes, pues la hipótesis en que domina {0} no tiene solución. {1}</translation></message>
<message><source>There is already a limit state called {0}.</source><translation>Ya hay un estado límite llamado {0}.</translation></message>
<message><source>There is already a variable called {0}.</source><translation>Ya hay una variable llamada {0}.</translation></message>
<message><source>There is already a {0} called {1}.</source><translation>El nombre {1} ya está en uso ({0}).</translation></message>
<message><source>There is no .json file in {0}.</source><translation>No hay ningún archivo .json en {0}.</translation></message>
<message><source>There is no current figure to hold against it.</source><translation>No hay un valor actual con el que compararlo.</translation></message>
<message><source>There is no current result to write: press Run first.</source><translation>No hay un resultado actual que escribir: pulse antes Calcular.</translation></message>
<message><source>There is no failure element '{0}'; there are {1}.</source><translation>No existe el elemento de fallo «{0}»; hay {1}.</translation></message>
<message><source>There is no homework in {0}.</source><translation>No hay tareas en {0}.</translation></message>
<message><source>There is no load.</source><translation>No hay ninguna carga.</translation></message>
<message><source>There is no method '{0}'; choose {1}.</source><translation>No existe el método «{0}»; elija {1}.</translation></message>
<message><source>There is no preset '{0}'; 'structrel presets' lists them.</source><translation>No existe el valor típico «{0}»; «structrel presets» los lista.</translation></message>
<message><source>There is no shakedown factor, since shakedown needs a ductile structure.</source><translation>No hay factor de adaptación, pues esta requiere una estructura dúctil.</translation></message>
<message><source>There is no target '{0}'; 'structrel presets' lists them.</source><translation>No existe el objetivo «{0}»; «structrel presets» los lista.</translation></message>
<message><source>There is no {0} {1}.</source><translation>No existe {0} {1}.</translation></message>
<message><source>There is no {0} {1}: they go by position from 0, and the model has {2}.</source><translation>No existe {0} {1}: se cuentan desde 0, y el modelo tiene {2}.</translation></message>
<message><source>There is no {0}.</source><translation>No existe {0}.</translation></message>
<message><source>There is not enough memory for this run; your drawing is as it was.</source><translation>No hay memoria suficiente para este cálculo; su dibujo no ha cambiado.</translation></message>
<message><source>Thermal</source><translation>Térmica</translation></message>
<message><source>These are the figures of the area; the density scatters by less than 1%.</source><translation>Son las cifras del área; la densidad varía menos del 1%.</translation></message>
<message><source>These are the figures of the density, 24 kN/m³, without the scatter of the dimensions.</source><translation>Son las cifras del peso específico, 24 kN/m³, sin la dispersión de las dimensiones.</translation></message>
<message><source>These are the figures of the density, without the scatter of the dimensions.</source><translation>Son las cifras del peso específico, sin la dispersión de las dimensiones.</translation></message>
<message><source>These figures are FORM's.</source><translation>Estos valores son los de FORM.</translation></message>
<message><source>These figures are {0}, since the method {1}.</source><translation>Estos valores son {0}, pues el método {1}.</translation></message>
<message><source>These figures are {0}.</source><translation>Estos valores son {0}.</translation></message>
<message><source>These margins must all fail. Each step makes them linear, and goes to the nearest point where they do.</source><translation>Estos márgenes deben fallar todos. Cada paso los linealiza y va al punto más cercano en que fallan.</translation></message>
<message><source>These steps converge slowly here, so sequential quadratic programming finds the last point.</source><translation>Estos pasos convergen aquí despacio, así que el último punto se halla por programación cuadrática secuencial.</translation></message>
<message><source>They differ by</source><translation>Difieren en</translation></message>
<message><source>They give {0} of the checked Pf, whose β is {1}.</source><translation>Dan el {0} de la Pf verificada, cuyo β es {1}.</translation></message>
<message><source>Thick: each element's share of the boundary.</source><translation>Grueso: la parte del contorno de cada elemento.</translation></message>
<message><source>Thickness</source><translation>Espesor</translation></message>
<message><source>This appears after a run that finds failure modes.</source><translation>Esto aparece tras un cálculo que halle modos de fallo.</translation></message>
<message><source>This branch is {0}.</source><translation>Esta es {0}.</translation></message>
<message><source>This branch is {0}. {1}</source><translation>Esta es {0}. {1}</translation></message>
<message><source>This concerns the listed modes alone, each taken as a plane. The system's own Pf can lie outside it.</source><translation>Esto solo atañe a los modos listados, cada uno como un plano. La Pf del sistema puede quedar fuera.</translation></message>
<message><source>This failure has β {0}, a probability of {1}.</source><translation>Este fallo tiene β {0}, una probabilidad de {1}.</translation></message>
<message><source>This failure has β {0}; with those before it β {1}, a probability of {2}.</source><translation>Este fallo tiene β {0}; con los anteriores, β {1}, una probabilidad de {2}.</translation></message>
<message><source>This figure is first-order, since the method rests on equilibrium of the undeflected structure.</source><translation>Este valor es de primer orden, pues el método se basa en el equilibrio de la estructura sin deformar.</translation></message>
<message><source>This margin is curved in the normalized space, so FORM finds the nearest point at which it is zero.</source><translation>Este margen es curvo en el espacio normalizado, así que FORM halla el punto más cercano en que se anula.</translation></message>
<message><source>This margin is that of first-order theory; those along the paths of the tree are second-order.</source><translation>Este margen es de primer orden; los de los caminos del árbol son de segundo orden.</translation></message>
<message><source>This method is for bars and beams; a shell takes collapse, design-points or static.</source><translation>Este método es para barras y vigas; una lámina admite «Colapso», «Puntos de diseño» o «Estático».</translation></message>
<message><source>This mode, by</source><translation>Este modo, por</translation></message>
<message><source>This needs a structure of bars and beams, and the model has only formulas.</source><translation>Esto requiere una estructura de barras y vigas, y el modelo solo tiene fórmulas.</translation></message>
<message><source>This question is to be worked by hand, so no analysis runs while it is open.</source><translation>Esta pregunta se resuelve a mano, así que no se ejecuta ningún análisis mientras esté abierta.</translation></message>
<message><source>This result cannot tell whether the target of β = {0} is met.</source><translation>Este resultado no permite saber si se cumple el objetivo de β = {0}.</translation></message>
<message><source>This result is of the structure alone, and leaves out the formulas ({0}).</source><translation>Este resultado es solo de la estructura, y omite las fórmulas ({0}).</translation></message>
<message><source>This run has no failure modes.</source><translation>Este cálculo no tiene modos de fallo.</translation></message>
<message><source>This run has no failure tree.</source><translation>Este cálculo no tiene árbol de fallo.</translation></message>
<message><source>This structure is too large to step through; each card shows where its mode lies.</source><translation>Esta estructura es demasiado grande para recorrerla paso a paso; cada tarjeta muestra dónde está su modo.</translation></message>
<message><source>This value meets the target only {0}; calibrate by collapse for the model as it is.</source><translation>Este valor solo cumple el objetivo {0}; calibre con «Colapso» para el modelo tal como está.</translation></message>
<message><source>This β changes if the same limit state is written another way, such as R/S − 1 for R − S. FORM's does not.</source><translation>Este β cambia si el mismo estado límite se escribe de otra forma, como R/S − 1 en vez de R − S. El de FORM no.</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 1</source><translation>Thoft-Christensen y Sørensen 1984, ejemplo 1</translation></message>
<message><source>Thoft-Christensen and Sørensen 1984, example 2</source><translation>Thoft-Christensen y Sørensen 1984, ejemplo 2</translation></message>
<message><source>Thoft-Christensen, review of systems reliability</source><translation>Thoft-Christensen, revisión de la fiabilidad de sistemas</translation></message>
<message><source>Thoft-Christensen, review, eq. 14; our dimensions</source><translation>Thoft-Christensen, revisión, ec. 14; dimensiones propias</translation></message>
<message><source>Those are right, but one is missing.</source><translation>Esos son correctos, pero falta uno.</translation></message>
<message><source>Three-span frame</source><translation>Pórtico de tres vanos</translation></message>
<message><source>Three-span frame (Grimmelt and Schueller)</source><translation>Pórtico de tres vanos (Grimmelt y Schueller)</translation></message>
<message><source>Three-span frame (Murotsu et al.)</source><translation>Pórtico de tres vanos (Murotsu et al.)</translation></message>
<message><source>Tick at least one question.</source><translation>Marque al menos una pregunta.</translation></message>
<message><source>Ties and constraints were not read.</source><translation>No se leyeron las ligaduras ni las restricciones.</translation></message>
<message><source>Time</source><translation>Tiempo</translation></message>
<message><source>Time [s]</source><translation>Tiempo [s]</translation></message>
<message><source>Title</source><translation>Título</translation></message>
<message><source>To</source><translation>Hasta</translation></message>
<message><source>To the &amp;left</source><translation>A la &amp;izquierda</translation></message>
<message><source>To the &amp;right</source><translation>A la &amp;derecha</translation></message>
<message><source>Too long by</source><translation>Exceso</translation></message>
<message><source>Too many long lines pass among the ends of others; choose fewer layers.</source><translation>Demasiadas líneas largas pasan entre los extremos de otras; elija menos capas.</translation></message>
<message><source>Too many paths for an estimate</source><translation>Demasiados caminos para estimar</translation></message>
<message><source>Tools</source><translation>Herramientas</translation></message>
<message><source>Top</source><translation>Arriba</translation></message>
<message><source>Towards</source><translation>Hacia</translation></message>
<message><source>Tower, in space</source><translation>Torre, espacial</translation></message>
<message><source>Tracing the failures</source><translation>Trazando los fallos</translation></message>
<message><source>Truncated normal</source><translation>Normal truncada</translation></message>
<message><source>Try again.</source><translation>Inténtelo de nuevo.</translation></message>
<message><source>Trying other targets</source><translation>Probando otros objetivos</translation></message>
<message><source>Trying the faces</source><translation>Probando las caras</translation></message>
<message><source>Trying the questions</source><translation>Probando las preguntas</translation></message>
<message><source>Trying {0} = {1}</source><translation>Probando {0} = {1}</translation></message>
<message><source>Trần and Staat, section 4</source><translation>Trần y Staat, sección 4</translation></message>
<message><source>Tube</source><translation>Tubo</translation></message>
<message><source>Tuning the sampling density</source><translation>Ajustando la densidad de muestreo</translation></message>
<message><source>Turkstra's rule</source><translation>Regla de Turkstra</translation></message>
<message><source>Turkstra's rule {0}, {1} leads</source><translation>regla de Turkstra {0}, domina {1}</translation></message>
<message><source>Turkstra's rule, an approximation, gives β = {0} with {1} as the leading load.</source><translation>La regla de Turkstra, una aproximación, da β = {0} con {1} como carga dominante.</translation></message>
<message><source>Turkstra's rule: {0} leads</source><translation>Regla de Turkstra: domina {0}</translation></message>
<message><source>Turn (↺, rad)</source><translation>Giro (↺, rad)</translation></message>
<message><source>Turn this on in the model, as one edit that can be undone, and run again</source><translation>Activarlo en el modelo, como un cambio que se puede deshacer, y recalcular</translation></message>
<message><source>Turned by</source><translation>Girado</translation></message>
<message><source>Tutorial</source><translation>Tutorial</translation></message>
<message><source>Two design points</source><translation>Dos puntos de diseño</translation></message>
<message><source>Two groups have the name '{0}'.</source><translation>Dos grupos se llaman «{0}».</translation></message>
<message><source>Two limit states have the name '{0}'.</source><translation>Dos estados límite se llaman «{0}».</translation></message>
<message><source>Two lognormals, for which β = 3.192 exactly</source><translation>Dos lognormales, con β = 3.192 exacto</translation></message>
<message><source>Two members have the id '{0}'.</source><translation>Dos miembros tienen el id «{0}».</translation></message>
<message><source>Two nodes have the id '{0}'.</source><translation>Dos nudos tienen el id «{0}».</translation></message>
<message><source>Two sections have the name '{0}'.</source><translation>Dos secciones se llaman «{0}».</translation></message>
<message><source>Two shells have the name '{0}'.</source><translation>Dos láminas se llaman «{0}».</translation></message>
<message><source>Two variables have the name '{0}'.</source><translation>Dos variables se llaman «{0}».</translation></message>
<message><source>Two-storey, two-bay frame</source><translation>Pórtico de dos plantas y dos vanos</translation></message>
<message><source>Two-storey, two-bay frame (Ma and Ang)</source><translation>Pórtico de dos plantas y dos vanos (Ma y Ang)</translation></message>
<message><source>Type</source><translation>Tipo</translation></message>
<message><source>Type a number first.</source><translation>Escriba antes un número.</translation></message>
<message><source>Type in a cell, or drag over several cells to pick a group.</source><translation>Escriba en una celda, o arrastre sobre varias para elegir un grupo.</translation></message>
<message><source>Type or paste in the last row to add; Delete removes whole rows.</source><translation>Escriba o pegue en la última fila para añadir; Supr quita filas enteras.</translation></message>
<message><source>Type the elements first, such as 3, 6.</source><translation>Escriba antes los elementos, como 3, 6.</translation></message>
<message><source>Type x, y for a point, or length&lt;angle, such as 5&lt;30.</source><translation>Escriba x, y para un punto, o longitud&lt;ángulo, como 5&lt;30.</translation></message>
<message><source>Undo</source><translation>Deshacer</translation></message>
<message><source>Unfold the whole tree</source><translation>Desplegar todo el árbol</translation></message>
<message><source>Uniform</source><translation>Uniforme</translation></message>
<message><source>Union of first failures</source><translation>Unión de primeros fallos</translation></message>
<message><source>Union of the modes</source><translation>Unión de los modos</translation></message>
<message><source>Union, with SORM</source><translation>Unión, con SORM</translation></message>
<message><source>Units</source><translation>Unidades</translation></message>
<message><source>Unnecessary, α</source><translation>Innecesario, α</translation></message>
<message><source>Unsaved changes</source><translation>Cambios sin guardar</translation></message>
<message><source>Untitled</source><translation>Sin título</translation></message>
<message><source>Untitled model</source><translation>Modelo sin título</translation></message>
<message><source>Update</source><translation>Actualización</translation></message>
<message><source>Update the present distribution, which is worth</source><translation>Actualizar la distribución actual, que equivale a</translation></message>
<message><source>Updated</source><translation>Actualizada</translation></message>
<message><source>Upward collapse</source><translation>Colapso hacia arriba</translation></message>
<message><source>Use second-order theory</source><translation>Usar segundo orden</translation></message>
<message><source>Use the nearest valid matrix</source><translation>Usar la matriz válida más cercana</translation></message>
<message><source>Use this fit</source><translation>Usar este ajuste</translation></message>
<message><source>Use this update</source><translation>Usar esta actualización</translation></message>
<message><source>Using the window</source><translation>Uso de la ventana</translation></message>
<message><source>Usual statistics for {0}</source><translation>Estadísticos habituales para {0}</translation></message>
<message><source>Value</source><translation>Valor</translation></message>
<message><source>Values that the probability of collapse cannot lie outside</source><translation>Valores fuera de los cuales no puede estar la probabilidad de colapso</translation></message>
<message><source>Variable</source><translation>Variable</translation></message>
<message><source>Variable {0}</source><translation>Variable {0}</translation></message>
<message><source>Variable {0} cannot be removed while a section or a setting of the model uses it.</source><translation>No se puede quitar la variable {0} mientras la use una sección o un ajuste del modelo.</translation></message>
<message><source>Variable {0} cannot be removed while the limit state {1} uses it.</source><translation>No se puede quitar la variable {0} mientras la use el estado límite {1}.</translation></message>
<message><source>Variable {0} cannot be removed while {1} uses it.</source><translation>No se puede quitar la variable {0} mientras la use {1}.</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.</source><translation>La variable {0} tiene media cero, así que no tiene c.v.</translation></message>
<message><source>Variable {0} has a mean of zero, so it has no c.o.v.; give its deviation.</source><translation>La variable {0} tiene media cero, así que no tiene c.v.; dé su desviación típica.</translation></message>
<message><source>Variable {0} is {1}, so it {2}.</source><translation>La variable {0} es {1}, así que {2}.</translation></message>
<message><source>Variable {0} is {1}, so its mean must be positive.</source><translation>La variable {0} es {1}, así que su media debe ser positiva.</translation></message>
<message><source>Variables</source><translation>Variables</translation></message>
<message><source>Vary</source><translation>Variar</translation></message>
<message><source>Verifying the design by collapse</source><translation>Verificando el diseño con «Colapso»</translation></message>
<message><source>Very slow</source><translation>Muy lenta</translation></message>
<message><source>Wall</source><translation>Pared</translation></message>
<message><source>Wall, mm</source><translation>Pared, mm</translation></message>
<message><source>Warmer on this side</source><translation>Más caliente en este lado</translation></message>
<message><source>Warning</source><translation>Aviso</translation></message>
<message><source>Warning: {0}</source><translation>Aviso: {0}</translation></message>
<message><source>Warnings</source><translation>Avisos</translation></message>
<message><source>Warren truss</source><translation>Celosía Warren</translation></message>
<message><source>Weak length</source><translation>Coef. eje débil</translation></message>
<message><source>Web</source><translation>Alma</translation></message>
<message><source>Weibull</source><translation>Weibull</translation></message>
<message><source>Weight</source><translation>Peso</translation></message>
<message><source>Weight against β</source><translation>Peso frente a β</translation></message>
<message><source>Weight of {0}</source><translation>Peso de {0}</translation></message>
<message><source>Weight ×</source><translation>Peso ×</translation></message>
<message><source>Welcome to StructRel</source><translation>Le damos la bienvenida a StructRel</translation></message>
<message><source>What &amp;if</source><translation>¿&amp;Y si…?</translation></message>
<message><source>What a yielded element carries: its 'capacity' (eq. 4), or its 'design-point' value (eq. 5).</source><translation>Lo que soporta un elemento plastificado: su capacidad (ec. 4) o su valor en el punto de diseño (ec. 5).</translation></message>
<message><source>What drives it</source><translation>Qué influye</translation></message>
<message><source>What drives it: each variable's share of the uncertainty</source><translation>Qué influye: la parte de cada variable en la incertidumbre</translation></message>
<message><source>What each loss leaves</source><translation>Lo que deja cada pérdida</translation></message>
<message><source>What if</source><translation>¿Y si?</translation></message>
<message><source>What if a member is &amp;lost?</source><translation>¿&amp;Y si se pierde un miembro?</translation></message>
<message><source>What if a member is lost? Click one to see.</source><translation>¿Y si se pierde un miembro? Haga clic en uno para verlo.</translation></message>
<message><source>What if a member is lost? Ranks every loss, and gives the redundancy measures of the system.</source><translation>¿Y si se pierde un miembro? Ordena cada pérdida y da las medidas de redundancia del sistema.</translation></message>
<message><source>What if member {0} is lost? Number {1} of {2}, worst first.</source><translation>¿Y si se pierde el miembro {0}? Número {1} de {2}, de peor a mejor.</translation></message>
<message><source>What if · the union of the {0} modes known</source><translation>¿Y si…? · la unión de los {0} modos conocidos</translation></message>
<message><source>What is the probability that the system fails?</source><translation>¿Cuál es la probabilidad de que falle el sistema?</translation></message>
<message><source>What is the β of element {0} in the intact structure?</source><translation>¿Cuál es el β del elemento {0} en la estructura intacta?</translation></message>
<message><source>What is the β of the likeliest way to fail?</source><translation>¿Cuál es el β de la forma de fallo más probable?</translation></message>
<message><source>What is the β of the whole system?</source><translation>¿Cuál es el β de todo el sistema?</translation></message>
<message><source>What is unfinished or has a mistake is left out.</source><translation>Se omite lo inacabado o erróneo.</translation></message>
<message><source>What is {0} at the design point of the likeliest mode?</source><translation>¿Cuánto vale {0} en el punto de diseño del modo más probable?</translation></message>
<message><source>What it carries once it has failed: its capacity, nothing, a part of its capacity, or ever more.</source><translation>Lo que soporta tras fallar: su capacidad, nada, una parte de ella o cada vez más.</translation></message>
<message><source>What it computes</source><translation>Qué calcula</translation></message>
<message><source>What resists less what loads. It is negative at failure</source><translation>Lo que resiste menos lo que solicita. Es negativo en el fallo</translation></message>
<message><source>What share α² of the likeliest mode's uncertainty belongs to {0}?</source><translation>¿Qué fracción α² de la incertidumbre del modo más probable corresponde a {0}?</translation></message>
<message><source>What the code asks of the first member to fail, for φ_red. By default what it has.</source><translation>Lo que la norma exige al primer miembro que falla, para φ_red. Por defecto, el que tiene.</translation></message>
<message><source>What to vary: mean:NAME, cov:NAME or rho:NAME,NAME.</source><translation>Qué variar: mean:NOMBRE, cov:NOMBRE o rho:NOMBRE,NOMBRE.</translation></message>
<message><source>Whether the members that use this strength have one value or each its own.</source><translation>Si los miembros que usan esta resistencia tienen un valor común o cada uno el suyo.</translation></message>
<message><source>Which elements fail in the likeliest mode? A beam's end is named like 1:start.</source><translation>¿Qué elementos fallan en el modo más probable? El extremo de una viga se nombra como 1:start.</translation></message>
<message><source>Width</source><translation>Ancho</translation></message>
<message><source>Wind load, largest in a year</source><translation>Carga de viento, máxima anual</translation></message>
<message><source>Wind's roughness, shape and gust factors</source><translation>Coeficientes de rugosidad, forma y ráfaga del viento</translation></message>
<message><source>Wind's velocity pressure, largest in a year</source><translation>Presión dinámica del viento, máxima anual</translation></message>
<message><source>Wind, largest in 50 years</source><translation>Viento, máximo en 50 años</translation></message>
<message><source>With all variables at their means, by what factor can the loads grow until collapse?</source><translation>Con todas las variables en sus medias, ¿por qué factor pueden crecer las cargas hasta el colapso?</translation></message>
<message><source>With each split in four the load factor changes by {0}, so</source><translation>Al dividir cada una en cuatro, el factor de carga cambia un {0}, así que</translation></message>
<message><source>With every variable at its mean, it forms at {0} times the loads.</source><translation>Con cada variable en su media, se forma con {0} veces las cargas.</translation></message>
<message><source>With mode {0}</source><translation>Con el modo {0}</translation></message>
<message><source>With one correlation for every pair, the union is a single integral.</source><translation>Con una misma correlación para todos los pares, la unión es una sola integral.</translation></message>
<message><source>With the failure before it</source><translation>Con el fallo anterior</translation></message>
<message><source>With their distributions, {0} and {1} can have a correlation from {2} to {3}, not {4}.</source><translation>Con sus distribuciones, {0} y {1} pueden tener una correlación de {2} a {3}, no {4}.</translation></message>
<message><source>With these numbers, question {0} cannot be marked.</source><translation>Con estos números no se puede corregir la pregunta {0}.</translation></message>
<message><source>With variables that are not normal, the probabilities of damage are first-order figures.</source><translation>Con variables no normales, las probabilidades de daño son de primer orden.</translation></message>
<message><source>With {0} alone raised there are no NCHRP ratios: an element fails under the other loads already, or none ever does.</source><translation>Aumentando solo {0} no hay ratios NCHRP: un elemento ya falla con las demás cargas, o ninguno falla nunca.</translation></message>
<message><source>With {0} of its section lost instead, {1} of the strength is left.</source><translation>Si en cambio pierde el {0} de su sección, queda el {1} de la resistencia.</translation></message>
<message><source>Within its budget the check reached {0}, short of the target of {1}.</source><translation>Con su presupuesto, la comprobación alcanzó {0}, sin llegar al objetivo de {1}.</translation></message>
<message><source>Within the budget, Pf was found for the {0} losses that leave the least strength, and not for the other {1}; all are ranked by strength.</source><translation>Con el presupuesto se halló Pf para las {0} pérdidas que dejan menos resistencia, y no para las otras {1}; todas se ordenan por resistencia.</translation></message>
<message><source>Workers</source><translation>Procesos</translation></message>
<message><source>Working</source><translation>Cálculo</translation></message>
<message><source>Write the gradebook</source><translation>Escribir el libro de notas</translation></message>
<message><source>Write the report</source><translation>Escribir el informe</translation></message>
<message><source>Write the results</source><translation>Escribir los resultados</translation></message>
<message><source>Write the tree</source><translation>Escribir el árbol</translation></message>
<message><source>Wrong</source><translation>Mal</translation></message>
<message><source>X-braced panel, brittle</source><translation>Recuadro arriostrado en cruz, frágil</translation></message>
<message><source>X-braced panel, brittle (Pathe)</source><translation>Recuadro arriostrado en cruz, frágil (Pathe)</translation></message>
<message><source>X-braced panel, ductile</source><translation>Recuadro arriostrado en cruz, dúctil</translation></message>
<message><source>X-braced panel, ductile (Pathe)</source><translation>Recuadro arriostrado en cruz, dúctil (Pathe)</translation></message>
<message><source>X-braced truss</source><translation>Celosía en cruz de San Andrés</translation></message>
<message><source>X-braced truss of 6 panels, brittle</source><translation>Celosía en cruz de 6 recuadros, frágil</translation></message>
<message><source>X-braced truss of 6 panels, ductile</source><translation>Celosía en cruz de 6 recuadros, dúctil</translation></message>
<message><source>Years</source><translation>Años</translation></message>
<message><source>Yield stress</source><translation>Límite elástico</translation></message>
<message><source>Yield stress of steel S235</source><translation>Límite elástico del acero S235</translation></message>
<message><source>Yield stress of steel S355</source><translation>Límite elástico del acero S355</translation></message>
<message><source>You choose which element fails next. The check then shows the modes that your tree missed.</source><translation>Usted elige qué elemento falla a continuación. La comprobación muestra luego los modos que faltan en su árbol.</translation></message>
<message><source>You have added the modes' probabilities, which counts their overlaps twice.</source><translation>Ha sumado las probabilidades de los modos, lo que cuenta dos veces sus solapes.</translation></message>
<message><source>You have added the standard deviations. Add their squares, and take the root.</source><translation>Ha sumado las desviaciones típicas. Sume sus cuadrados y saque la raíz.</translation></message>
<message><source>You have divided by the variance. Divide by its root, the standard deviation.</source><translation>Ha dividido por la varianza. Divida por su raíz, la desviación típica.</translation></message>
<message><source>You have left out the correlation. Each pair adds 2ρ·a₁σ₁·a₂σ₂ to the variance.</source><translation>Ha omitido la correlación. Cada par añade 2ρ·a₁σ₁·a₂σ₂ a la varianza.</translation></message>
<message><source>You have multiplied the probabilities, as if all modes had to occur together.</source><translation>Ha multiplicado las probabilidades, como si todos los modos tuvieran que ocurrir a la vez.</translation></message>
<message><source>You have subtracted the standard deviations. Add their squares, and take the root.</source><translation>Ha restado las desviaciones típicas. Sume sus cuadrados y saque la raíz.</translation></message>
<message><source>You have subtracted the variances. They add, even where the variables are subtracted.</source><translation>Ha restado las varianzas. Se suman, aunque las variables se resten.</translation></message>
<message><source>You need: {0}</source><translation>Necesita: {0}</translation></message>
<message><source>Young's modulus</source><translation>El módulo de Young</translation></message>
<message><source>Your answer</source><translation>Su respuesta</translation></message>
<message><source>Your drawing is still there, and can be saved.</source><translation>Su dibujo sigue ahí y puede guardarse.</translation></message>
<message><source>Your last answer is not saved.</source><translation>Su última respuesta no está guardada.</translation></message>
<message><source>Your numbers, as mean ± standard deviation:</source><translation>Sus números, como media ± desviación típica:</translation></message>
<message><source>Your student id. It decides your numbers, so check it well.</source><translation>Su id de estudiante. Determina sus números, así que revíselo bien.</translation></message>
<message><source>Your tree lacks this mode.</source><translation>A su árbol le falta este modo.</translation></message>
<message><source>Zoom &amp;in</source><translation>&amp;Acercar</translation></message>
<message><source>Zoom &amp;out</source><translation>A&amp;lejar</translation></message>
<message><source>a bracket is closed that was never opened</source><translation>se cierra un paréntesis que no se abrió</translation></message>
<message><source>a bracket is never closed</source><translation>hay un paréntesis sin cerrar</translation></message>
<message><source>a c.o.v. of {0}</source><translation>un c.v. de {0}</translation></message>
<message><source>a cell has the node {0}, which is not defined</source><translation>una celda usa el nudo {0}, que no está definido</translation></message>
<message><source>a cell has {0} nodes, which is too few</source><translation>una celda tiene solo {0} nudos</translation></message>
<message><source>a comma stands only between the arguments of min or max (decimals take a point)</source><translation>la coma solo va entre los argumentos de min o max (los decimales llevan punto)</translation></message>
<message><source>a continuation follows no entry</source><translation>una continuación no sigue a ninguna entrada</translation></message>
<message><source>a coordinate system has the node {0}, which is not defined</source><translation>un sistema de coordenadas usa el nudo {0}, que no está definido</translation></message>
<message><source>a date; format the cell as a number or as text, and type it again</source><translation>una fecha; dé a la celda formato de número o texto y vuelva a escribirla</translation></message>
<message><source>a face has fewer corners than it announces</source><translation>una cara tiene menos vértices de los que anuncia</translation></message>
<message><source>a file includes itself, or the included files are too many or too large</source><translation>un archivo se incluye a sí mismo, o los incluidos son demasiados o demasiado grandes</translation></message>
<message><source>a formula that was never calculated; open the workbook in a spreadsheet and save it</source><translation>una fórmula nunca calculada; abra el libro en una hoja de cálculo y guárdelo</translation></message>
<message><source>a lack of fit</source><translation>un error de montaje</translation></message>
<message><source>a load</source><translation>una carga</translation></message>
<message><source>a mechanism</source><translation>un mecanismo</translation></message>
<message><source>a mechanism that was missed</source><translation>un mecanismo omitido</translation></message>
<message><source>a number or a name is missing before '{0}'</source><translation>falta un número o un nombre antes de «{0}»</translation></message>
<message><source>a number or a name must follow '{0}'</source><translation>tras «{0}» debe ir un número o un nombre</translation></message>
<message><source>a point is no number, or is out of range</source><translation>un punto no es un número o está fuera de rango</translation></message>
<message><source>a point load in a span</source><translation>una carga puntual en un vano</translation></message>
<message><source>a point needs three coordinates</source><translation>un punto necesita tres coordenadas</translation></message>
<message><source>a polygon has more corners than the limit of {0}</source><translation>un polígono supera el límite de {0} vértices</translation></message>
<message><source>a settlement</source><translation>un asiento</translation></message>
<message><source>a temperature</source><translation>una temperatura</translation></message>
<message><source>a thickness is not a positive number, or is out of range</source><translation>un espesor no es un número positivo o está fuera de rango</translation></message>
<message><source>a value</source><translation>un valor</translation></message>
<message><source>a variable</source><translation>una variable</translation></message>
<message><source>above</source><translation>por encima</translation></message>
<message><source>above the target of {0}</source><translation>sobre el objetivo de {0}</translation></message>
<message><source>above {0}</source><translation>sobre {0}</translation></message>
<message><source>add a force</source><translation>añadir una fuerza</translation></message>
<message><source>add a load test</source><translation>añadir una prueba de carga</translation></message>
<message><source>add a pressure</source><translation>añadir una presión</translation></message>
<message><source>add a sea state</source><translation>añadir estado de mar</translation></message>
<message><source>add lack of fit</source><translation>añadir error de montaje</translation></message>
<message><source>add temperature</source><translation>añadir temperatura</translation></message>
<message><source>after failure</source><translation>tras el fallo</translation></message>
<message><source>along</source><translation>a lo largo</translation></message>
<message><source>alternating plasticity</source><translation>plasticidad alternada</translation></message>
<message><source>always shakes down</source><translation>siempre se adapta</translation></message>
<message><source>an element of the type {0} needs {1} nodes</source><translation>un elemento de tipo {0} necesita {1} nudos</translation></message>
<message><source>an instability</source><translation>una inestabilidad</translation></message>
<message><source>an instance takes one line with a shift, and then one with a rotation</source><translation>una instancia lleva una línea con una traslación y luego otra con un giro</translation></message>
<message><source>an operator, such as *, is missing before '{0}'</source><translation>falta un operador, como *, antes de «{0}»</translation></message>
<message><source>an untitled model</source><translation>un modelo sin título</translation></message>
<message><source>and</source><translation>y</translation></message>
<message><source>angle</source><translation>ángulo</translation></message>
<message><source>angle of the support</source><translation>ángulo del apoyo</translation></message>
<message><source>any significant element fails</source><translation>falle algún elemento significativo</translation></message>
<message><source>approximate</source><translation>aproximado</translation></message>
<message><source>approximate upper bound on Pf</source><translation>cota superior aproximada de Pf</translation></message>
<message><source>approximate {0}</source><translation>{0} (aprox.)</translation></message>
<message><source>around</source><translation>en el contorno</translation></message>
<message><source>as-set</source><translation>según el modelo</translation></message>
<message><source>assignment's title</source><translation>título de la tarea</translation></message>
<message><source>at end</source><translation>al final</translation></message>
<message><source>at likely values, such as {0}</source><translation>en valores probables, como {0}</translation></message>
<message><source>at start</source><translation>al inicio</translation></message>
<message><source>at the target of {0}</source><translation>en el objetivo de {0}</translation></message>
<message><source>at {0}</source><translation>en {0}</translation></message>
<message><source>automatic</source><translation>automático</translation></message>
<message><source>axes</source><translation>ejes</translation></message>
<message><source>axial</source><translation>axil</translation></message>
<message><source>axial yielding</source><translation>plastificación por axil</translation></message>
<message><source>bar</source><translation>barra</translation></message>
<message><source>bar {0}</source><translation>barra {0}</translation></message>
<message><source>bars</source><translation>barras</translation></message>
<message><source>base</source><translation>base</translation></message>
<message><source>base tie</source><translation>tirante de base</translation></message>
<message><source>bay</source><translation>vano</translation></message>
<message><source>bay {0}</source><translation>vano {0}</translation></message>
<message><source>bays</source><translation>vanos</translation></message>
<message><source>beam</source><translation>viga</translation></message>
<message><source>beam {0}</source><translation>viga {0}</translation></message>
<message><source>beam-column</source><translation>viga-columna</translation></message>
<message><source>beams</source><translation>vigas</translation></message>
<message><source>becomes unstable</source><translation>se vuelve inestable</translation></message>
<message><source>before the evidence {0}</source><translation>antes de la evidencia {0}</translation></message>
<message><source>behaviour</source><translation>comportamiento</translation></message>
<message><source>below the target of {0}</source><translation>bajo el objetivo de {0}</translation></message>
<message><source>below {0}</source><translation>bajo {0}</translation></message>
<message><source>between</source><translation>entre</translation></message>
<message><source>beyond any likely load</source><translation>más allá de toda carga probable</translation></message>
<message><source>bottom chord</source><translation>cordón inferior</translation></message>
<message><source>bounds</source><translation>cotas</translation></message>
<message><source>branch</source><translation>ramal</translation></message>
<message><source>breaks</source><translation>se rompe</translation></message>
<message><source>brittle</source><translation>frágil</translation></message>
<message><source>buckle</source><translation>pandear</translation></message>
<message><source>buckles</source><translation>pandea</translation></message>
<message><source>buckling</source><translation>pandeo</translation></message>
<message><source>buckling (no I)</source><translation>el pandeo (sin I)</translation></message>
<message><source>buckling of {0}</source><translation>pandeo de {0}</translation></message>
<message><source>by</source><translation>por</translation></message>
<message><source>c = Wpl/area</source><translation>c = Wpl/área</translation></message>
<message><source>c.o.v.</source><translation>c.v.</translation></message>
<message><source>c.o.v. of {0}</source><translation>c.v. de {0}</translation></message>
<message><source>calibration studies of the Eurocodes that build on the JCSS code</source><translation>estudios de calibración de los Eurocódigos basados en el código JCSS</translation></message>
<message><source>can neither pass a deflection limit nor collapse</source><translation>no puede superar un límite de flecha ni colapsar</translation></message>
<message><source>cannot collapse</source><translation>no puede colapsar</translation></message>
<message><source>cannot fail</source><translation>no puede fallar</translation></message>
<message><source>cannot have these parameters</source><translation>no puede tener estos parámetros</translation></message>
<message><source>cannot have {0} as its {1} fractile with this spread</source><translation>no puede tener {0} como fractil del {1} con esta dispersión</translation></message>
<message><source>cannot tell</source><translation>no se sabe</translation></message>
<message><source>cannot tell: target {0}</source><translation>no se sabe: objetivo {0}</translation></message>
<message><source>capacity</source><translation>capacidad</translation></message>
<message><source>capacity at end</source><translation>capacidad al final</translation></message>
<message><source>capacity at start</source><translation>capacidad al inicio</translation></message>
<message><source>capacity from the section</source><translation>capacidad según la sección</translation></message>
<message><source>catalogue</source><translation>catálogo</translation></message>
<message><source>cells</source><translation>celdas</translation></message>
<message><source>cells across</source><translation>celdas a lo ancho</translation></message>
<message><source>cells along</source><translation>celdas a lo largo</translation></message>
<message><source>centre {0}</source><translation>{0} central</translation></message>
<message><source>changeover</source><translation>transición</translation></message>
<message><source>characteristic value</source><translation>valor característico</translation></message>
<message><source>characters in its limit states</source><translation>caracteres en sus estados límite</translation></message>
<message><source>checked</source><translation>verificado</translation></message>
<message><source>checked on this mesh</source><translation>verificado en esta malla</translation></message>
<message><source>checked {0}</source><translation>verificado {0}</translation></message>
<message><source>circle</source><translation>círculo</translation></message>
<message><source>collapse</source><translation>colapso</translation></message>
<message><source>collapse of {0}</source><translation>colapso de {0}</translation></message>
<message><source>collapsed</source><translation>colapsaron</translation></message>
<message><source>collapses</source><translation>colapsa</translation></message>
<message><source>column</source><translation>pilar</translation></message>
<message><source>column {0}</source><translation>pilar {0}</translation></message>
<message><source>columns</source><translation>pilares</translation></message>
<message><source>compression</source><translation>compresión</translation></message>
<message><source>compression capacity</source><translation>capacidad a compresión</translation></message>
<message><source>constant</source><translation>constante</translation></message>
<message><source>copies</source><translation>copias</translation></message>
<message><source>copies rho</source><translation>ρ de copias</translation></message>
<message><source>correlation</source><translation>correlación</translation></message>
<message><source>correlation of copies</source><translation>correlación de las copias</translation></message>
<message><source>correlation of the group</source><translation>correlación del grupo</translation></message>
<message><source>correlation of {0}</source><translation>correlación de {0}</translation></message>
<message><source>correlations</source><translation>correlaciones</translation></message>
<message><source>cost</source><translation>coste</translation></message>
<message><source>count</source><translation>recuento</translation></message>
<message><source>crack in fatigue</source><translation>fisurarse por fatiga</translation></message>
<message><source>cracks through</source><translation>se fisura por completo</translation></message>
<message><source>curve</source><translation>curva</translation></message>
<message><source>da/dN = C ΔKᵐ, in mm a cycle and MPa √mm.</source><translation>da/dN = C ΔKᵐ, en mm por ciclo y MPa √mm.</translation></message>
<message><source>damage; 1 is collapse</source><translation>daño; 1 es colapso</translation></message>
<message><source>deflection limit in {0}</source><translation>límite de flecha en {0}</translation></message>
<message><source>deflection of node {0}</source><translation>flecha del nudo {0}</translation></message>
<message><source>density</source><translation>densidad</translation></message>
<message><source>depth</source><translation>canto</translation></message>
<message><source>design point</source><translation>punto de diseño</translation></message>
<message><source>design values</source><translation>valores de diseño</translation></message>
<message><source>design-point</source><translation>punto de diseño</translation></message>
<message><source>design-points</source><translation>puntos de diseño</translation></message>
<message><source>deviation</source><translation>desviación típica</translation></message>
<message><source>did not shake down</source><translation>no se adaptaron</translation></message>
<message><source>discarded</source><translation>descartada</translation></message>
<message><source>disputed</source><translation>en duda</translation></message>
<message><source>distribution</source><translation>distribución</translation></message>
<message><source>divisions</source><translation>divisiones</translation></message>
<message><source>does not use the evidence</source><translation>no usa la evidencia</translation></message>
<message><source>drawing</source><translation>dibujo</translation></message>
<message><source>ductile</source><translation>dúctil</translation></message>
<message><source>each by itself</source><translation>cada uno por separado</translation></message>
<message><source>earlier results</source><translation>resultados anteriores</translation></message>
<message><source>eigenvalue</source><translation>autovalor</translation></message>
<message><source>elastic forces at this mechanism's design point</source><translation>esfuerzos elásticos en el punto de diseño de este mecanismo</translation></message>
<message><source>elastic forces under the mean loads</source><translation>esfuerzos elásticos con las cargas medias</translation></message>
<message><source>element {0} is defined twice</source><translation>el elemento {0} está definido dos veces</translation></message>
<message><source>elements</source><translation>elementos</translation></message>
<message><source>end</source><translation>final</translation></message>
<message><source>end capacity</source><translation>capacidad al final</translation></message>
<message><source>entries that are copied with = are not read</source><translation>no se leen las entradas copiadas con =</translation></message>
<message><source>every pair</source><translation>cada par</translation></message>
<message><source>expansion</source><translation>dilatación</translation></message>
<message><source>explored</source><translation>una rama explorada</translation></message>
<message><source>exponential</source><translation>exponencial</translation></message>
<message><source>external</source><translation>externa</translation></message>
<message><source>external reference</source><translation>referencia externa</translation></message>
<message><source>faces the other way than its neighbour, so a pressure has no one side</source><translation>está orientada al revés que su vecina, así que una presión no tiene un lado único</translation></message>
<message><source>factor</source><translation>factor</translation></message>
<message><source>factor of {0}</source><translation>factor de {0}</translation></message>
<message><source>fail: {0}</source><translation>no cumple: {0}</translation></message>
<message><source>failed</source><translation>fallaron</translation></message>
<message><source>failing to shake down</source><translation>falta de adaptación</translation></message>
<message><source>failure (a deflection past its limit, or collapse)</source><translation>fallo (flecha superior al límite, o colapso)</translation></message>
<message><source>failure (a formula below zero)</source><translation>fallo (una fórmula negativa)</translation></message>
<message><source>failure elements</source><translation>elementos de fallo</translation></message>
<message><source>failure elements × variables</source><translation>elementos de fallo × variables</translation></message>
<message><source>failure tree</source><translation>árbol de fallo</translation></message>
<message><source>falling diagonal</source><translation>diagonal descendente</translation></message>
<message><source>far {0}</source><translation>{0}, con mucho</translation></message>
<message><source>fatigue</source><translation>fatiga</translation></message>
<message><source>fatigue approach</source><translation>enfoque de fatiga</translation></message>
<message><source>fatigue of {0}</source><translation>fatiga de {0}</translation></message>
<message><source>first order: {0}</source><translation>primer orden: {0}</translation></message>
<message><source>first-order</source><translation>primer orden</translation></message>
<message><source>first-order theory, β {0} in second-order; {1}</source><translation>teoría de primer orden, β {0} en segundo orden; {1}</translation></message>
<message><source>first-order theory; {0}</source><translation>teoría de primer orden; {0}</translation></message>
<message><source>first-order {0}</source><translation>{0} (primer orden)</translation></message>
<message><source>first-order, not a bound</source><translation>primer orden, no es cota</translation></message>
<message><source>first-order, {0}</source><translation>primer orden, {0}</translation></message>
<message><source>fixed</source><translation>empotrado</translation></message>
<message><source>fixed loads</source><translation>cargas fijas</translation></message>
<message><source>floor {0} beam</source><translation>viga de planta {0}</translation></message>
<message><source>foot</source><translation>base</translation></message>
<message><source>for {0}</source><translation>para {0}</translation></message>
<message><source>force</source><translation>fuerza</translation></message>
<message><source>forces at the ring's point</source><translation>esfuerzos en el punto del anillo</translation></message>
<message><source>forces at this step's design point</source><translation>esfuerzos en el punto de diseño de este paso</translation></message>
<message><source>formula</source><translation>fórmula</translation></message>
<message><source>formula {0}</source><translation>fórmula {0}</translation></message>
<message><source>fractile</source><translation>fractil</translation></message>
<message><source>frame</source><translation>pórtico</translation></message>
<message><source>frechet</source><translation>Fréchet</translation></message>
<message><source>free</source><translation>libre</translation></message>
<message><source>free-form surface</source><translation>superficie de forma libre</translation></message>
<message><source>from</source><translation>desde</translation></message>
<message><source>g at the
means</source><translation>g en las
medias</translation></message>
<message><source>gamma</source><translation>gamma</translation></message>
<message><source>given by</source><translation>dada por</translation></message>
<message><source>given the evidence</source><translation>con la evidencia</translation></message>
<message><source>global stability</source><translation>estabilidad global</translation></message>
<message><source>greatest</source><translation>máxima</translation></message>
<message><source>greatest area</source><translation>área máxima</translation></message>
<message><source>group</source><translation>grupo</translation></message>
<message><source>groups</source><translation>grupos</translation></message>
<message><source>gumbel</source><translation>Gumbel</translation></message>
<message><source>gumbel-min</source><translation>Gumbel (mínimos)</translation></message>
<message><source>hardening</source><translation>endurecimiento</translation></message>
<message><source>has '{0}', so its 'after_failure' must be '{1}'</source><translation>tiene «{0}», así que su «after_failure» debe ser «{1}»</translation></message>
<message><source>has a 'least_area' above its 'greatest_area'</source><translation>tiene «least_area» mayor que «greatest_area»</translation></message>
<message><source>has a 'range' whose low end is above its high end</source><translation>tiene un «range» cuyo extremo inferior supera al superior</translation></message>
<message><source>has a wall thicker than its radius</source><translation>tiene una pared más gruesa que su radio</translation></message>
<message><source>has an 'interaction', which needs it to be ductile</source><translation>tiene «interaction», que exige que sea dúctil</translation></message>
<message><source>has no room for its web, flanges and root radius</source><translation>no tiene sitio para el alma, las alas y el radio de acuerdo</translation></message>
<message><source>has sea states that together last more than all of the time</source><translation>tiene estados de mar que juntos duran más que todo el tiempo</translation></message>
<message><source>has too many entries</source><translation>tiene demasiados valores</translation></message>
<message><source>head</source><translation>cabeza</translation></message>
<message><source>height</source><translation>altura</translation></message>
<message><source>hexahedron</source><translation>hexaedro</translation></message>
<message><source>hidden</source><translation>oculto</translation></message>
<message><source>higher {0}</source><translation>mayor {0}</translation></message>
<message><source>hold only the modes that are listed</source><translation>solo incluyen los modos listados</translation></message>
<message><source>horizontal</source><translation>travesaño</translation></message>
<message><source>imperfection</source><translation>imperfección</translation></message>
<message><source>impossible</source><translation>imposible</translation></message>
<message><source>in line {0} of {1}, {2}</source><translation>en la línea {0} de {1}, {2}</translation></message>
<message><source>in line {0}, {1}</source><translation>en la línea {0}, {1}</translation></message>
<message><source>in {0} iterations</source><translation>en {0} iteraciones</translation></message>
<message><source>incomplete</source><translation>incompleto</translation></message>
<message><source>incomplete, {0} unexplored</source><translation>incompleto, {0} sin explorar</translation></message>
<message><source>inertia exponent</source><translation>exponente de I</translation></message>
<message><source>input/output error</source><translation>error de entrada/salida</translation></message>
<message><source>instability</source><translation>inestabilidad</translation></message>
<message><source>instability of {0}</source><translation>inestabilidad de {0}</translation></message>
<message><source>intact</source><translation>intacta</translation></message>
<message><source>intact, {0}</source><translation>intacta, {0}</translation></message>
<message><source>integration</source><translation>integración</translation></message>
<message><source>interaction</source><translation>interacción</translation></message>
<message><source>internal</source><translation>interna</translation></message>
<message><source>is a {0} and cannot have '{1}'</source><translation>es de tipo {0} y no admite «{1}»</translation></message>
<message><source>is a {0} and needs '{1}'</source><translation>es de tipo {0} y necesita «{1}»</translation></message>
<message><source>is degenerate: it has next to no area</source><translation>es degenerada: casi no tiene área</translation></message>
<message><source>is disconnected: no edges lead to the rest</source><translation>está desconectada: ninguna arista la une al resto</translation></message>
<message><source>is not valid</source><translation>no es válido</translation></message>
<message><source>is on a member and cannot have '{0}' without 'at'</source><translation>está sobre un miembro y no admite «{0}» sin «at»</translation></message>
<message><source>is the 'weight' of the whole structure and cannot have 'node' or 'member'</source><translation>es el peso («weight») de toda la estructura y no admite «node» ni «member»</translation></message>
<message><source>is there twice</source><translation>está repetida</translation></message>
<message><source>is {0} after failure and needs '{1}'</source><translation>es {0} tras el fallo y necesita «{1}»</translation></message>
<message><source>is {0} and cannot have 'bounds'</source><translation>es {0} y no admite «bounds»</translation></message>
<message><source>is {0} and cannot have '{1}'</source><translation>es {0} y no admite «{1}»</translation></message>
<message><source>is {0} and needs 'bounds'</source><translation>es {0} y necesita «bounds»</translation></message>
<message><source>it did not converge</source><translation>no convergió</translation></message>
<message><source>it does not start with a group code</source><translation>no empieza con un código de grupo</translation></message>
<message><source>it has elements of the type {0}, which is not known</source><translation>tiene elementos del tipo {0}, que no se conoce</translation></message>
<message><source>it has no POINTS</source><translation>no tiene POINTS</translation></message>
<message><source>it has no section ${0}</source><translation>no tiene la sección ${0}</translation></message>
<message><source>it has no supports</source><translation>no tiene apoyos</translation></message>
<message><source>it has no triangles or quadrilaterals</source><translation>no tiene triángulos ni cuadriláteros</translation></message>
<message><source>it has no triangles or quadrilaterals, only {0}</source><translation>no tiene triángulos ni cuadriláteros, solo {0}</translation></message>
<message><source>it has the section ${0} twice</source><translation>tiene la sección ${0} dos veces</translation></message>
<message><source>it has {0} characters, and the limit is {1}</source><translation>tiene {0} caracteres, y el límite es {1}</translation></message>
<message><source>it holds more than its counts announce</source><translation>contiene más de lo que anuncia</translation></message>
<message><source>it is cut short</source><translation>está truncado</translation></message>
<message><source>it is cut short before 'endsolid'</source><translation>está truncado antes de «endsolid»</translation></message>
<message><source>it is cut short inside a part or an instance</source><translation>está truncado dentro de una pieza o una instancia</translation></message>
<message><source>it is cut short, or a count in it is wrong</source><translation>está truncado, o algún recuento es erróneo</translation></message>
<message><source>it is cut short, or a part of it is missing or out of place</source><translation>está truncado, o falta una parte o está fuera de lugar</translation></message>
<message><source>it is empty</source><translation>está vacío</translation></message>
<message><source>it is neither STL as text nor as long as binary STL with its number of facets</source><translation>no es STL de texto ni mide lo que un STL binario con ese número de facetas</translation></message>
<message><source>it is nested too deeply, past the limit of {0}</source><translation>su anidamiento supera el límite de {0}</translation></message>
<message><source>it makes more triangles than the limit of {0}</source><translation>supera el límite de {0} triángulos</translation></message>
<message><source>it makes {0} triangles, and the limit is {1}</source><translation>da {0} triángulos, y el límite es {1}</translation></message>
<message><source>iteration; β stands at each point</source><translation>iteración; β figura en cada punto</translation></message>
<message><source>iterations</source><translation>iteraciones</translation></message>
<message><source>its OFFSETS do not fit its CONNECTIVITY</source><translation>sus OFFSETS no concuerdan con su CONNECTIVITY</translation></message>
<message><source>its cells and their types differ in number</source><translation>el número de celdas y el de sus tipos no coinciden</translation></message>
<message><source>its cells have no addresses; open it in a spreadsheet and save it</source><translation>sus celdas no tienen dirección; ábralo en una hoja de cálculo y guárdelo</translation></message>
<message><source>its faces have no list of vertices</source><translation>sus caras no tienen lista de vértices</translation></message>
<message><source>its header has no end</source><translation>su cabecera no tiene fin</translation></message>
<message><source>its section ${0} has no end</source><translation>su sección ${0} no tiene fin</translation></message>
<message><source>its suffix is not that of a known format</source><translation>su extensión no es de un formato conocido</translation></message>
<message><source>joint</source><translation>nudo</translation></message>
<message><source>keeps</source><translation>conserva</translation></message>
<message><source>keeps its value</source><translation>conserva su valor</translation></message>
<message><source>lack of fit</source><translation>error de montaje</translation></message>
<message><source>lacks the model of a step</source><translation>carece del modelo de un paso</translation></message>
<message><source>last</source><translation>último</translation></message>
<message><source>layer {0}</source><translation>capa {0}</translation></message>
<message><source>lean either way ({0})</source><translation>desplome en ambos sentidos ({0})</translation></message>
<message><source>least</source><translation>mínima</translation></message>
<message><source>least area</source><translation>área mínima</translation></message>
<message><source>leave out</source><translation>omitir</translation></message>
<message><source>left end</source><translation>extremo izquierdo</translation></message>
<message><source>left half</source><translation>mitad izquierda</translation></message>
<message><source>left leg</source><translation>pata izquierda</translation></message>
<message><source>left with a residual strength</source><translation>de resistencia residual</translation></message>
<message><source>left {0}</source><translation>{0} izquierdo</translation></message>
<message><source>length</source><translation>longitud</translation></message>
<message><source>less {0}</source><translation>menos {0}</translation></message>
<message><source>level {0}</source><translation>nivel {0}</translation></message>
<message><source>level {0}, approximate</source><translation>nivel {0}, aproximado</translation></message>
<message><source>levels</source><translation>niveles</translation></message>
<message><source>likeliest</source><translation>principal</translation></message>
<message><source>limit</source><translation>carga límite</translation></message>
<message><source>limit x</source><translation>límite x</translation></message>
<message><source>limit y</source><translation>límite y</translation></message>
<message><source>limit z</source><translation>límite z</translation></message>
<message><source>line</source><translation>línea</translation></message>
<message><source>linear</source><translation>lineal</translation></message>
<message><source>load</source><translation>carga</translation></message>
<message><source>load at</source><translation>carga en</translation></message>
<message><source>load factor</source><translation>factor de carga</translation></message>
<message><source>load factor, at the means</source><translation>factor de carga, en las medias</translation></message>
<message><source>load from</source><translation>carga desde</translation></message>
<message><source>load to</source><translation>carga hasta</translation></message>
<message><source>loads</source><translation>cargas</translation></message>
<message><source>lognormal</source><translation>lognormal</translation></message>
<message><source>lost members to find Pf for</source><translation>miembros perdidos para los que hallar Pf</translation></message>
<message><source>lower</source><translation>inferior</translation></message>
<message><source>lower bound</source><translation>cota inferior</translation></message>
<message><source>lower bound on Pf</source><translation>cota inferior de Pf</translation></message>
<message><source>lower end</source><translation>extremo inferior</translation></message>
<message><source>lower half</source><translation>mitad inferior</translation></message>
<message><source>lower {0}</source><translation>menor {0}</translation></message>
<message><source>m = n − r = {0} − {1} = {2} fundamental mechanisms, {3} of them at joints.</source><translation>m = n − r = {0} − {1} = {2} mecanismos fundamentales, {3} de ellos de nudo.</translation></message>
<message><source>mean</source><translation>media</translation></message>
<message><source>mean of {0}</source><translation>media de {0}</translation></message>
<message><source>means</source><translation>medias</translation></message>
<message><source>mechanism</source><translation>mecanismo</translation></message>
<message><source>mechanisms</source><translation>mecanismos</translation></message>
<message><source>mechanisms to branch from</source><translation>mecanismos desde los que ramificar</translation></message>
<message><source>median</source><translation>mediana</translation></message>
<message><source>meets the target of {0}</source><translation>cumple el objetivo de {0}</translation></message>
<message><source>meets {0}</source><translation>cumple {0}</translation></message>
<message><source>member</source><translation>miembro</translation></message>
<message><source>member forces to analyse</source><translation>esfuerzos que analizar</translation></message>
<message><source>member forces × load variables</source><translation>esfuerzos × variables de carga</translation></message>
<message><source>member {0}</source><translation>miembro {0}</translation></message>
<message><source>members</source><translation>miembros</translation></message>
<message><source>members {0}</source><translation>miembros {0}</translation></message>
<message><source>merge within</source><translation>fusionar a menos de</translation></message>
<message><source>method</source><translation>método</translation></message>
<message><source>middle</source><translation>centro</translation></message>
<message><source>mixed</source><translation>varios</translation></message>
<message><source>mode</source><translation>modo</translation></message>
<message><source>mode {0}</source><translation>modo {0}</translation></message>
<message><source>model</source><translation>modelo</translation></message>
<message><source>modes</source><translation>modos</translation></message>
<message><source>modes {0}</source><translation>modos {0}</translation></message>
<message><source>moment</source><translation>momento</translation></message>
<message><source>moment exponent</source><translation>exponente de Mp</translation></message>
<message><source>moment x</source><translation>momento x</translation></message>
<message><source>moment y</source><translation>momento y</translation></message>
<message><source>monte-carlo</source><translation>Monte Carlo</translation></message>
<message><source>more</source><translation>más</translation></message>
<message><source>more {0}</source><translation>más {0}</translation></message>
<message><source>most</source><translation>máx.</translation></message>
<message><source>must be '{0}' or a whole number from 1</source><translation>debe ser «{0}» o un entero desde 1</translation></message>
<message><source>must be a finite number</source><translation>debe ser un número finito</translation></message>
<message><source>must be a list</source><translation>debe ser una lista</translation></message>
<message><source>must be a number</source><translation>debe ser un número</translation></message>
<message><source>must be a number, a variable's name, or a variable with a factor</source><translation>debe ser un número, el nombre de una variable o una variable con un factor</translation></message>
<message><source>must be a whole number</source><translation>debe ser un número entero</translation></message>
<message><source>must be an object in braces</source><translation>debe ser un objeto entre llaves</translation></message>
<message><source>must be at least {0}</source><translation>debe ser al menos {0}</translation></message>
<message><source>must be at most {0}</source><translation>debe ser como máximo {0}</translation></message>
<message><source>must be greater than 0</source><translation>debe ser mayor que 0</translation></message>
<message><source>must be greater than {0}</source><translation>debe ser mayor que {0}</translation></message>
<message><source>must be less than {0}</source><translation>debe ser menor que {0}</translation></message>
<message><source>must be smaller than {0}</source><translation>debe ser menor que {0}</translation></message>
<message><source>must be text</source><translation>debe ser texto</translation></message>
<message><source>must be {0}</source><translation>debe ser {0}</translation></message>
<message><source>must have just {0} to be of the kind {1}</source><translation>debe tener solo {0} para ser del tipo {1}</translation></message>
<message><source>must not be empty</source><translation>no debe estar vacío</translation></message>
<message><source>must start before it ends in 'over'</source><translation>debe empezar antes de terminar en «over»</translation></message>
<message><source>name</source><translation>nombre</translation></message>
<message><source>name of limit state {0}</source><translation>nombre del estado límite {0}</translation></message>
<message><source>needs 'axes' that are not parallel, and then no 'angle'</source><translation>necesita «axes» no paralelos, y entonces sin «angle»</translation></message>
<message><source>needs 'cells' of three or four nodes each</source><translation>necesita «cells» de tres o cuatro nudos</translation></message>
<message><source>needs a c.o.v. of at most 20</source><translation>necesita un c.v. de 20 como máximo</translation></message>
<message><source>needs a deviation below {0} within its bounds</source><translation>necesita una desviación menor que {0} con esos límites</translation></message>
<message><source>needs a lower and an upper bound with the mean between them</source><translation>necesita un límite inferior y otro superior con la media entre ellos</translation></message>
<message><source>needs a positive mean</source><translation>necesita una media positiva</translation></message>
<message><source>needs a sea state with a stress</source><translation>necesita un estado de mar con tensión</translation></message>
<message><source>needs a shape above 2 to have a deviation</source><translation>necesita una forma mayor que 2 para tener desviación típica</translation></message>
<message><source>needs a smaller deviation, or wider bounds</source><translation>necesita una desviación menor, o límites más amplios</translation></message>
<message><source>needs either 'constant' for an S–N curve or 'crack' for Paris's law, and only one of them</source><translation>necesita «constant» para una curva S–N o «crack» para la ley de Paris, y solo uno</translation></message>
<message><source>needs either 'node', 'member' or 'shell', and only one of them</source><translation>necesita «node», «member» o «shell», y solo uno</translation></message>
<message><source>needs either 'std' or 'cov', and only one of them</source><translation>necesita «std» o «cov», y solo uno</translation></message>
<message><source>needs its mean between its bounds</source><translation>necesita la media entre sus límites</translation></message>
<message><source>needs positive shapes</source><translation>necesita formas positivas</translation></message>
<message><source>needs two entries, or in space three</source><translation>necesita dos valores, o tres en el espacio</translation></message>
<message><source>needs two or more different names in 'between'</source><translation>necesita dos o más nombres distintos en «between»</translation></message>
<message><source>negative bending</source><translation>flexión negativa</translation></message>
<message><source>negative deflection</source><translation>flecha negativa</translation></message>
<message><source>never</source><translation>nunca</translation></message>
<message><source>new design</source><translation>nuevo diseño</translation></message>
<message><source>new each year</source><translation>nueva cada año</translation></message>
<message><source>new every {0} years</source><translation>nueva cada {0} años</translation></message>
<message><source>next: β {0}</source><translation>sigue: β {0}</translation></message>
<message><source>no further failure</source><translation>sin más fallos</translation></message>
<message><source>no load</source><translation>sin carga</translation></message>
<message><source>no probability</source><translation>sin probabilidad</translation></message>
<message><source>no sample failed</source><translation>ninguna muestra falló</translation></message>
<message><source>no useful accuracy</source><translation>una precisión insuficiente</translation></message>
<message><source>node</source><translation>nudo</translation></message>
<message><source>node {0}</source><translation>nudo {0}</translation></message>
<message><source>node {0} has a support or a limit</source><translation>el nudo {0} tiene un apoyo o un límite</translation></message>
<message><source>node {0} is defined twice</source><translation>el nudo {0} está definido dos veces</translation></message>
<message><source>node {0}: {1} [{2}]</source><translation>nudo {0}: {1} [{2}]</translation></message>
<message><source>node {0}: −{1} [{2}]</source><translation>nudo {0}: −{1} [{2}]</translation></message>
<message><source>nodes</source><translation>nudos</translation></message>
<message><source>nodes are read in rectangular or cylindrical coordinates only</source><translation>los nudos solo se leen en coordenadas cartesianas o cilíndricas</translation></message>
<message><source>nodes {0}</source><translation>nudos {0}</translation></message>
<message><source>nominal value</source><translation>valor nominal</translation></message>
<message><source>none</source><translation>ninguno</translation></message>
<message><source>none of its cells has an area</source><translation>ninguna de sus celdas tiene área</translation></message>
<message><source>none of these modes</source><translation>ninguno de estos modos</translation></message>
<message><source>none suffices</source><translation>ninguno basta</translation></message>
<message><source>normal</source><translation>normal</translation></message>
<message><source>not above</source><translation>no por encima</translation></message>
<message><source>not comparable</source><translation>no comparable</translation></message>
<message><source>not converged</source><translation>sin converger</translation></message>
<message><source>not explored so far</source><translation>una rama aún sin explorar</translation></message>
<message><source>not fully screened</source><translation>sin revisar del todo</translation></message>
<message><source>not given</source><translation>sin indicar</translation></message>
<message><source>not needed</source><translation>no hace falta</translation></message>
<message><source>not of collapse</source><translation>no es de colapso</translation></message>
<message><source>not proved</source><translation>no demostrado</translation></message>
<message><source>numbers of the type '{0}' are not read</source><translation>no se leen números de tipo «{0}»</translation></message>
<message><source>of</source><translation>de</translation></message>
<message><source>of the selected mode</source><translation>del modo seleccionado</translation></message>
<message><source>of the system</source><translation>del sistema</translation></message>
<message><source>of what</source><translation>de qué</translation></message>
<message><source>on a member</source><translation>de miembro</translation></message>
<message><source>on a node</source><translation>nodal</translation></message>
<message><source>on a shell</source><translation>de lámina</translation></message>
<message><source>on the 5% fractile of a strength, and the 95% fractile of a load</source><translation>sobre el fractil del 5% de una resistencia y el del 95% de una carga</translation></message>
<message><source>on the planes of the listed modes</source><translation>en los planos de los modos listados</translation></message>
<message><source>on {0}</source><translation>sobre {0}</translation></message>
<message><source>one year</source><translation>un año</translation></message>
<message><source>only OFF as text, with three coordinates, is read</source><translation>solo se lee OFF de texto, con tres coordenadas</translation></message>
<message><source>only a bound</source><translation>solo una cota</translation></message>
<message><source>only versions 2, 4.0 and 4.1 of Gmsh's format are read</source><translation>solo se leen las versiones 2, 4.0 y 4.1 del formato de Gmsh</translation></message>
<message><source>or</source><translation>o</translation></message>
<message><source>outside</source><translation>fuera</translation></message>
<message><source>own weight</source><translation>peso propio</translation></message>
<message><source>panel {0}</source><translation>recuadro {0}</translation></message>
<message><source>panels</source><translation>recuadros</translation></message>
<message><source>parameter</source><translation>parámetro</translation></message>
<message><source>part 2, live load</source><translation>parte 2, sobrecarga</translation></message>
<message><source>part 2, self-weight</source><translation>parte 2, peso propio</translation></message>
<message><source>part 2, snow</source><translation>parte 2, nieve</translation></message>
<message><source>part 2, wind</source><translation>parte 2, viento</translation></message>
<message><source>part 3, model uncertainties</source><translation>parte 3, incertidumbres del modelo</translation></message>
<message><source>part 3, structural steel</source><translation>parte 3, acero estructural</translation></message>
<message><source>pass: {0}</source><translation>cumple: {0}</translation></message>
<message><source>passed a deflection limit or collapsed</source><translation>superaron un límite de flecha o colapsaron</translation></message>
<message><source>path</source><translation>camino</translation></message>
<message><source>paths</source><translation>caminos</translation></message>
<message><source>per unit of the variable; bars are per deviation</source><translation>por unidad de la variable; las barras, por desviación típica</translation></message>
<message><source>period</source><translation>periodo</translation></message>
<message><source>physical space</source><translation>espacio físico</translation></message>
<message><source>pinned</source><translation>articulado</translation></message>
<message><source>pipe</source><translation>tubo</translation></message>
<message><source>plane, or its first variable</source><translation>plano, o su primera variable</translation></message>
<message><source>plate</source><translation>placa</translation></message>
<message><source>point</source><translation>punto</translation></message>
<message><source>polygon</source><translation>polígono</translation></message>
<message><source>positive bending</source><translation>flexión positiva</translation></message>
<message><source>positive deflection</source><translation>flecha positiva</translation></message>
<message><source>post</source><translation>montante</translation></message>
<message><source>preset</source><translation>valores típicos</translation></message>
<message><source>pressure</source><translation>presión</translation></message>
<message><source>prism</source><translation>prisma</translation></message>
<message><source>probability</source><translation>probabilidad</translation></message>
<message><source>problems</source><translation>problemas</translation></message>
<message><source>pruned</source><translation>una rama podada</translation></message>
<message><source>pyramid</source><translation>pirámide</translation></message>
<message><source>quadrilateral</source><translation>cuadrilátero</translation></message>
<message><source>quantity</source><translation>magnitud</translation></message>
<message><source>qx (right)</source><translation>qx (derecha)</translation></message>
<message><source>qx at end</source><translation>qx al final</translation></message>
<message><source>qx end</source><translation>qx final</translation></message>
<message><source>qy (up)</source><translation>qy (arriba)</translation></message>
<message><source>qy at end</source><translation>qy al final</translation></message>
<message><source>qy end</source><translation>qy final</translation></message>
<message><source>qz at end</source><translation>qz al final</translation></message>
<message><source>qz end</source><translation>qz final</translation></message>
<message><source>radius</source><translation>radio</translation></message>
<message><source>rafter</source><translation>dintel</translation></message>
<message><source>rafters</source><translation>dinteles</translation></message>
<message><source>random</source><translation>aleatorias</translation></message>
<message><source>range</source><translation>rango</translation></message>
<message><source>range from</source><translation>rango desde</translation></message>
<message><source>range high</source><translation>rango hasta</translation></message>
<message><source>range low</source><translation>rango desde</translation></message>
<message><source>range to</source><translation>rango hasta</translation></message>
<message><source>rank</source><translation>rango</translation></message>
<message><source>ratcheting</source><translation>colapso incremental</translation></message>
<message><source>reaches its limit</source><translation>alcanza su límite</translation></message>
<message><source>rectangle</source><translation>rectángulo</translation></message>
<message><source>reference period</source><translation>periodo de referencia</translation></message>
<message><source>release at {0}</source><translation>rótula en {0}</translation></message>
<message><source>released</source><translation>articulado</translation></message>
<message><source>remove a sea state</source><translation>quitar estado de mar</translation></message>
<message><source>remove test {0}</source><translation>quitar la prueba {0}</translation></message>
<message><source>residual</source><translation>residual</translation></message>
<message><source>resistance</source><translation>resistencia</translation></message>
<message><source>results</source><translation>resultados</translation></message>
<message><source>right end</source><translation>extremo derecho</translation></message>
<message><source>right half</source><translation>mitad derecha</translation></message>
<message><source>right leg</source><translation>pata derecha</translation></message>
<message><source>right {0}</source><translation>{0} derecho</translation></message>
<message><source>rings</source><translation>anillos</translation></message>
<message><source>rise</source><translation>flecha</translation></message>
<message><source>rising diagonal</source><translation>diagonal ascendente</translation></message>
<message><source>roller</source><translation>deslizante</translation></message>
<message><source>roof</source><translation>cubierta</translation></message>
<message><source>roof beam</source><translation>viga de cubierta</translation></message>
<message><source>rotation</source><translation>giro</translation></message>
<message><source>rotation of joint {0}</source><translation>giro del nudo {0}</translation></message>
<message><source>rupture</source><translation>rotura</translation></message>
<message><source>ruptures</source><translation>se rompe</translation></message>
<message><source>ruptures at</source><translation>rompe en</translation></message>
<message><source>safe</source><translation>seguro</translation></message>
<message><source>sampled, c.o.v. {0}</source><translation>muestreado, c.v. {0}</translation></message>
<message><source>samples</source><translation>muestras</translation></message>
<message><source>sea state {0} {1}</source><translation>estado de mar {0} {1}</translation></message>
<message><source>second order: peak {0}</source><translation>segundo orden: máximo {0}</translation></message>
<message><source>second variable</source><translation>segunda variable</translation></message>
<message><source>second-order</source><translation>segundo orden</translation></message>
<message><source>second-order analysis</source><translation>análisis de segundo orden</translation></message>
<message><source>second-order forces at this step</source><translation>esfuerzos de segundo orden en este paso</translation></message>
<message><source>second-order theory</source><translation>teoría de segundo orden</translation></message>
<message><source>second-order {0}</source><translation>{0} (segundo orden)</translation></message>
<message><source>second-order, checked</source><translation>segundo orden, verificado</translation></message>
<message><source>second-order, no probability</source><translation>segundo orden, sin probabilidad</translation></message>
<message><source>second-order, {0}</source><translation>segundo orden, {0}</translation></message>
<message><source>section</source><translation>sección</translation></message>
<message><source>section {0}</source><translation>sección {0}</translation></message>
<message><source>sections</source><translation>secciones</translation></message>
<message><source>sections {0}</source><translation>secciones {0}</translation></message>
<message><source>sectors</source><translation>sectores</translation></message>
<message><source>selection</source><translation>selección</translation></message>
<message><source>self-weight</source><translation>peso propio</translation></message>
<message><source>service life, years</source><translation>vida útil, años</translation></message>
<message><source>settlement</source><translation>asiento</translation></message>
<message><source>shakedown</source><translation>adaptación</translation></message>
<message><source>shakes down</source><translation>se adapta</translation></message>
<message><source>shape</source><translation>forma</translation></message>
<message><source>sharing</source><translation>reparto</translation></message>
<message><source>shell</source><translation>lámina</translation></message>
<message><source>shell {0}</source><translation>lámina {0}</translation></message>
<message><source>shells</source><translation>láminas</translation></message>
<message><source>shells {0}</source><translation>láminas {0}</translation></message>
<message><source>simulation</source><translation>simulación</translation></message>
<message><source>size of the load</source><translation>valor de la carga</translation></message>
<message><source>slide along {0}</source><translation>deslizar según {0}</translation></message>
<message><source>slider of the {0}</source><translation>deslizador de {0}</translation></message>
<message><source>span</source><translation>vano</translation></message>
<message><source>spans</source><translation>vanos</translation></message>
<message><source>spring</source><translation>muelle</translation></message>
<message><source>spring in {0}</source><translation>muelle en {0}</translation></message>
<message><source>spring rotation</source><translation>muelle de giro</translation></message>
<message><source>spring x</source><translation>muelle x</translation></message>
<message><source>spring y</source><translation>muelle y</translation></message>
<message><source>spurious</source><translation>espurio</translation></message>
<message><source>stability</source><translation>estabilidad</translation></message>
<message><source>stages to analyse</source><translation>etapas que analizar</translation></message>
<message><source>stands with {0} failed</source><translation>resiste tras fallar {0}</translation></message>
<message><source>start</source><translation>inicio</translation></message>
<message><source>stays elastic</source><translation>sigue elástica</translation></message>
<message><source>steady</source><translation>constante</translation></message>
<message><source>step in x</source><translation>paso en x</translation></message>
<message><source>step in y</source><translation>paso en y</translation></message>
<message><source>steps</source><translation>pasos</translation></message>
<message><source>stiffness</source><translation>rigidez</translation></message>
<message><source>still stands</source><translation>sigue en pie</translation></message>
<message><source>storey {0}</source><translation>planta {0}</translation></message>
<message><source>storeys</source><translation>plantas</translation></message>
<message><source>strength</source><translation>resistencia</translation></message>
<message><source>stress</source><translation>tensión</translation></message>
<message><source>stronger {0}</source><translation>más resistencia en {0}</translation></message>
<message><source>superelements and modules, which have coordinates of their own, are not read</source><translation>no se leen superelementos ni módulos, que tienen coordenadas propias</translation></message>
<message><source>support</source><translation>apoyo</translation></message>
<message><source>support in {0}</source><translation>apoyo en {0}</translation></message>
<message><source>supports</source><translation>apoyos</translation></message>
<message><source>sure not to shake down</source><translation>con certeza no se adapta</translation></message>
<message><source>sure to buckle</source><translation>pandea con certeza</translation></message>
<message><source>sure to collapse</source><translation>colapsa con certeza</translation></message>
<message><source>sure to fail</source><translation>falla con certeza</translation></message>
<message><source>sure to pass a deflection limit or to collapse</source><translation>con certeza supera un límite de flecha o colapsa</translation></message>
<message><source>sway</source><translation>traslación</translation></message>
<message><source>sway imperfection</source><translation>desplome</translation></message>
<message><source>sway of all storeys</source><translation>traslación de todas las plantas</translation></message>
<message><source>sway of both storeys</source><translation>traslación de ambas plantas</translation></message>
<message><source>sway of storey {0}</source><translation>traslación de la planta {0}</translation></message>
<message><source>sway of storeys {0}</source><translation>traslación de las plantas {0}</translation></message>
<message><source>sway of storeys {0}–{1}</source><translation>traslación de las plantas {0}–{1}</translation></message>
<message><source>sway of the frame</source><translation>traslación del pórtico</translation></message>
<message><source>sweep {0}</source><translation>barrido: {0}</translation></message>
<message><source>system</source><translation>sistema</translation></message>
<message><source>table of {0}</source><translation>tabla de {0}</translation></message>
<message><source>take each curved face of the limit state for its tangent plane, and hold only the modes that are listed</source><translation>toman cada cara curva del estado límite por su plano tangente, y solo incluyen los modos listados</translation></message>
<message><source>take each curved limit state for its tangent plane</source><translation>toman cada estado límite curvo por su plano tangente</translation></message>
<message><source>take each listed path for one plane, whichever element would fail first</source><translation>toman cada camino listado por un plano, falle primero el elemento que falle</translation></message>
<message><source>take each margin as flat, and let a capacity fall below zero</source><translation>toman cada margen como plano, y permiten capacidades negativas</translation></message>
<message><source>takes one value of each variable</source><translation>toma un solo valor de cada variable</translation></message>
<message><source>target</source><translation>objetivo</translation></message>
<message><source>target not reached</source><translation>objetivo no alcanzado</translation></message>
<message><source>target {0}</source><translation>objetivo {0}</translation></message>
<message><source>target β</source><translation>β objetivo</translation></message>
<message><source>target β = {0}</source><translation>β objetivo = {0}</translation></message>
<message><source>target β; the others are approximate</source><translation>β objetivo; los demás son aproximados</translation></message>
<message><source>targets of the codes</source><translation>objetivos de las normas</translation></message>
<message><source>temperature</source><translation>temperatura</translation></message>
<message><source>temperature difference</source><translation>diferencia de temperatura</translation></message>
<message><source>template</source><translation>plantilla</translation></message>
<message><source>tension</source><translation>tracción</translation></message>
<message><source>tension capacity</source><translation>capacidad a tracción</translation></message>
<message><source>test</source><translation>prueba</translation></message>
<message><source>tetrahedron</source><translation>tetraedro</translation></message>
<message><source>the Gumbel form of the pressure</source><translation>la forma Gumbel de la presión</translation></message>
<message><source>the Gumbel form of the product</source><translation>la forma Gumbel del producto</translation></message>
<message><source>the c.o.v., which the code leaves to local records</source><translation>el c.v., que el código deja a los registros locales</translation></message>
<message><source>the cell with a corner at ({0}, {1}, {2}) crosses itself</source><translation>la celda con un vértice en ({0}, {1}, {2}) se corta a sí misma</translation></message>
<message><source>the coordinate system {0} is defined twice</source><translation>el sistema de coordenadas {0} está definido dos veces</translation></message>
<message><source>the coordinate system {0} is not defined, or rests on itself</source><translation>el sistema de coordenadas {0} no está definido, o depende de sí mismo</translation></message>
<message><source>the coordinate system {0} lacks its third point</source><translation>al sistema de coordenadas {0} le falta el tercer punto</translation></message>
<message><source>the copies of {0}</source><translation>las copias de {0}</translation></message>
<message><source>the end of a path</source><translation>el final de un camino</translation></message>
<message><source>the error {0}</source><translation>el error {0}</translation></message>
<message><source>the figures, which are those commonly quoted</source><translation>las cifras, que son las habitualmente citadas</translation></message>
<message><source>the figures, which the JCSS code itself does not give</source><translation>las cifras, que el propio código JCSS no da</translation></message>
<message><source>the function '{0}' needs brackets round its argument</source><translation>la función «{0}» necesita su argumento entre paréntesis</translation></message>
<message><source>the function '{0}' takes one argument, not {1}</source><translation>la función «{0}» admite un argumento, no {1}</translation></message>
<message><source>the included file '{0}' is not there</source><translation>falta el archivo incluido «{0}»</translation></message>
<message><source>the instance {0} is defined twice</source><translation>la instancia {0} está definida dos veces</translation></message>
<message><source>the instance {0} is of the part '{1}', which is not defined</source><translation>la instancia {0} es de la pieza «{1}», que no está definida</translation></message>
<message><source>the intact structure</source><translation>la estructura intacta</translation></message>
<message><source>the likeliest values at failure; bars are deviations from the mean</source><translation>los valores más probables en el fallo; las barras son desviaciones respecto a la media</translation></message>
<message><source>the likeliest {0} of {1} modes</source><translation>los {0} más probables de {1} modos</translation></message>
<message><source>the limit state has no gradient at its start</source><translation>el estado límite no tiene gradiente en su inicio</translation></message>
<message><source>the load on node {0} needs its node</source><translation>la carga del nudo {0} necesita su nudo</translation></message>
<message><source>the lowest eigenvalue</source><translation>el menor autovalor</translation></message>
<message><source>the most correlated pair</source><translation>el par más correlacionado</translation></message>
<message><source>the number {0} is too large</source><translation>el número {0} es demasiado grande</translation></message>
<message><source>the one with {0} failed</source><translation>aquella en que ha fallado {0}</translation></message>
<message><source>the paths to these modes</source><translation>los caminos a estos modos</translation></message>
<message><source>the peak</source><translation>el máximo</translation></message>
<message><source>the points of an axis or a coordinate system coincide or lie on one line</source><translation>los puntos de un eje o de un sistema de coordenadas coinciden o están alineados</translation></message>
<message><source>the same stage as another branch</source><translation>la misma etapa que otra rama</translation></message>
<message><source>the self-weight</source><translation>el peso propio</translation></message>
<message><source>the share of the uncertainty; blue resists, green loads</source><translation>la parte de la incertidumbre; azul resiste, verde carga</translation></message>
<message><source>the squash load (no Wpl or no Mp)</source><translation>el axil plástico (sin Wpl o sin Mp)</translation></message>
<message><source>the structure</source><translation>la estructura</translation></message>
<message><source>the sway buckling length</source><translation>la longitud de pandeo traslacional</translation></message>
<message><source>the weak axis (no Iy or shape)</source><translation>el eje débil (sin Iy ni forma)</translation></message>
<message><source>the whole structure</source><translation>toda la estructura</translation></message>
<message><source>the {0}</source><translation>{0}</translation></message>
<message><source>their temperatures differ</source><translation>sus temperaturas difieren</translation></message>
<message><source>there is a deflection limit at {0}</source><translation>hay un límite de flecha en {0}</translation></message>
<message><source>there is a hinge at node {0}</source><translation>hay una articulación en el nudo {0}</translation></message>
<message><source>there is no function '{0}' (a product needs *, and the functions are {1})</source><translation>no existe la función «{0}» (un producto necesita *, y las funciones son {1})</translation></message>
<message><source>there is no function '{0}' (did you mean '{1}'?)</source><translation>no existe la función «{0}» (¿quiso decir «{1}»?)</translation></message>
<message><source>they differ in type, section, capacity or behaviour</source><translation>difieren en tipo, sección, capacidad o comportamiento</translation></message>
<message><source>thickness</source><translation>espesor</translation></message>
<message><source>this design</source><translation>este diseño</translation></message>
<message><source>this mechanism</source><translation>este mecanismo</translation></message>
<message><source>title</source><translation>título</translation></message>
<message><source>to</source><translation>a</translation></message>
<message><source>too close to tell</source><translation>demasiado justo</translation></message>
<message><source>too close to tell: target {0}</source><translation>demasiado justo: objetivo {0}</translation></message>
<message><source>too few samples</source><translation>pocas muestras</translation></message>
<message><source>too high</source><translation>demasiado alto</translation></message>
<message><source>too low</source><translation>demasiado bajo</translation></message>
<message><source>too many paths for an estimate: {0}</source><translation>demasiados caminos para estimar: {0}</translation></message>
<message><source>top chord</source><translation>cordón superior</translation></message>
<message><source>torsion</source><translation>torsión</translation></message>
<message><source>total</source><translation>total</translation></message>
<message><source>triangle</source><translation>triángulo</translation></message>
<message><source>truncated-normal</source><translation>normal truncada</translation></message>
<message><source>tube</source><translation>tubo</translation></message>
<message><source>turn about {0}</source><translation>girar alrededor de {0}</translation></message>
<message><source>two different variables</source><translation>dos variables distintas</translation></message>
<message><source>type</source><translation>tipo</translation></message>
<message><source>undefined</source><translation>indefinido</translation></message>
<message><source>unfinished</source><translation>inacabado</translation></message>
<message><source>uniform</source><translation>uniforme</translation></message>
<message><source>unit of the drawing</source><translation>unidad del dibujo</translation></message>
<message><source>unit of {0}</source><translation>unidad de {0}</translation></message>
<message><source>unit weight</source><translation>peso específico</translation></message>
<message><source>units</source><translation>unidades</translation></message>
<message><source>unlimited</source><translation>ilimitado</translation></message>
<message><source>unloads</source><translation>se descarga</translation></message>
<message><source>unsafe: leaves out {0}</source><translation>inseguro: omite {0}</translation></message>
<message><source>unstable {0}</source><translation>inestabilidad por {0}</translation></message>
<message><source>unzipping</source><translation>unzipping</translation></message>
<message><source>upper</source><translation>superior</translation></message>
<message><source>upper bound</source><translation>cota superior</translation></message>
<message><source>upper bound on Pf</source><translation>cota superior de Pf</translation></message>
<message><source>upper end</source><translation>extremo superior</translation></message>
<message><source>upper half</source><translation>mitad superior</translation></message>
<message><source>usual</source><translation>habitual</translation></message>
<message><source>value</source><translation>valor</translation></message>
<message><source>values</source><translation>valores</translation></message>
<message><source>variable</source><translation>variable</translation></message>
<message><source>variable to correlate</source><translation>variable que correlacionar</translation></message>
<message><source>variable to vary</source><translation>variable que variar</translation></message>
<message><source>variables</source><translation>variables</translation></message>
<message><source>variables in its limit states</source><translation>variables en sus estados límite</translation></message>
<message><source>variables in use, with their copies</source><translation>variables en uso, con sus copias</translation></message>
<message><source>variables to analyse</source><translation>variables que analizar</translation></message>
<message><source>wall</source><translation>pared</translation></message>
<message><source>was {0} before the last edit</source><translation>era {0} antes del último cambio</translation></message>
<message><source>was {0} before the last {1} edits</source><translation>era {0} antes de los últimos {1} cambios</translation></message>
<message><source>weak-axis buckling</source><translation>pandeo en el eje débil</translation></message>
<message><source>weaker {0}</source><translation>menos resistencia en {0}</translation></message>
<message><source>weibull</source><translation>Weibull</translation></message>
<message><source>weight</source><translation>peso</translation></message>
<message><source>what drives it</source><translation>qué influye</translation></message>
<message><source>whole structure</source><translation>toda la estructura</translation></message>
<message><source>width</source><translation>ancho</translation></message>
<message><source>with warnings</source><translation>con avisos</translation></message>
<message><source>within</source><translation>dentro</translation></message>
<message><source>within its limits</source><translation>dentro de sus límites</translation></message>
<message><source>within the groups' bounds</source><translation>dentro de los límites de los grupos</translation></message>
<message><source>without a type</source><translation>sin tipo</translation></message>
<message><source>without the evidence</source><translation>sin la evidencia</translation></message>
<message><source>working of the estimate</source><translation>desarrollo de la estimación</translation></message>
<message><source>year</source><translation>año</translation></message>
<message><source>years</source><translation>años</translation></message>
<message><source>years from the start</source><translation>años desde el inicio</translation></message>
<message><source>yield</source><translation>plastificación</translation></message>
<message><source>yield stress</source><translation>límite elástico</translation></message>
<message><source>yields</source><translation>plastifica</translation></message>
<message><source>{0}
class {1}</source><translation>{0}
clase {1}</translation></message>
<message><source>{0}
β = {1}. Click it to make it fail next.</source><translation>{0}
β = {1}. Haga clic para que falle a continuación.</translation></message>
<message><source>{0} (model-translated)</source><translation>{0} (traducido por un modelo de lenguaje)</translation></message>
<message><source>{0} (β = {1}, central load factor {2})</source><translation>{0} (β = {1}, factor de carga central {2})</translation></message>
<message><source>{0} = {1}, fixed</source><translation>{0} = {1}, fijo</translation></message>
<message><source>{0} A mechanism within {1} of the lowest mode's β is kept all the same.</source><translation>{0} Aun así se conserva un mecanismo a menos de {1} del menor β de los modos.</translation></message>
<message><source>{0} It is that of the model with the value found.</source><translation>{0} Es la del modelo con el valor hallado.</translation></message>
<message><source>{0} It is that of the new design, which is a local optimum.</source><translation>{0} Es la del nuevo diseño, que es un óptimo local.</translation></message>
<message><source>{0} It is {1} {2} across, and is added to the open drawing.</source><translation>{0} Mide {1} {2}, y se añade al dibujo abierto.</translation></message>
<message><source>{0} It is {1} {2} across.</source><translation>{0} Mide {1} {2}.</translation></message>
<message><source>{0} It leaves out {1}, so the real structure is less safe.</source><translation>{0} Omite {1}, así que la estructura real es menos segura.</translation></message>
<message><source>{0} Loads and strengths are set, so it can be run at once.</source><translation>{0} Las cargas y resistencias ya están definidas, así que puede calcularse ya.</translation></message>
<message><source>{0} One yield stress gives all of it the first beam's plastic moment.</source><translation>{0} Un único límite elástico da a todo el momento plástico de la primera viga.</translation></message>
<message><source>{0} accounts for {1} of the uncertainty in whether the system fails, to first order. Click for all.</source><translation>{0} explica, en primer orden, el {1} de la incertidumbre sobre el fallo del sistema. Haga clic para ver todas.</translation></message>
<message><source>{0} and rising</source><translation>{0} y subiendo</translation></message>
<message><source>{0} and {1}</source><translation>{0} y {1}</translation></message>
<message><source>{0} and {1} are correlated, so they must have the same period: each new value is independent of all that came before.</source><translation>{0} y {1} están correlacionadas, así que deben tener el mismo periodo: cada valor nuevo es independiente de los anteriores.</translation></message>
<message><source>{0} are {1}</source><translation>{0} son de tipo {1}</translation></message>
<message><source>{0} at node {1}</source><translation>{0} en el nudo {1}</translation></message>
<message><source>{0} bars</source><translation>{0} barras</translation></message>
<message><source>{0} beams</source><translation>{0} vigas</translation></message>
<message><source>{0} by {1} against {2}.</source><translation>{0} por {1} frente a {2}.</translation></message>
<message><source>{0} can move without straining any member; node {1} is free in {2}</source><translation>es posible un movimiento de {0} sin deformar ningún miembro; el nudo {1} está libre en {2}</translation></message>
<message><source>{0} can turn without straining any member; nothing holds the rotation of node {1} about {2}</source><translation>es posible un giro de {0} sin deformar ningún miembro; nada impide el giro del nudo {1} alrededor de {2}</translation></message>
<message><source>{0} can {1}</source><translation>es posible que {0} llegue a {1}</translation></message>
<message><source>{0} cells and {1} nodes.</source><translation>{0} celdas y {1} nudos.</translation></message>
<message><source>{0} cells were read as steel, as thick as the file says</source><translation>{0} celdas se leyeron como acero, con el espesor del archivo</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick</source><translation>{0} celdas se leyeron como acero de {1} {2} de espesor</translation></message>
<message><source>{0} cells were read as steel, {1} {2} thick where the file gives no thickness</source><translation>{0} celdas se leyeron como acero, de {1} {2} donde el archivo no da espesor</translation></message>
<message><source>{0} columns</source><translation>{0} pilares</translation></message>
<message><source>{0} copy</source><translation>{0} copia</translation></message>
<message><source>{0} does not state its unit of length; give it with --unit.</source><translation>{0} no indica su unidad de longitud; indíquela con --unit.</translation></message>
<message><source>{0} elements fail</source><translation>fallen {0} elementos</translation></message>
<message><source>{0} gets a mean of {1} and a deviation of {2}, which statistical uncertainty has widened by {3}. It matches Student's distribution at the median and at the design value, {4}, and is an approximation elsewhere: Student's 5% fractile is {5}.</source><translation>{0} recibe una media de {1} y una desviación de {2}, que la incertidumbre estadística ha ampliado un {3}. Coincide con la distribución de Student en la mediana y en el valor de diseño, {4}, y es aproximada en el resto: el fractil del 5% de Student es {5}.</translation></message>
<message><source>{0} give too little to screen for {1}.</source><translation>{0} no dan datos suficientes para revisar {1}.</translation></message>
<message><source>{0} has a quotation mark that is never closed.</source><translation>{0} tiene unas comillas sin cerrar.</translation></message>
<message><source>{0} has a value under no header.</source><translation>{0} tiene un valor sin encabezado.</translation></message>
<message><source>{0} has a value under no header; a number with a decimal comma needs quotes.</source><translation>{0} tiene un valor sin encabezado; un número con coma decimal necesita comillas.</translation></message>
<message><source>{0} has an unknown key '{1}'.</source><translation>{0} tiene una clave desconocida, «{1}».</translation></message>
<message><source>{0} has an unknown key '{1}'; did you mean '{2}'?</source><translation>{0} tiene una clave desconocida, «{1}»; ¿quiso decir «{2}»?</translation></message>
<message><source>{0} has format version {1}, which needs a newer StructRel.</source><translation>{0} tiene la versión de formato {1}, que requiere un StructRel más reciente.</translation></message>
<message><source>{0} has no header row that names the columns of a table, such as id, x, y for nodes.</source><translation>{0} no tiene una fila de encabezado con las columnas de una tabla, como id, x, y para los nudos.</translation></message>
<message><source>{0} has no lines on the layer '{1}', only on {2}.</source><translation>{0} no tiene líneas en la capa «{1}», solo en {2}.</translation></message>
<message><source>{0} has no value for '{1}'.</source><translation>{0} no tiene valor para «{1}».</translation></message>
<message><source>{0} has the column '{1}' twice.</source><translation>{0} tiene la columna «{1}» dos veces.</translation></message>
<message><source>{0} in test {1}</source><translation>{0} en la prueba {1}</translation></message>
<message><source>{0} in {1}</source><translation>{0} por {1}</translation></message>
<message><source>{0} is a DWG drawing; save it as DXF.</source><translation>{0} es un dibujo DWG; guárdelo como DXF.</translation></message>
<message><source>{0} is another kind of workbook, or has a password; save it as plain .xlsx or as CSV.</source><translation>{0} es otro tipo de libro, o tiene contraseña; guárdelo como .xlsx normal o como CSV.</translation></message>
<message><source>{0} is damaged or cut short.</source><translation>{0} está dañado o truncado.</translation></message>
<message><source>{0} is empty.</source><translation>{0} está vacío.</translation></message>
<message><source>{0} is larger than the limit of {1} MB.</source><translation>{0} supera el límite de {1} MB.</translation></message>
<message><source>{0} is lognormal, so every result must be positive.</source><translation>{0} es lognormal, así que cada resultado debe ser positivo.</translation></message>
<message><source>{0} is longer than the limit of {1} characters.</source><translation>{0} supera el límite de {1} caracteres.</translation></message>
<message><source>{0} is not a DXF drawing that can be read: {1}.</source><translation>{0} no es un dibujo DXF legible: {1}.</translation></message>
<message><source>{0} is not a StructRel model: it lacks "format": "{1}".</source><translation>{0} no es un modelo de StructRel: le falta "format": "{1}".</translation></message>
<message><source>{0} is not a lecturer's assignment, whose name ends in .assignment.</source><translation>{0} no es un enunciado del profesor, cuyo nombre termina en .assignment.</translation></message>
<message><source>{0} is not a mesh that can be read: {1}.</source><translation>{0} no es una malla legible: {1}.</translation></message>
<message><source>{0} is not a model file: it holds a number too long to read.</source><translation>{0} no es un archivo de modelo: contiene un número demasiado largo.</translation></message>
<message><source>{0} is not a model file: its brackets are too deep, past the limit of {1}.</source><translation>{0} no es un archivo de modelo: su anidamiento supera el límite de {1}.</translation></message>
<message><source>{0} is not a model file; import it, or make one of it with 'structrel convert'.</source><translation>{0} no es un archivo de modelo; impórtelo o conviértalo con «structrel convert».</translation></message>
<message><source>{0} is not a student's homework, whose name ends in .homework.</source><translation>{0} no es la tarea de un estudiante, cuyo nombre termina en .homework.</translation></message>
<message><source>{0} is not a workbook that can be read: {1}.</source><translation>{0} no es un libro legible: {1}.</translation></message>
<message><source>{0} is not text in a known encoding (see line {1}); save it as UTF-8.</source><translation>{0} no es texto en una codificación conocida (véase la línea {1}); guárdelo como UTF-8.</translation></message>
<message><source>{0} is not valid JSON: {1} at line {2}, column {3}.</source><translation>{0} no es JSON válido: {1} en la línea {2}, columna {3}.</translation></message>
<message><source>{0} is not valid TOML: {1}.</source><translation>{0} no es TOML válido: {1}.</translation></message>
<message><source>{0} is read-only; save a copy</source><translation>{0} es de solo lectura; guarde una copia</translation></message>
<message><source>{0} is {1}</source><translation>{0} es {1}</translation></message>
<message><source>{0} is {1}, {2} the limit of {3} × {4}, the likeliest path so far.</source><translation>{0} es {1}, {2} del límite de {3} × {4}, el camino más probable hasta ahora.</translation></message>
<message><source>{0} is {1}. Nothing is discarded until one path has reached its end.</source><translation>{0} es {1}. Nada se descarta hasta que un camino llega a su fin.</translation></message>
<message><source>{0} lacks '{1}'.</source><translation>{0} carece de «{1}».</translation></message>
<message><source>{0} lacks the answers to its questions.</source><translation>{0} carece de las respuestas a sus preguntas.</translation></message>
<message><source>{0} leads</source><translation>domina {0}</translation></message>
<message><source>{0} lines make {1} members and {2} nodes, in space. {3}</source><translation>{0} líneas dan {1} miembros y {2} nudos, en el espacio. {3}</translation></message>
<message><source>{0} lines make {1} members and {2} nodes. {3}</source><translation>{0} líneas dan {1} miembros y {2} nudos. {3}</translation></message>
<message><source>{0} loads</source><translation>{0} cargas</translation></message>
<message><source>{0} members</source><translation>{0} miembros</translation></message>
<message><source>{0} members and {1} nodes.</source><translation>{0} miembros y {1} nudos.</translation></message>
<message><source>{0} modes</source><translation>{0} modos</translation></message>
<message><source>{0} more</source><translation>{0} más</translation></message>
<message><source>{0} more paths</source><translation>{0} caminos más</translation></message>
<message><source>{0} needs "version": {1}.</source><translation>{0} necesita "version": {1}.</translation></message>
<message><source>{0} needs a ductile structure, but {1}; use the method collapse or unzipping.</source><translation>{0} requiere una estructura dúctil, pero {1}; use el método «Colapso» o «β-unzipping».</translation></message>
<message><source>{0} needs a number as 'nominal' beside its preset.</source><translation>{0} necesita un número como «nominal» junto a su valor típico.</translation></message>
<message><source>{0} needs two entries in '{1}'.</source><translation>{0} necesita dos valores en «{1}».</translation></message>
<message><source>{0} nodes</source><translation>{0} nudos</translation></message>
<message><source>{0} nodes · each β is that step's own · a line's width is its share of Pf</source><translation>{0} nodos · cada β es el de su paso · el grosor indica su parte de Pf</translation></message>
<message><source>{0} number {1}</source><translation>{0} n.º {1}</translation></message>
<message><source>{0} of Pf</source><translation>{0} de Pf</translation></message>
<message><source>{0} of their sum ends in a mechanism that would turn a yielded element back: the thesis counts it, but the structure stands.</source><translation>El {0} de su suma acaba en un mecanismo que invertiría un elemento plastificado: la tesis lo cuenta, pero la estructura resiste.</translation></message>
<message><source>{0} of {1}</source><translation>{0} de {1}</translation></message>
<message><source>{0} of {1} answered. Saved in {2}</source><translation>{0} de {1} respondidas. Guardado en {2}</translation></message>
<message><source>{0} of {1} modes</source><translation>{0} de {1} modos</translation></message>
<message><source>{0} of {1} samples failed</source><translation>fallaron {0} de {1} muestras</translation></message>
<message><source>{0} or {1}</source><translation>{0} o {1}</translation></message>
<message><source>{0} paths reach their end; branches with a probability of {1} are unexplored.</source><translation>{0} caminos llegan a su fin; quedan sin explorar ramas con una probabilidad de {1}.</translation></message>
<message><source>{0} results: mean {1}, deviation {2}. Every fit has these moments; the likeliest is on top. Few results say little about the tails.</source><translation>{0} resultados: media {1}, desviación típica {2}. Todos los ajustes tienen estos momentos; el más verosímil va primero. Pocos resultados dicen poco de las colas.</translation></message>
<message><source>{0} shells</source><translation>{0} láminas</translation></message>
<message><source>{0} shows no straight lines in its model space. {1}</source><translation>{0} no muestra líneas rectas en su espacio modelo. {1}</translation></message>
<message><source>{0} spans more cells than the limit of {1}; clear what lies far from its tables.</source><translation>{0} supera el límite de {1} celdas; borre lo que esté lejos de sus tablas.</translation></message>
<message><source>{0} takes neither periods nor evidence: clear them, and give each load the distribution of its maximum over the reference period.</source><translation>{0} no admite periodos ni evidencia: bórrelos y dé a cada carga la distribución de su máximo en el periodo de referencia.</translation></message>
<message><source>{0} times {1}</source><translation>{1} en un factor de {0}</translation></message>
<message><source>{0} under {1}</source><translation>{0} bajo {1}</translation></message>
<message><source>{0} unpacks to more than the limit of {1} MB.</source><translation>{0} supera, descomprimido, el límite de {1} MB.</translation></message>
<message><source>{0} uses the variable '{1}', which is not defined.</source><translation>{0} usa la variable «{1}», que no está definida.</translation></message>
<message><source>{0} uses {1} where a plain value with a positive mean is needed.</source><translation>{0} usa {1} donde hace falta un valor simple de media positiva.</translation></message>
<message><source>{0} variables</source><translation>{0} variables</translation></message>
<message><source>{0} vertices and {1} faces are announced, but {2} lines follow</source><translation>se anuncian {0} vértices y {1} caras, pero siguen {2} líneas</translation></message>
<message><source>{0} warnings</source><translation>{0} avisos</translation></message>
<message><source>{0} was read as {1}.</source><translation>{0} se leyó como {1}.</translation></message>
<message><source>{0} years</source><translation>{0} años</translation></message>
<message><source>{0} {1} of {2}</source><translation>{0} {1} de {2}</translation></message>
<message><source>{0} · {1} of {2}</source><translation>{0} · {1} de {2}</translation></message>
<message><source>{0}, after {1}</source><translation>{0}, tras {1}</translation></message>
<message><source>{0}, at its budget</source><translation>{0}, presupuesto agotado</translation></message>
<message><source>{0}, but {1}</source><translation>{0}, pero {1}</translation></message>
<message><source>{0}, c.o.v. {1}</source><translation>{0}, c.v. {1}</translation></message>
<message><source>{0}, collapse: {1}.</source><translation>{0}, colapso: {1}.</translation></message>
<message><source>{0}, coloured by where it dissipates energy.</source><translation>{0}, con colores según dónde disipa energía.</translation></message>
<message><source>{0}, first-order</source><translation>{0}, primer orden</translation></message>
<message><source>{0}, in {1} and {2}</source><translation>{0}, en {1} y {2}</translation></message>
<message><source>{0}, mean {1} × nominal = {2}, c.o.v. {3}; {4}</source><translation>{0}, media {1} × nominal = {2}, c.v. {3}; {4}</translation></message>
<message><source>{0}, not {1}.</source><translation>{0}, no {1}.</translation></message>
<message><source>{0}, or of a formula below zero</source><translation>{0}, o de una fórmula negativa</translation></message>
<message><source>{0}, part {1}</source><translation>{0}, parte {1}</translation></message>
<message><source>{0}, point {1}</source><translation>{0}, punto {1}</translation></message>
<message><source>{0}, row {1}</source><translation>{0}, fila {1}</translation></message>
<message><source>{0}, shakedown</source><translation>{0}, adaptación</translation></message>
<message><source>{0}, sheet {1}</source><translation>{0}, hoja {1}</translation></message>
<message><source>{0}, so the bound is not proved.</source><translation>{0}, así que la cota no está demostrada.</translation></message>
<message><source>{0}, step {1}</source><translation>{0}, paso {1}</translation></message>
<message><source>{0}, strengths at their means</source><translation>{0}, resistencias en sus medias</translation></message>
<message><source>{0}, then {1}</source><translation>{0}, luego {1}</translation></message>
<message><source>{0}, to first order: {1}.</source><translation>{0}, en primer orden: {1}.</translation></message>
<message><source>{0}, variant {1}</source><translation>{0}, variante {1}</translation></message>
<message><source>{0}, with a hinge at {1}</source><translation>{0}, con rótula en {1}</translation></message>
<message><source>{0}, with nothing yielding</source><translation>{0}, sin plastificación</translation></message>
<message><source>{0}, with {1}</source><translation>{0}, con {1}</translation></message>
<message><source>{0}, with {1} hinges</source><translation>{0}, con {1} rótulas</translation></message>
<message><source>{0}, without {1}</source><translation>{0}, sin {1}</translation></message>
<message><source>{0}, {1} leading</source><translation>{0}, domina {1}</translation></message>
<message><source>{0}, {1} limit analyses</source><translation>{0}, {1} análisis límite</translation></message>
<message><source>{0}, {1} of the intact one</source><translation>{0}, el {1} del de la intacta</translation></message>
<message><source>{0}. {1}
β {2}, {3} of Pf</source><translation>{0}. {1}
β {2}, {3} de Pf</translation></message>
<message><source>{0}: '{1}' holds {2}.</source><translation>{0}: «{1}» contiene {2}.</translation></message>
<message><source>{0}: '{1}' is none of the model's {2}, and a new one needs the column '{3}'.</source><translation>{0}: «{1}» no figura en {2} del modelo, y una entrada nueva necesita la columna «{3}».</translation></message>
<message><source>{0}: '{1}' is there already, in row {2}.</source><translation>{0}: «{1}» ya está en la fila {2}.</translation></message>
<message><source>{0}: Sheets that are hidden or have no known header were left out: {1}.</source><translation>{0}: Se omitieron las hojas ocultas o sin encabezado conocido: {1}.</translation></message>
<message><source>{0}: a table of {1} has no column '{2}'{3}</source><translation>{0}: una tabla de {1} no tiene la columna «{2}»{3}</translation></message>
<message><source>{0}: collapse</source><translation>{0}: colapso</translation></message>
<message><source>{0}: not possible</source><translation>{0}: no es posible</translation></message>
<message><source>{0}: their union has β = {1}</source><translation>{0}: su unión tiene β = {1}</translation></message>
<message><source>{0}: with that, the structure is all but sure to fail.</source><translation>{0}: con ello, el fallo de la estructura es casi seguro.</translation></message>
<message><source>{0}: with that, β would be about {1}.</source><translation>{0}: con ello, β sería de unos {1}.</translation></message>
<message><source>{0}: β {1}, a probability of {2}.</source><translation>{0}: β {1}, una probabilidad de {2}.</translation></message>
<message><source>{0}: β {1}, a probability of {2}; with overlaps divided, {3} of Pf.</source><translation>{0}: β {1}, una probabilidad de {2}; repartidos los solapes, el {3} de Pf.</translation></message>
<message><source>{0}; equal to the checked Pf within its error</source><translation>{0}; igual a la Pf verificada dentro de su error</translation></message>
<message><source>{0}; it needs supports and loads.</source><translation>{0}; faltan apoyos y cargas.</translation></message>
<message><source>{0}; so no bound on the true Pf</source><translation>{0}; por tanto no acota la Pf real</translation></message>
<message><source>{0}nd {1}</source><translation>{1} n.º {0}</translation></message>
<message><source>{0}rd {1}</source><translation>{1} n.º {0}</translation></message>
<message><source>{0}st {1}</source><translation>{1} n.º {0}</translation></message>
<message><source>{0}th {1}</source><translation>{1} n.º {0}</translation></message>
<message><source>× capacity</source><translation>× capacidad</translation></message>
<message><source>× elastic</source><translation>× elástica</translation></message>
<message><source>× variable</source><translation>× variable</translation></message>
<message><source>ΔK = Y S √(πa).</source><translation>ΔK = Y S √(πa).</translation></message>
<message><source>β = 1.51, 1.93 and 2.70 for its modes</source><translation>β = 1.51, 1.93 y 2.70 para sus modos</translation></message>
<message><source>β = 2.71, 2.88 and 3.44 for its modes</source><translation>β = 2.71, 2.88 y 3.44 para sus modos</translation></message>
<message><source>β = 3.08, 3.24 and 3.46 for its modes</source><translation>β = 3.08, 3.24 y 3.46 para sus modos</translation></message>
<message><source>β = 4.19 at mechanism level</source><translation>β = 4.19 a nivel de mecanismo</translation></message>
<message><source>β = {0}</source><translation>β = {0}</translation></message>
<message><source>β = {0} at level {1}</source><translation>β = {0} en el nivel {1}</translation></message>
<message><source>β = {0} at {1}</source><translation>β = {0} en {1}</translation></message>
<message><source>β between 1.15 and 1.36</source><translation>β entre 1.15 y 1.36</translation></message>
<message><source>β is insensitive to the scatter of the bow</source><translation>β es insensible a la dispersión de la curvatura</translation></message>
<message><source>β jumps past the target near this {0}, and comes no nearer to it than {1}.</source><translation>β salta el objetivo cerca de este valor ({0}), y no se le acerca más que {1}.</translation></message>
<message><source>β over the years</source><translation>β con los años</translation></message>
<message><source>β without it</source><translation>β sin él</translation></message>
<message><source>β-unzipping</source><translation>β-unzipping</translation></message>
<message><source>μ, untruncated</source><translation>μ, sin truncar</translation></message>
<message><source>ρ of copies</source><translation>ρ de copias</translation></message>
<message><source>σ, untruncated</source><translation>σ, sin truncar</translation></message>
<message><source>ψ₀: a load's design value where another load leads, over that where it leads itself</source><translation>ψ₀: el valor de diseño de una carga cuando domina otra, dividido por el que tiene cuando domina ella</translation></message>
<message><source>… ({0} more terms)</source><translation>… ({0} términos más)</translation></message>
<message><source>… and {0} more</source><translation>… y {0} más</translation></message>
<message><source>… and {0} more modes.</source><translation>… y {0} modos más.</translation></message>
<message><source>… and {0} more.</source><translation>… y {0} más.</translation></message>
<message><source>… and {0} more; the export to Excel has them all.</source><translation>… y {0} más; la exportación a Excel los contiene todos.</translation></message>
<message><source>… less member {0}</source><translation>… sin el miembro {0}</translation></message>
<message><source>… less member {0}: collapse</source><translation>… sin el miembro {0}: colapso</translation></message>
<message><source>← → step   ↑ ↓ branch   1 2 3 4 views   F5 run   Esc leaves</source><translation>← → paso   ↑ ↓ rama   1 2 3 4 vistas   F5 calcular   Esc sale</translation></message>
<message><source>∂β/∂deviation</source><translation>∂β/∂desviación</translation></message>
<message><source>∂β/∂mean</source><translation>∂β/∂media</translation></message>
</context></TS>