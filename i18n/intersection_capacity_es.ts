<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
 <context>
  <name>IntersectionCapacity</name>
  <message>
   <location filename="../engines/command_line.py" />
   <source>The output would replace {layer}, which is the input. Choose another name.</source>
   <translation>La salida reemplazaría a {layer}, que es la entrada. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../engines/command_line.py" />
   <source>{file} holds no intersections.</source>
   <translation>{file} no contiene intersecciones.</translation>
  </message>
  <message>
   <location filename="../engines/command_line.py" />
   <source>No intersection has a result. {reason}</source>
   <translation>Ninguna intersección tiene resultado. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/command_line.py" />
   <source>Enter a number from {low} to {high}.</source>
   <translation>Escriba un número entre {low} y {high}.</translation>
  </message>
  <message>
   <location filename="../engines/command_line.py" />
   <source>{field} is {value}. {cure}</source>
   <translation>{field} es {value}. {cure}</translation>
  </message>
  <message>
   <location filename="../engines/command_line.py" />
   <source>No peak hour was found. {reason}</source>
   <translation>No se encontró ninguna hora pico. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/common/files.py" />
   <source>{file} is in use. Close it, or choose another name.</source>
   <translation>{file} está en uso. Ciérrelo, o elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../engines/common/files.py" />
   <source>{path} could not be written: {cause}. Close it in other programs, or choose another place.</source>
   <translation>No se pudo escribir {path}: {cause}. Ciérrelo en otros programas, o elija otro lugar.</translation>
  </message>
  <message>
   <location filename="../engines/common/optional_packages.py" />
   <source>Install it with: python -m pip install {package}</source>
   <translation>Instálelo con: python -m pip install {package}</translation>
  </message>
  <message>
   <location filename="../engines/common/optional_packages.py" />
   <source>Run the OSGeo4W Setup and select python3-{package}.</source>
   <translation>Ejecute OSGeo4W Setup y seleccione python3-{package}.</translation>
  </message>
  <message>
   <location filename="../engines/common/optional_packages.py" />
   <source>In a terminal, run QGIS's own Python with: -m pip install {package}</source>
   <translation>En una terminal, ejecute el Python de QGIS con: -m pip install {package}</translation>
  </message>
  <message>
   <location filename="../engines/common/optional_packages.py" />
   <source>Install it from your system's packages: sudo apt install python3-{package}</source>
   <translation>Instálelo desde los paquetes del sistema: sudo apt install python3-{package}</translation>
  </message>
  <message>
   <location filename="../engines/common/optional_packages.py" />
   <source>This needs the Python package {package}, which is not installed.</source>
   <translation>Esto necesita el paquete de Python {package}, que no está instalado.</translation>
  </message>
  <message>
   <location filename="../engines/common/progress.py" />
   <source>Canceled. Nothing was changed.</source>
   <translation>Cancelado. No se cambió nada.</translation>
  </message>
  <message>
   <location filename="../engines/common/units.py" />
   <source>pc/h</source>
   <translation>vl/h</translation>
  </message>
  <message>
   <location filename="../engines/common/units.py" />
   <source>veh/day</source>
   <translation>veh/día</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>Intervals are missing: {times}.</source>
   <translation>Faltan intervalos: {times}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>There is no data at all for {movements}.</source>
   <translation>No hay ningún dato de {movements}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>There is no data for {movements}: {times}.</source>
   <translation>No hay datos de {movements}: {times}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>{approach} has no vehicles in {times}, so its counter may have failed.</source>
   <translation>{approach} se queda sin tráfico: no tiene vehículos en {times}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>The count's streets fit the intersection's better if it is rotated by {degrees}°.</source>
   <translation>Las calles del aforo encajan mejor con las de la intersección si se gira {degrees}°.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>These counts are far above their neighbors or any real flow, and peak hours leave them out: {spikes}.</source>
   <translation>Estos aforos superan con mucho a sus vecinos o a cualquier flujo real, y las horas pico los omiten: {spikes}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>These days have under half the traffic of the others, through a holiday or a faulty counter: {days}.</source>
   <translation>Estos días tienen menos de la mitad del tránsito de los demás, por un feriado o un contador defectuoso: {days}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>No movement's count ever decreases, so these may be running totals.</source>
   <translation>Ningún movimiento baja nunca, así que pueden ser totales acumulados.</translation>
  </message>
  <message>
   <location filename="../engines/counts/checks.py" />
   <source>{items} and {count} more</source>
   <translation>{items} y {count} más</translation>
  </message>
  <message>
   <location filename="../engines/counts/count.py" />
   <source>Site {id}</source>
   <translation>Sitio {id}</translation>
  </message>
  <message>
   <location filename="../engines/counts/count.py" />
   <source>day {number}</source>
   <translation>día {number}</translation>
  </message>
  <message>
   <location filename="../engines/counts/count.py" />
   <source>no date</source>
   <translation>sin fecha</translation>
  </message>
  <message>
   <location filename="../engines/counts/matching.py" />
   <source>Matched by id.</source>
   <translation>Asociado por id.</translation>
  </message>
  <message>
   <location filename="../engines/counts/matching.py" />
   <source>Matched by coordinates.</source>
   <translation>Asociado por coordenadas.</translation>
  </message>
  <message>
   <location filename="../engines/counts/matching.py" />
   <source>Matched by street names.</source>
   <translation>Asociado por nombres de calle.</translation>
  </message>
  <message>
   <location filename="../engines/counts/matching.py" />
   <source>Several intersections fit: {intersections}.</source>
   <translation>Encajan varias intersecciones: {intersections}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/matching.py" />
   <source>No intersection has its id, its position or its streets.</source>
   <translation>Ninguna intersección tiene su id, su posición ni sus calles.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peak_options.py" />
   <source>{value} is not a day. Write dates as 2025-11-18, or weekdays as Tue Wed Thu.</source>
   <translation>{value} no es un día. Escriba las fechas como 2025-11-18, o los días de la semana como Tue Wed Thu.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peak_options.py" />
   <source>The {period} window is {value}. Give an hour or more of one day, such as 06:00-10:00.</source>
   <translation>La franja {period} es {value}. Indique una hora o más de un mismo día, como 06:00-10:00.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>None of the chosen days was counted.</source>
   <translation>No se aforó ninguno de los días elegidos.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>These days run far below the others and were left out of the average: {days}.</source>
   <translation>Estos días quedan muy por debajo de los demás y se omitieron del promedio: {days}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>These days have gaps and were left out of the average: {days}.</source>
   <translation>Fuera del promedio por sus huecos: {days}.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>Hours with missing data (first at {time}) were skipped, so the true peak may be higher.</source>
   <translation>Se saltaron horas con datos incompletos (la primera a las {time}), así que el pico real puede ser mayor.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>The count has approach totals and no turns, so it serves only for warrants.</source>
   <translation>El aforo tiene totales por acceso y no tiene giros, así que solo sirve para las justificaciones.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>No {period} peak hour: no vehicles were counted.</source>
   <translation>Sin hora pico {period}: no se contó ningún vehículo.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>No {period} peak hour: it needs 60 minutes without a gap, and {window} has {minutes} minutes with full data.</source>
   <translation>Sin hora pico {period}: hacen falta 60 minutos sin huecos, y {window} tiene {minutes} minutos con datos completos.</translation>
  </message>
  <message>
   <location filename="../engines/counts/peaks.py" />
   <source>No {period} hour was counted at every intersection.</source>
   <translation>Ninguna hora {period} se aforó en todas las intersecciones.</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>Table</source>
   <translation>Tabla</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>Figure</source>
   <translation>Figura</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>[For the engineer: {task}]</source>
   <translation>[Para el ingeniero: {task}]</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>{most} and {last}</source>
   <translation>{most} y {last}</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>{most} through {last}</source>
   <translation>{most} a la {last}</translation>
  </message>
  <message>
   <location filename="../engines/documents/document.py" />
   <source>{title} ({number} of {count})</source>
   <translation>{title} ({number} de {count})</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Check</source>
   <translation>Revisión</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Finding</source>
   <translation>Conclusión</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>resolve these items, or accept each with a remark in Check Study.</source>
   <translation>resuelva estos puntos, o acepte cada uno con una observación en Revisar el estudio.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Items that remain</source>
   <translation>Puntos pendientes</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Remark</source>
   <translation>Observación</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Items that were accepted</source>
   <translation>Puntos aceptados</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Shaded cells govern the result.</source>
   <translation>Las celdas sombreadas determinan el resultado.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Traffic keeps left: in the labels, “left” is the turn across traffic.</source>
   <translation>Se circula por la izquierda: en los rótulos, «izquierda» es el giro que cruza el tránsito opuesto.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Factors of 1 and some intermediate lines are in the full worksheet.</source>
   <translation>Los factores de 1 y algunas líneas intermedias están en la memoria de cálculo completa.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Parameter</source>
   <translation>Parámetro</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Value</source>
   <translation>Valor</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>From</source>
   <translation>Origen</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Parameters used</source>
   <translation>Parámetros usados</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>No result</source>
   <translation>Sin resultado</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>no capacity</source>
   <translation>sin capacidad</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>LOS {letter}</source>
   <translation>NS {letter}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/appendices.py" />
   <source>Cycle</source>
   <translation>Ciclo</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Dates of the counts: {days}.</source>
   <translation>Fechas de los aforos: {days}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Level of service, existing</source>
   <translation>Nivel de servicio, situación actual</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>The trips and rates of the other projects are in {them}.</source>
   <translation>Los viajes y las tasas de los otros proyectos están en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>give the source of the growth rate, and name any approved projects.</source>
   <translation>indique la fuente de la tasa de crecimiento y nombre los proyectos aprobados.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Level of service, background</source>
   <translation>Nivel de servicio, sin proyecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Level of service with the project</source>
   <translation>Nivel de servicio con el proyecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>The measures do not change the results of the other intersections.</source>
   <translation>Las medidas no cambian los resultados de las demás intersecciones.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>The results are in {them}.</source>
   <translation>Los resultados están en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>{it} compares them with the criteria.</source>
   <translation>La {it} los compara con los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Lanes and control are shown in {them}.</source>
   <translation>Los carriles y el control se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>The added trips are shown in {them}.</source>
   <translation>Los viajes añadidos se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>Peak-hour volumes are shown in {them}.</source>
   <translation>Los volúmenes de hora pico se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>The level of service is mapped in {them}.</source>
   <translation>El nivel de servicio se representa en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>In {name}, the volumes of {parent} grow by a factor of {factor} ({growth}).</source>
   <translation>En {name}, los volúmenes de {parent} crecen por un factor de {factor} ({growth}).</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>In {name}, some intersections have a growth of their own.</source>
   <translation>En {name}, algunas intersecciones tienen un crecimiento propio.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>{name} includes the trips of {projects}.</source>
   <translation>{name} incluye los viajes de {projects}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/conditions.py" />
   <source>{name} includes the trips of other projects.</source>
   <translation>{name} incluye los viajes de otros proyectos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/corridors.py" />
   <source>Travel speeds and their levels of service are in {them}.</source>
   <translation>Las velocidades de viaje y sus niveles de servicio están en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/corridors.py" />
   <source>Greens, bands and queues over time are shown in {them}.</source>
   <translation>Los verdes, las bandas y las colas a lo largo del tiempo se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>{count} more</source>
   <translation>{count} más</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>every intersection</source>
   <translation>todas las intersecciones</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>intersections {ids}</source>
   <translation>las intersecciones {ids}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>the {peak} peak hour</source>
   <translation>la hora pico {peak}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>the {peaks} peak hours</source>
   <translation>las horas pico {peaks}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>{count} more intersections.</source>
   <translation>{count} intersecciones más.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Under {name} conditions, {count} intersections do not meet the criteria:</source>
   <translation>En el escenario {name}, {count} intersecciones no cumplen los criterios:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Under {name} conditions, one intersection does not meet the criteria:</source>
   <translation>En el escenario {name}, una intersección no cumple los criterios:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Under {name} conditions, every result meets the criteria.</source>
   <translation>En el escenario {name}, todos los resultados cumplen los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Under {name} conditions, every intersection meets the criteria.</source>
   <translation>En el escenario {name}, todas las intersecciones cumplen los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Under {name} conditions, there is no result for {list}.</source>
   <translation>En el escenario {name}, no hay resultado para {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Compared with {baseline}, {name} has a significant impact at {list}.</source>
   <translation>Frente a {baseline}, {name} tiene un impacto significativo en {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>Compared with {baseline}, no significant impact was found in {name}.</source>
   <translation>Frente a {baseline}, no se halló ningún impacto significativo en {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>It also has one at {list}.</source>
   <translation>También lo tiene en {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>The impact cannot be determined at {list}.</source>
   <translation>El impacto no puede determinarse en {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>{what} in {peaks}</source>
   <translation>{what} en {peaks}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/findings.py" />
   <source>{figure}; short on {places}</source>
   <translation>{figure}; no cumple en {places}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/mitigation.py" />
   <source>{it} lists the measures that were tested.</source>
   <translation>La {it} enumera las medidas que se probaron.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/mitigation.py" />
   <source>confirm that each measure can be built, and say by whom and when.</source>
   <translation>confirme que cada medida puede construirse, e indique quién lo hará y cuándo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/mitigation.py" />
   <source>Level of service with mitigation</source>
   <translation>Nivel de servicio con mitigación</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/mitigation.py" />
   <source>no scenario has mitigation. Propose it, or say why none is needed.</source>
   <translation>ningún escenario tiene mitigación. Propóngala, o explique por qué no hace falta.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/mitigation.py" />
   <source>{it} gives the project's share of the traffic in {name}.</source>
   <translation>La {it} da la parte del tránsito que corresponde al proyecto en {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>The level of service (LOS) is summarized in {them}.</source>
   <translation>El nivel de servicio (NS) se resume en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>state your recommendation.</source>
   <translation>exponga su recomendación.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>describe the project, its access and its opening year.</source>
   <translation>describa el proyecto, sus accesos y su año de apertura.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{it} lists the intersections that were studied.</source>
   <translation>La {it} enumera las intersecciones estudiadas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{it} shows where they are.</source>
   <translation>La {it} muestra dónde están.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>describe the streets, and the service for transit, walking and cycling.</source>
   <translation>describa las calles y el servicio para el transporte público, los peatones y los ciclistas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Capacity and level of service (LOS) were computed with {software}, by {methods}. {table} gives the limits of each letter.</source>
   <translation>La capacidad y el nivel de servicio se calcularon con {software}, por {methods}. La {table} presenta los límites de cada letra.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{it} says how each scenario is made.</source>
   <translation>La {it} indica cómo se compone cada escenario.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>These assumptions can move the results:</source>
   <translation>Estos supuestos pueden cambiar los resultados:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>confirm the methods and the criteria with the reviewing agency.</source>
   <translation>confirme los métodos y los criterios con la autoridad revisora.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>state your conclusions and recommendations, then sign and seal the study.</source>
   <translation>exponga sus conclusiones y recomendaciones; luego firme y selle el estudio.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{count} intersections</source>
   <translation>{count} intersecciones</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>This study analyzes {subject}.</source>
   <translation>Este estudio analiza {subject}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>This study analyzes {subject}, under {names} conditions.</source>
   <translation>Este estudio analiza {subject}, en los escenarios {names}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{name} consists of {uses}.</source>
   <translation>{name} consta de {uses}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{name} replaces {uses}.</source>
   <translation>{name} sustituye a {uses}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>The access to {name} is at {list}.</source>
   <translation>El acceso a {name} está en {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>{name} includes these measures:</source>
   <translation>{name} incluye estas medidas:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Control</source>
   <translation>Control</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Method</source>
   <translation>Método</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Study intersections</source>
   <translation>Intersecciones estudiadas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Measure</source>
   <translation>Medida</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>LOS</source>
   <translation>NS</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Limits of the levels of service</source>
   <translation>Límites de los niveles de servicio</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>No signal timing was given for {list}. The program proposed a timing for each case, so the results may be better than those of the timing in the field.</source>
   <translation>No se dieron tiempos de semáforo para {list}. El programa propuso tiempos para cada caso, por lo que los resultados pueden ser mejores que con los tiempos de campo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Favorable progression is assumed for the coordinated movements at {list}. It lowers their delay.</source>
   <translation>Se supone una progresión favorable para los movimientos coordinados de {list}. Eso reduce su demora.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Arrivals at {list} were computed from the signals upstream.</source>
   <translation>Las llegadas a {list} se calcularon a partir de los semáforos anteriores.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>Some inputs of {list} were guessed from road data, and are not confirmed.</source>
   <translation>Algunos datos de {list} se dedujeron de la red vial y no están confirmados.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/opening.py" />
   <source>No peak hour factor was given for {list}, so the method's default applies.</source>
   <translation>No se dio un factor de hora pico para {list}, por lo que rige el valor predeterminado del método.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Executive summary</source>
   <translation>Resumen ejecutivo</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Project and study area</source>
   <translation>Proyecto y área de estudio</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Study area</source>
   <translation>Área de estudio</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Methods and criteria</source>
   <translation>Métodos y criterios</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Existing conditions</source>
   <translation>Situación actual</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Background traffic</source>
   <translation>Tránsito sin proyecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Future conditions</source>
   <translation>Situación futura</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Trip generation and distribution</source>
   <translation>Generación y distribución de viajes</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Build conditions</source>
   <translation>Situación con proyecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Queues</source>
   <translation>Colas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Corridors</source>
   <translation>Corredores</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Warrants</source>
   <translation>Criterios</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Mitigation and fair share</source>
   <translation>Mitigación y aporte proporcional</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Conclusions</source>
   <translation>Conclusiones</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Count summaries</source>
   <translation>Resúmenes de aforos</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Warrant sheets</source>
   <translation>Hojas de criterios</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Study check</source>
   <translation>Revisión del estudio</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Inputs and notes</source>
   <translation>Datos y notas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>The report has no section {name}. Choose among: {choices}.</source>
   <translation>El informe no tiene la sección {name}. Elija entre: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Appendix {letter}. {title}</source>
   <translation>Anexo {letter}. {title}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Worksheets</source>
   <translation>Memorias de cálculo</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>The report would be empty. Switch on a section or the worksheets.</source>
   <translation>El informe quedaría vacío. Active una sección o las memorias de cálculo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Traffic impact study</source>
   <translation>Estudio de impacto vial</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Capacity analysis</source>
   <translation>Análisis de capacidad</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>no intersection has a result in {peaks}, so the report leaves that out. Enter its volumes if it belongs in the study.</source>
   <translation>ninguna intersección tiene resultado en {peaks}, por lo que el informe lo omite. Ingrese sus volúmenes si forma parte del estudio.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Contents</source>
   <translation>Contenido</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Tables</source>
   <translation>Tablas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/outline.py" />
   <source>Figures</source>
   <translation>Figuras</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>{table} compares queues with their storage, and with the distance to the next intersection, where those are known.</source>
   <translation>La {table} compara las colas con su almacenamiento y con la distancia a la intersección siguiente, donde se conocen.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>These 95th-percentile queues do not fit:</source>
   <translation>Estas colas del percentil 95 no caben:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>say whether these queues block other traffic.</source>
   <translation>indique si estas colas bloquean otro tránsito.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>No queue is longer than a known storage or link.</source>
   <translation>Ninguna cola excede un almacenamiento o un tramo conocido.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>No storage or link length is known.</source>
   <translation>No se conoce ninguna longitud de almacenamiento ni de tramo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>These queues do not fit, and were not too long in the baseline:</source>
   <translation>Estas colas no caben, y no eran demasiado largas en el escenario de referencia:</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>At {list}, some queues are too long both with the project and without it.</source>
   <translation>En {list}, algunas colas son demasiado largas tanto con el proyecto como sin él.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>every scenario</source>
   <translation>todos los escenarios</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>The storage is too short for {lanes} in {names}.</source>
   <translation>El almacenamiento es demasiado corto para {lanes} en {names}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/queues.py" />
   <source>{lanes} traffic backs up past the next intersection in {names}.</source>
   <translation>La cola de {lanes} rebasa la intersección anterior en {names}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>{total} in the {period} peak hour ({entering} in, {exiting} out)</source>
   <translation>{total} en la hora pico {period} ({entering} entran, {exiting} salen)</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>The net new trips of {name} are {trips}.</source>
   <translation>Los viajes nuevos netos de {name} son {trips}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>{it} gives the trips of {name}.</source>
   <translation>La {it} da los viajes de {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>{it} gives their rates.</source>
   <translation>La {it} da sus tasas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>{it} says where they come from and go to.</source>
   <translation>La {it} indica de dónde vienen y adónde van.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>{it} shows that distribution.</source>
   <translation>La {it} muestra esa distribución.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>Pass-by trips, {name}</source>
   <translation>Viajes de paso, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>The pass-by trips are shown in {them}.</source>
   <translation>Los viajes de paso se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>Net new site trips, {name}</source>
   <translation>Viajes nuevos netos del proyecto, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>The new trips on each movement are shown in {them}.</source>
   <translation>Los viajes nuevos de cada movimiento se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>The trips that {name} adds are shown in {them}.</source>
   <translation>Los viajes que añade {name} se muestran en la {them}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>justify the rates, the reductions and the distribution.</source>
   <translation>justifique las tasas, las reducciones y la distribución.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>Trips of other projects, {name}</source>
   <translation>Viajes de otros proyectos, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>Trips entered by movement, {name}</source>
   <translation>Viajes ingresados por movimiento, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/site_trips.py" />
   <source>give the source of the trips of {name}.</source>
   <translation>indique la fuente de los viajes de {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>{table} tests the MUTCD's volume warrants where there are stop signs. Meeting a warrant does not by itself require a signal or a stop.</source>
   <translation>La {table} evalúa los criterios de volumen del MUTCD donde hay señales de alto. Cumplir un criterio no obliga por sí solo a instalar un semáforo o un alto.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>{place} meets a signal warrant in {names}.</source>
   <translation>{place} cumple un criterio de semáforo en {names}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>No signal warrant was found to be met.</source>
   <translation>No se halló que se cumpla ningún criterio de semáforo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>weigh the other warrants and the crash record.</source>
   <translation>considere los demás criterios y el historial de siniestros.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>{it} says which turns from the major street warrant a lane.</source>
   <translation>La {it} indica qué giros desde la calle principal justifican un carril.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Warrant 1, eight hours</source>
   <translation>Criterio 1, ocho horas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Warrant 2, four hours</source>
   <translation>Criterio 2, cuatro horas</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Warrant 3, peak hour</source>
   <translation>Criterio 3, hora pico</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Multi-way stop</source>
   <translation>Pare en todos los accesos</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>* marks a near miss, or a finding that rests on an estimate.</source>
   <translation>* señala un resultado al límite, o uno basado en una estimación.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>With no count of the day, only the peak hour can be tested.</source>
   <translation>Sin un aforo del día, solo se puede evaluar la hora pico.</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Scenario</source>
   <translation>Escenario</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Signal and stop warrants</source>
   <translation>Criterios de semáforo y de pare</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Movement</source>
   <translation>Movimiento</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Turn-lane warrants</source>
   <translation>Criterios de carriles de giro</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Warrant</source>
   <translation>Criterio</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Basis</source>
   <translation>Fundamento</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Hour</source>
   <translation>Hora</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Major</source>
   <translation>Principal</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Curve {warrant}</source>
   <translation>Curva {warrant}</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Counts for</source>
   <translation>Cuenta para</translation>
  </message>
  <message>
   <location filename="../engines/documents/draft/warrants.py" />
   <source>Volumes are in vehicles per hour.</source>
   <translation>Los volúmenes están en vehículos por hora.</translation>
  </message>
  <message>
   <location filename="../engines/documents/export.py" />
   <source>Excel workbook</source>
   <translation>Libro de Excel</translation>
  </message>
  <message>
   <location filename="../engines/documents/export.py" />
   <source>{file} must end in .xlsx or .csv.</source>
   <translation>{file} debe terminar en .xlsx o .csv.</translation>
  </message>
  <message>
   <location filename="../engines/documents/export.py" />
   <source>Saved {path}.</source>
   <translation>Se guardó {path}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/export.py" />
   <source>A CSV file holds one table: {name}.</source>
   <translation>Un archivo CSV contiene una sola tabla: {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/export.py" />
   <source>About this table</source>
   <translation>Acerca de esta tabla</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Id</source>
   <translation>Id</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Name</source>
   <translation>Nombre</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Major street</source>
   <translation>Calle principal</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Note</source>
   <translation>Nota</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Study settings</source>
   <translation>Ajustes del estudio</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>protected</source>
   <translation>protegido</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>permitted</source>
   <translation>permitido</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>protected and permitted</source>
   <translation>protegido y permitido</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>semi-actuated</source>
   <translation>semiactuado</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>last green</source>
   <translation>último verde</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>minimum</source>
   <translation>mínimo</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>maximum</source>
   <translation>máximo</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>pedestrian</source>
   <translation>peatonal</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Lanes</source>
   <translation>Carriles</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>Volume</source>
   <translation>Volumen</translation>
  </message>
  <message>
   <location filename="../engines/documents/field_words.py" />
   <source>phase {number}</source>
   <translation>fase {number}</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>A schematic. The numbers are those of the intersections in every table.</source>
   <translation>Esquema. Los números son los de las intersecciones en todas las tablas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Trip distribution: {name}</source>
   <translation>Distribución de viajes: {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Shares of the new trips. Where they differ, outbound shares are in parentheses.</source>
   <translation>Porcentajes de los viajes nuevos. Donde difieren, los de salida van entre paréntesis.</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Peak-hour volumes, {name}</source>
   <translation>Volúmenes de hora pico, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Movements that are not shown have none of these trips.</source>
   <translation>Los movimientos que no aparecen no tienen ninguno de estos viajes.</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Lanes and control, {name}</source>
   <translation>Carriles y control, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Each arrow is a lane.</source>
   <translation>Cada flecha es un carril.</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Only intersections that differ from {name} are shown. * marks what is new.</source>
   <translation>Solo se muestran las intersecciones que difieren de {name}. * señala lo nuevo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Signal</source>
   <translation>Semáforo</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/catalog.py" />
   <source>Stop</source>
   <translation>Alto</translation>
  </message>
  <message>
   <location filename="../engines/documents/figures/sketch.py" />
   <source>Site</source>
   <translation>Sitio</translation>
  </message>
  <message>
   <location filename="../engines/documents/results.py" />
   <source>Intersection {id}</source>
   <translation>Intersección {id}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Street</source>
   <translation>Calle</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Direction</source>
   <translation>Sentido</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Segment</source>
   <translation>Segmento</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Length</source>
   <translation>Longitud</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Speed</source>
   <translation>Velocidad</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Speed is the travel speed of through traffic in {unit}, by the HCM's method for urban streets. A segment over capacity has LOS F, and so has its street. A segment is listed only where all its intersections have a result by an HCM method.</source>
   <translation>La velocidad es la de viaje del tránsito directo en {unit}, según el método del HCM para calles urbanas. Un segmento sobre su capacidad tiene NS F, y también su calle. Solo figuran los segmentos cuyas intersecciones tienen todas un resultado por un método del HCM.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Arterial level of service</source>
   <translation>Nivel de servicio de las arterias</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>Overall, #{first} to #{last}</source>
   <translation>Total, de #{first} a #{last}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/arterials.py" />
   <source>#{first} to #{last}</source>
   <translation>De #{first} a #{last}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>What it holds</source>
   <translation>Qué contiene</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Compared with</source>
   <translation>Se compara con</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Scenarios</source>
   <translation>Escenarios</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>The counted {period} peak hour.</source>
   <translation>La hora pico {period} aforada.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>The present streets and traffic.</source>
   <translation>Las calles y el tránsito actuales.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>The streets and traffic of {parent}.</source>
   <translation>Las calles y el tránsito de {parent}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Growth: {growth}.</source>
   <translation>Crecimiento: {growth}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Growth at {place}: {growth}.</source>
   <translation>Crecimiento en {place}: {growth}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>The trips of {name}.</source>
   <translation>Los viajes de {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Added trips.</source>
   <translation>Viajes añadidos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Changes at {list}.</source>
   <translation>Cambios en {list}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Date</source>
   <translation>Fecha</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Peak hour</source>
   <translation>Hora pico</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Total</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Heavy</source>
   <translation>Pesados</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Volumes by approach ({turns})</source>
   <translation>Volúmenes por acceso ({turns})</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Each hour is named by its start.</source>
   <translation>Cada hora se nombra por su inicio.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Counted peak hours</source>
   <translation>Horas pico aforadas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Intersection</source>
   <translation>Intersección</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Signal timing</source>
   <translation>Tiempos del semáforo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>changed</source>
   <translation>modificados</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Input</source>
   <translation>Dato</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Inherited</source>
   <translation>Heredado</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>In this scenario</source>
   <translation>En este escenario</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Changed lanes, control and timing</source>
   <translation>Cambios de carriles, control y tiempos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Every other parameter has its method's default, which the full worksheets list.</source>
   <translation>Los demás parámetros tienen el valor predeterminado de su método, que figura en las memorias de cálculo completas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Setting</source>
   <translation>Ajuste</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Parameters</source>
   <translation>Parámetros</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Phases and their timing are on the worksheets.</source>
   <translation>Las fases y sus tiempos están en las memorias de cálculo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/assumptions.py" />
   <source>Inputs that are not defaults</source>
   <translation>Datos distintos de los valores por defecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Level of service</source>
   <translation>Nivel de servicio</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Delay and LOS by approach</source>
   <translation>Demora y nivel por acceso</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Impacts</source>
   <translation>Impactos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>No chosen scenario is judged against another. Set that under Scenarios.</source>
   <translation>Ningún escenario elegido se evalúa frente a otro. Indíquelo en Escenarios.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Lane groups</source>
   <translation>Grupos de carriles</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Queues against storage and links</source>
   <translation>Colas frente a almacenamiento y tramos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Mitigation measures</source>
   <translation>Medidas de mitigación</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>No development is open in the chosen scenarios.</source>
   <translation>Ningún desarrollo está abierto en los escenarios elegidos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Fair share</source>
   <translation>Aporte proporcional</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>No chosen scenario has a project's trips.</source>
   <translation>Ningún escenario elegido tiene viajes de un proyecto.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Pedestrians and bicycles</source>
   <translation>Peatones y bicicletas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Volumes</source>
   <translation>Volúmenes</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>Notes</source>
   <translation>Notas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/catalog.py" />
   <source>The study area has no intersection. Widen the selection or the area.</source>
   <translation>El área de estudio no tiene intersecciones. Amplíe la selección o el área.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/crossings.py" />
   <source>no gap</source>
   <translation>sin brecha</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/crossings.py" />
   <source>Worst crossing's delay, s</source>
   <translation>Demora del peor cruce, s</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/crossings.py" />
   <source>Worst crossing's score</source>
   <translation>Puntuación del peor cruce</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Flow</source>
   <translation>Flujo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>v/c</source>
   <translation>v/c</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Delay</source>
   <translation>Demora</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Flow is in veh/h and delay in s/veh. Red marks a lane group over capacity or worse than LOS {target}. Methods that grade only the whole intersection have a table of their own.</source>
   <translation>El flujo va en veh/h y la demora en s/veh. El rojo marca un grupo de carriles por encima de la capacidad o peor que NS {target}. Los métodos que solo califican la intersección entera tienen su propia tabla.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Sat. flow</source>
   <translation>Flujo sat.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Critical</source>
   <translation>Crítico</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>yes</source>
   <translation>sí</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Flows are in veh/h. The critical lane groups set the intersection's result.</source>
   <translation>Los flujos van en veh/h. Los grupos de carriles críticos determinan el resultado de la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Lane groups, planning methods</source>
   <translation>Grupos de carriles, métodos de planificación</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Storage</source>
   <translation>Almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Queue</source>
   <translation>Cola</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Fits</source>
   <translation>Cabe</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>no</source>
   <translation>no</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>95th percentile queue in each lane. Methods that give no queue have no rows.</source>
   <translation>Cola del percentil 95 en cada carril. Los métodos que no dan colas no tienen filas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Mode</source>
   <translation>Modo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Approach</source>
   <translation>Acceso</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Score</source>
   <translation>Puntuación</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Pedestrians</source>
   <translation>Peatones</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Bicycles</source>
   <translation>Bicicletas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Delay is in seconds. Pedestrians cross the leg on which that approach arrives. The letter grades the score where there is one; at a two-way stop that is the share dissatisfied.</source>
   <translation>La demora va en segundos. Los peatones cruzan el ramal por el que llega ese acceso. La letra califica la puntuación cuando la hay; en un pare en dos accesos es la proporción de insatisfechos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>Vehicles per hour. Grown volumes are analyzed to a tenth of a vehicle.</source>
   <translation>Vehículos por hora. Los volúmenes proyectados se analizan con una décima de vehículo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/details.py" />
   <source>{lanes}, inner</source>
   <translation>{lanes}, interior</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Less internal trips</source>
   <translation>Menos viajes internos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Less other modes</source>
   <translation>Menos otros modos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Less pass-by trips</source>
   <translation>Menos viajes de paso</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Less diverted trips</source>
   <translation>Menos viajes desviados</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Daily</source>
   <translation>Diario</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Land use</source>
   <translation>Uso del suelo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Size</source>
   <translation>Tamaño</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>In</source>
   <translation>Entran</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Out</source>
   <translation>Salen</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Internal trips are by NCHRP Report 684.</source>
   <translation>Los viajes internos siguen el informe NCHRP 684.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Trip generation: {name}</source>
   <translation>Generación de viajes: {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Driveway trips</source>
   <translation>Viajes en los accesos al predio</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Less {use}, removed</source>
   <translation>Menos {use}, que se elimina</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Net new trips</source>
   <translation>Viajes nuevos netos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Unit</source>
   <translation>Unidad</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Period</source>
   <translation>Periodo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Rate or equation</source>
   <translation>Tasa o ecuación</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Pass-by</source>
   <translation>De paso</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Diverted</source>
   <translation>Desviados</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Other modes</source>
   <translation>Otros modos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Source: {source}.</source>
   <translation>Fuente: {source}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>none given</source>
   <translation>no indicada</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Trip rates: {name}</source>
   <translation>Tasas de viajes: {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>{share} % in</source>
   <translation>{share} % entra</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>{share} % pass-by</source>
   <translation>{share} % de paso</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>{share} % diverted</source>
   <translation>{share} % desviado</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>{share} % by other modes</source>
   <translation>{share} % en otros modos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Gate</source>
   <translation>Puerta</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>In, %</source>
   <translation>Entran, %</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Out, %</source>
   <translation>Salen, %</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Kind</source>
   <translation>Tipo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Path</source>
   <translation>Ruta</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Trips</source>
   <translation>Viajes</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Rounded</source>
   <translation>Redondeado</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Route that is left</source>
   <translation>Ruta que se abandona</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Paths in {period}: {name}</source>
   <translation>Rutas en {period}: {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Count</source>
   <translation>Aforo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Growth</source>
   <translation>Crecimiento</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Typed trips</source>
   <translation>Viajes escritos</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>From neighbors</source>
   <translation>De las vecinas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/developments.py" />
   <source>Make-up of volumes: {name}</source>
   <translation>Composición de los volúmenes: {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Entering, veh/h</source>
   <translation>Entran, veh/h</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>The project's share, %</source>
   <translation>Parte del proyecto, %</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Peak</source>
   <translation>Hora pico</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Existing</source>
   <translation>Actual</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Approved</source>
   <translation>Aprobado</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Project</source>
   <translation>Proyecto</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Capacity added</source>
   <translation>Capacidad añadida</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Of traffic</source>
   <translation>Del tránsito</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Highest peak</source>
   <translation>Hora pico mayor</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Project trips are those that {name} adds to {baseline}, without growth or background developments.</source>
   <translation>Los viajes del proyecto son los que {name} añade a {baseline}, sin crecimiento ni otros desarrollos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>{name} has no mitigated scenario yet.</source>
   <translation>{name} aún no tiene un escenario mitigado.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>The improvements are those of {name}.</source>
   <translation>Las mejoras son las de {name}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>No formula applies to a driveway: a project pays for its own access in full.</source>
   <translation>Ninguna fórmula se aplica a un acceso al predio: el proyecto paga íntegros sus propios accesos.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/fair_share.py" />
   <source>Fair share, {name}</source>
   <translation>Parte proporcional, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/one_page.py" />
   <source>Lanes, from left to right</source>
   <translation>Carriles, de izquierda a derecha</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/one_page.py" />
   <source>Departure headways</source>
   <translation>Intervalos de salida</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Change</source>
   <translation>Cambio</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Impact</source>
   <translation>Impacto</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Bold red marks an intersection that is worse than its target.</source>
   <translation>El rojo en negrita señala una intersección peor que su objetivo.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Reason</source>
   <translation>Motivo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Impacts, {name}</source>
   <translation>Impactos, {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>All</source>
   <translation>Todo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Mixed methods: {names}. Their letters grade different measures.</source>
   <translation>Métodos mezclados: {names}. Sus letras califican medidas distintas.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>{name} against {baseline}</source>
   <translation>{name} frente a {baseline}</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>Change and impact: {pairs}.</source>
   <translation>Cambio e impacto: {pairs}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/scenarios.py" />
   <source>A two-way stop has no overall LOS: its figures are its worst lane's.</source>
   <translation>Un pare en dos accesos no tiene NS global: sus cifras son las de su peor carril.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Delay is in s/veh.</source>
   <translation>La demora está en s/veh.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Values are delays in s/veh unless named.</source>
   <translation>Los valores son demoras en s/veh, salvo que se indique otra medida.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>? marks a case with no result.</source>
   <translation>? señala un caso sin resultado.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Summary of the level of service</source>
   <translation>Resumen del nivel de servicio</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>The other intersections meet the criteria.</source>
   <translation>Las demás intersecciones cumplen los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Impacts against the criteria</source>
   <translation>Impactos frente a los criterios</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Add the intersection.</source>
   <translation>Añadir la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Close the intersection.</source>
   <translation>Cerrar la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Leg</source>
   <translation>Rama</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Measures</source>
   <translation>Medidas</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Overall</source>
   <translation>Total</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>Worst lane</source>
   <translation>Peor carril</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/standard.py" />
   <source>This table compares different proposed timings at these intersections: {ids}.</source>
   <translation>Esta tabla compara tiempos propuestos distintos en estas intersecciones: {ids}.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>storage</source>
   <translation>almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>link</source>
   <translation>tramo</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>Link</source>
   <translation>Enlace</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>Queues are the 95th percentile in each lane, in {unit}. Bold red marks one that is longer than its storage, and shading one that spills back past the next intersection.</source>
   <translation>Las colas son el percentil 95 de cada carril, en {unit}. El rojo en negrita señala la que excede su almacenamiento, y el sombreado, la que rebasa la intersección siguiente.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>Each group of the letters L, T and R (left, through, right) is a lane.</source>
   <translation>Cada grupo de las letras L, T y R (izquierda, directo, derecha) es un carril.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>→ marks a link whose length changes, as where a driveway divides it.</source>
   <translation>→ señala un enlace cuya longitud cambia, como cuando lo divide un acceso.</translation>
  </message>
  <message>
   <location filename="../engines/documents/tables/storage.py" />
   <source>Exceeds</source>
   <translation>Excede</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>it unpacks to more than 100 MB</source>
   <translation>descomprimido ocupa más de 100 MB</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>it is damaged, has a password, or is not a .docx or .dotx file</source>
   <translation>está dañado, tiene contraseña o no es un archivo .docx o .dotx</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>{file} cannot be used as the template: {cause}. Save it from Word as a Word Document (.docx), or choose another.</source>
   <translation>{file} no sirve como plantilla: {cause}. Guárdelo desde Word como documento de Word (.docx), o elija otro.</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>its part {name} is missing</source>
   <translation>falta su parte {name}</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>its part {name} is damaged</source>
   <translation>su parte {name} está dañada</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>it is not a Word document in the usual format</source>
   <translation>no es un documento de Word en el formato habitual</translation>
  </message>
  <message>
   <location filename="../engines/documents/word/template.py" />
   <source>its margins leave no room for a table</source>
   <translation>sus márgenes no dejan lugar para una tabla</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/sites.py" />
   <source>{name} is titled “{title}”, and was read as a part of the count of “{other}”.</source>
   <translation>{name} se titula «{title}», y se leyó como parte del aforo de «{other}».</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/totals.py" />
   <source>These columns are worked out from the counts, and were not added: {columns}.</source>
   <translation>Estas columnas se calculan a partir de los aforos, y no se sumaron: {columns}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/totals.py" />
   <source>The file's own totals agree with the counts read.</source>
   <translation>Los totales del propio archivo coinciden con los aforos leídos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/totals.py" />
   <source>{place}: {heading} is the sum of the columns before it, and was not added.</source>
   <translation>{place}: {heading} es la suma de las columnas anteriores, y no se sumó.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/totals.py" />
   <source>{place}: the figures beside the table were left out.</source>
   <translation>{place}: se omitieron las cifras que están junto a la tabla.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/arithmetic/totals.py" />
   <source>{place}: the total is {value}, but the counts that were read add up to {sum}.</source>
   <translation>{place}: el total es {value}, pero los aforos leídos suman {sum}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Date order</source>
   <translation>Orden de la fecha</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Month first</source>
   <translation>Primero el mes</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Day first</source>
   <translation>Primero el día</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Times mark</source>
   <translation>Las horas marcan</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Start of interval</source>
   <translation>Inicio del intervalo</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>End of interval</source>
   <translation>Fin del intervalo</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>North means</source>
   <translation>Norte significa</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>North leg</source>
   <translation>Ramal norte</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Northbound</source>
   <translation>Hacia el norte</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Empty cells</source>
   <translation>Celdas vacías</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Zero</source>
   <translation>Cero</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>No data</source>
   <translation>Sin datos</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Headings</source>
   <translation>Encabezados</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Each table's own</source>
   <translation>Los de cada tabla</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>The first table's</source>
   <translation>Los de la primera tabla</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>{value} is not a correction. Write a column or a label, then what it holds: B=NBL; C:E=SB; Bank 1=trucks; Totals=ignore.</source>
   <translation>{value} no es una corrección. Escriba una columna o una etiqueta, y luego lo que contiene: B=NBL; C:E=SB; Bank 1=trucks; Totals=ignore.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Set “{option}” to “{first}” or “{second}”.</source>
   <translation>Fije «{option}» en «{first}» o «{second}».</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/choices.py" />
   <source>Say what it holds under “Corrections”, such as: {examples}</source>
   <translation>Indique lo que contiene en «Correcciones», por ejemplo: {examples}</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Light vehicles</source>
   <translation>Vehículos ligeros</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Heavy vehicles</source>
   <translation>Vehículos pesados</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Motor vehicles</source>
   <translation>Vehículos motorizados</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Times and labels</source>
   <translation>Horas y etiquetas</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Not understood</source>
   <translation>No se entiende</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Not read</source>
   <translation>No se lee</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Time</source>
   <translation>Tiempo</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Vehicle class</source>
   <translation>Clase de vehículo</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>Left out: {headings}.</source>
   <translation>Se omite: {headings}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/column_uses.py" />
   <source>{place}: {value} is in a column that has no heading.</source>
   <translation>{place}: {value} no está bajo ningún encabezado.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/alignment.py" />
   <source>{name} was read by the headings of {model}, with which its columns line up.</source>
   <translation>{name} se leyó con los encabezados de {model}, con los que coinciden sus columnas.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/routes.py" />
   <source>{place}: {heading} has no direction.</source>
   <translation>{place}: {heading} no tiene dirección.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/row_labels.py" />
   <source>{place}: {value} is not a direction or a turn.</source>
   <translation>{place}: {value} no es un sentido ni un giro.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/row_labels.py" />
   <source>{place}: {value} may be the leg or the direction of travel, and was read as {approach}.</source>
   <translation>{place}: {value} puede ser el ramal o el sentido de marcha, y se leyó como {approach}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/row_labels.py" />
   <source>{place}: {name} is not a known class, and was read by its last word.</source>
   <translation>{place}: {name} no es una clase conocida y se leyó por su última palabra.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/siblings.py" />
   <source>{place}: these turns have no directions, and were given those of the table at {other}.</source>
   <translation>{place}: estos giros no tienen dirección, y recibieron las de la tabla de {other}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/headings/siblings.py" />
   <source>{place}: the heading {heading} is not understood, and was read as {use}.</source>
   <translation>{place}: el encabezado {heading} no se entiende, y se leyó como {use}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>these hidden sheets were left out: {names}. To count one, show it, or give its class under “Corrections”.</source>
   <translation>se omitieron estas hojas ocultas: {names}. Para contar una, muéstrela o indique su clase en «Correcciones».</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>these hidden sheets were counted: {names}.</source>
   <translation>se contaron estas hojas ocultas: {names}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>{place}: this table prints no total that agrees with it.</source>
   <translation>{place}: esta tabla no imprime ningún total que coincida con ella.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>A PDF is read only where its totals confirm the reading. Ask for it as a workbook.</source>
   <translation>Un PDF solo se lee si sus totales confirman la lectura. Pídalo como libro de cálculo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>Say what it holds under “Corrections”, after {start}</source>
   <translation>Indique lo que contiene en «Correcciones», después de {start}</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>{file} has no turning counts that can be read. It needs a column of times, and headings that name each direction and turn, such as NBL or Northbound over Left.</source>
   <translation>{file} no tiene aforos direccionales legibles. Necesita una columna de horas, y encabezados que indiquen cada sentido y giro, como NBL o Northbound sobre Left.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>The first column of numbers is under {heading} ({place}).</source>
   <translation>La primera columna de números está bajo {heading} ({place}).</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/reading.py" />
   <source>{folder} has no CSV, TSV, XLS, XLSX or PDF files.</source>
   <translation>{folder} no tiene archivos CSV, TSV, XLS, XLSX ni PDF.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/summing.py" />
   <source>{place}: this table sums up the others, and was not added.</source>
   <translation>{place}: esta tabla resume las demás, y no se sumó.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/summing.py" />
   <source>The vehicles were read without {names}.</source>
   <translation>Los vehículos se leyeron sin {names}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/summing.py" />
   <source>{site} has no counts of motor vehicles.</source>
   <translation>{site} no tiene aforos de vehículos motorizados.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: {heading} names no movement or crossing, and was not read.</source>
   <translation>{place}: {heading} no indica ningún movimiento ni cruce, y no se leyó.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{name} is too small to be a total, and was read as light vehicles.</source>
   <translation>{name} es demasiado pequeño para ser un total, y se leyó como vehículos ligeros.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: the heavy vehicles outnumber these in places, so they were added to them.</source>
   <translation>{place}: los vehículos pesados superan a estos en algunas celdas, por lo que se sumaron a ellos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: {movement} has heavy vehicles, but no table has its other vehicles.</source>
   <translation>{place}: {movement} tiene vehículos pesados, pero ninguna tabla tiene sus demás vehículos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: the file does not show whether {name} includes the heavy vehicles.</source>
   <translation>{place}: el archivo no indica si {name} incluye los vehículos pesados.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: these counts were taken to include the heavy vehicles.</source>
   <translation>{place}: se supuso que estos aforos incluyen los vehículos pesados.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{name} is the sum of other classes, and was not added.</source>
   <translation>{name} es la suma de otras clases, y no se añadió.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{name} is part of the total, and was read as light vehicles.</source>
   <translation>{name} es parte del total, y se leyó como vehículos ligeros.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: {name} covers the same times as other counts, and is not a known class.</source>
   <translation>{place}: {name} cubre las mismas horas que otros aforos, y no es una clase conocida.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>{place}: {name} has {value} for {movement}, but {others} add up to {sum}.</source>
   <translation>{place}: {name} tiene {value} para {movement}, pero {others} suman {sum}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/classes.py" />
   <source>Rows of zeros beside busy ones were read as not counted.</source>
   <translation>Las filas de ceros junto a filas con tráfico se leyeron como no aforadas.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/observations.py" />
   <source>{place}: the heading {heading} is not understood.</source>
   <translation>{place}: no se entiende el encabezado {heading}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/observations.py" />
   <source>{place} has a formula with no stored value. Open the workbook in a spreadsheet and save it again.</source>
   <translation>{place} tiene una fórmula sin valor guardado. Abra el libro en una hoja de cálculo y guárdelo de nuevo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/observations.py" />
   <source>{place}: {value} is not a count. Write a whole number, or * for no data.</source>
   <translation>{place}: {value} no es un conteo. Escriba un número entero, o * si no hay datos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/observations.py" />
   <source>{place}: {heading} does not say whether it is the leg or the direction of travel.</source>
   <translation>{place}: {heading} no dice si es el ramal o el sentido de marcha.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/observations.py" />
   <source>{place}: {heading} is {movement}, and so is column {other}.</source>
   <translation>{place}: {heading} es {movement}, y la columna {other} también.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/records.py" />
   <source>{place}: {first} and {second} are both headed {approach}. Give one of them the direction in which its traffic arrives, such as a diagonal one.</source>
   <translation>{place}: {first} y {second} llevan ambas el encabezado {approach}. Dé a una de ellas la dirección en que llega su tránsito, por ejemplo una diagonal.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/records.py" />
   <source>{place}: {value} is not a time. Write it as 07:15.</source>
   <translation>{place}: {value} no es una hora. Escríbala como 07:15.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/records.py" />
   <source>{place}: a row with no time was left out.</source>
   <translation>{place}: se omitió una fila sin hora.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/skews.py" />
   <source>Turns were named in order from the left: {turns}.</source>
   <translation>Los giros se nombraron en orden desde la izquierda: {turns}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/skews.py" />
   <source>{approach} has {count} turns, and an approach can have five besides its U-turn.</source>
   <translation>{approach} tiene {count} giros, y un acceso puede tener cinco además de su giro en U.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/summaries.py" />
   <source>{place}: {name} is not a count of the vehicles in each interval.</source>
   <translation>{place}: {name} no es un conteo de los vehículos de cada intervalo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place}: this site has more than {classes} classes, or too many lanes and intervals. Split the file, or leave out the column that names them.</source>
   <translation>{place}: este sitio tiene más de {classes} clases, o demasiados carriles e intervalos. Divida el archivo, u omita la columna que los nombra.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place}: this interval overlaps another, or is longer than an hour. Use the counts by 5, 15 or 60 minutes.</source>
   <translation>{place}: este intervalo se solapa con otro, o dura más de una hora. Use los aforos de 5, 15 o 60 minutos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place}: this class has longer intervals than the others.</source>
   <translation>{place}: esta clase tiene intervalos más largos que las demás.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>Rows that sum several intervals were not counted twice.</source>
   <translation>Las sumas de intervalos más largos no se contaron dos veces.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place} has {value} for the same site, time, movement and class for which {other} has {first}. Remove one, or name the column or title that tells them apart under “Corrections”.</source>
   <translation>{place} tiene {value} para el mismo sitio, hora, movimiento y clase para los que {other} tiene {first}. Quite uno, o nombre en «Correcciones» la columna o el título que los distingue.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place}: intervals that appear twice were counted once.</source>
   <translation>{place}: los intervalos repetidos se contaron una vez.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>The file writes no zeros, so empty cells were read as zero.</source>
   <translation>El archivo no escribe ceros, así que las celdas vacías se leyeron como cero.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/sums/tally.py" />
   <source>{place}: counts that are empty or absent, here or nearby, were read as no data.</source>
   <translation>{place}: los conteos vacíos o ausentes, aquí o cerca, se leyeron como sin datos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/dates.py" />
   <source>{place}: the file does not show whether {value} has the day or the month first.</source>
   <translation>{place}: el archivo no muestra si en {value} va primero el día o el mes.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/dates.py" />
   <source>{place}: {value} may have the day or the month first, and was read as {date}.</source>
   <translation>{place}: en {value} puede ir primero el día o el mes, y se leyó como {date}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/mending.py" />
   <source>{place}: {value} is not a time, and was read as {time}, which follows the rows above it.</source>
   <translation>{place}: {value} no es una hora, y se leyó como {time}, que sigue a las filas anteriores.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: times are marked as UTC, and were taken as local time.</source>
   <translation>{place}: las horas están marcadas como UTC, y se tomaron como hora local.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: {value} is not a date.</source>
   <translation>{place}: {value} no es una fecha.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>Write it as 2025-03-18.</source>
   <translation>Escríbala como 2025-03-18.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: {value} has no AM or PM, and was read as afternoon.</source>
   <translation>{place}: {value} no lleva AM ni PM, y se leyó como de la tarde.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: the length of an interval is not clear, and was taken as {minutes} minutes. If that is wrong, write the times as ranges: 07:00-08:00.</source>
   <translation>{place}: la duración del intervalo no está clara, y se tomó como {minutes} minutos. Si no es así, escriba las horas como rangos: 07:00-08:00.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: the heading does not say what times mark. They end on the hour, so they were read as the ends of intervals.</source>
   <translation>{place}: el encabezado no dice qué marcan las horas. Terminan en hora en punto, así que se leyeron como finales de intervalo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/times/timeline.py" />
   <source>{place}: {value} makes an interval of {minutes} minutes. Intervals must divide an hour evenly, as 5, 15 and 60 minutes do.</source>
   <translation>{place}: {value} da un intervalo de {minutes} minutos. Los intervalos deben dividir la hora exactamente, como 5, 15 y 60 minutos.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/untimed.py" />
   <source>the file has no times, so its volumes were read as those of peak hours. They are kept at 08:00 (AM), 12:00 (MD) and 17:00 (PM).</source>
   <translation>el archivo no tiene horas, así que sus volúmenes se leyeron como los de horas pico. Se guardan a las 08:00 (AM), 12:00 (MD) y 17:00 (PM).</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/untimed.py" />
   <source>no row, title or file name says AM, MD or PM, so PM was taken.</source>
   <translation>ninguna fila, título ni nombre de archivo dice AM, MD o PM, así que se tomó PM.</translation>
  </message>
  <message>
   <location filename="../engines/formats/count_files/untimed.py" />
   <source>{place}: {name} must be from {low} to {high}.</source>
   <translation>{place}: {name} debe estar entre {low} y {high}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/exported/streets.py" />
   <source>It has no lanes.</source>
   <translation>No tiene carriles.</translation>
  </message>
  <message>
   <location filename="../engines/formats/exported/streets.py" />
   <source>{name} was left out. {reason}</source>
   <translation>Se omitió {name}. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/formats/exported/streets.py" />
   <source>There is no intersection with lanes to export.</source>
   <translation>No hay ninguna intersección con carriles que exportar.</translation>
  </message>
  <message>
   <location filename="../engines/formats/exported/streets.py" />
   <source>These are not on the map, and were laid out by their links: {list}.</source>
   <translation>Estas no están en el mapa y se ubicaron según sus tramos: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{file} has no row of headings with input fields, such as EB_lanes and EBT.</source>
   <translation>{file} no tiene una fila de encabezados con campos de entrada, como EB_lanes y EBT.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{file}, row {row}</source>
   <translation>{file}, fila {row}</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{place} is a line of text under the table, and was left out.</source>
   <translation>{place} es una línea de texto debajo de la tabla, y se omitió.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{place} is a row of totals, and was left out.</source>
   <translation>{place} es una fila de totales y se omitió.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{file}, row {row}, has {cells} cells, but there are {headings} headings. Look for a comma inside a number or a name, and remove it or put the cell in quotes.</source>
   <translation>{file}, fila {row}, tiene {cells} celdas, pero hay {headings} encabezados. Busque una coma dentro de un número o de un nombre, y quítela o ponga la celda entre comillas.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{file}, row {row}, has {cells} cells, but there are {headings} headings. Give it a cell for every heading, even an empty one.</source>
   <translation>{file}, fila {row}, tiene {cells} celdas, pero hay {headings} encabezados. Dele una celda por cada encabezado, aunque esté vacía.</translation>
  </message>
  <message>
   <location filename="../engines/formats/intersection_table.py" />
   <source>{file} has more than one column named {names}. Keep one of each, or rename the others.</source>
   <translation>{file} tiene más de una columna llamada {names}. Conserve una de cada una, o cambie el nombre de las demás.</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>{key} would have no effect. Remove it.</source>
   <translation>{key} no tendría efecto. Quítelo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>{text} is not a setting. Write key = value, or start a comment with #.</source>
   <translation>{text} no es un ajuste. Escriba clave = valor, o empiece un comentario con #.</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>{key} is also set on line {line}. Keep one.</source>
   <translation>{key} también se fija en la línea {line}. Deje solo uno.</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>{file} holds no settings.</source>
   <translation>{file} no contiene ajustes.</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>Agency profile for Intersection Capacity</source>
   <translation>Perfil de organismo para Intersection Capacity</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>(changed)</source>
   <translation>(modificado)</translation>
  </message>
  <message>
   <location filename="../engines/formats/profile_text.py" />
   <source>{file}, line {line}: {problem}</source>
   <translation>{file}, línea {line}: {problem}</translation>
  </message>
  <message>
   <location filename="../engines/formats/profiles.py" />
   <source>Agency profile</source>
   <translation>Perfil del organismo</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/delimited.py" />
   <source>{file} could not be read: {cause}</source>
   <translation>No se pudo leer {file}: {cause}</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/delimited.py" />
   <source>{file} is larger than the limit of {limit:g} MB. Split it into smaller files.</source>
   <translation>{file} supera el límite de {limit:g} MB. Divídalo en archivos más pequeños.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/delimited.py" />
   <source>{file} is not a text file. Save it as CSV.</source>
   <translation>{file} no es un archivo de texto. Guárdelo como CSV.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/delimited.py" />
   <source>{file} has more than {lines:,} lines or {cells:,} cells. Split it into smaller files.</source>
   <translation>{file} tiene más de {lines:,} líneas o {cells:,} celdas. Divídalo en archivos más pequeños.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/delimited.py" />
   <source>{file}, line {line}, cannot be read ({cause}). Look for a missing quotation mark.</source>
   <translation>{file}, línea {line}, no se puede leer ({cause}). Busque unas comillas sin cerrar.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>sheet {sheet}, cell {cell}</source>
   <translation>hoja {sheet}, celda {cell}</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>cell {cell}</source>
   <translation>celda {cell}</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>Count files</source>
   <translation>Archivos de aforo</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>All files</source>
   <translation>Todos los archivos</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>{file} is damaged or has a password. Open it in a spreadsheet and save it again.</source>
   <translation>{file} está dañado o tiene contraseña. Ábralo en una hoja de cálculo y vuelva a guardarlo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/grids.py" />
   <source>{file} has more than {cells:,} cells or {columns:,} columns. Split it into smaller files.</source>
   <translation>{file} tiene más de {cells:,} celdas o {columns:,} columnas. Divídalo en archivos más pequeños.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/pdf.py" />
   <source>{file} is damaged or has a password. Ask for it as a workbook.</source>
   <translation>{file} está dañado o tiene contraseña. Pídalo como libro de cálculo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/pdf.py" />
   <source>{file} has more than {count} pages. Split it.</source>
   <translation>{file} tiene más de {count} páginas. Divídalo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/pdf.py" />
   <source>{file} has no text, as a scan has none. Ask for it as a workbook.</source>
   <translation>{file} no tiene texto, como ocurre con un escaneo. Pídalo como libro de cálculo.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/xlsx.py" />
   <source>{file} unpacks to more than the limit of {limit:g} MB. Split it into smaller files.</source>
   <translation>{file} ocupa, descomprimido, más del límite de {limit:g} MB. Divídalo en archivos más pequeños.</translation>
  </message>
  <message>
   <location filename="../engines/formats/spreadsheet/xlsx.py" />
   <source>{file} is damaged or is not an XLSX workbook. Open it in a spreadsheet and save it as XLSX or CSV.</source>
   <translation>{file} está dañado o no es un libro XLSX. Ábralo en una hoja de cálculo y guárdelo como XLSX o CSV.</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>With SUMO installed, start run.bat in the folder, or run.sh on macOS and Linux. It builds the network and opens the simulation.</source>
   <translation>Con SUMO instalado, ejecute run.bat en la carpeta, o run.sh en macOS y Linux. Construye la red y abre la simulación.</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>SUMO needs one driving side for all intersections. Check drive.</source>
   <translation>SUMO necesita el mismo lado de circulación en todas las intersecciones. Revise drive.</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>The hourly volumes run for an hour after 15 minutes of warm-up, with no peak hour factor. Pedestrians, bicycles, buses, parking and grades are left out.</source>
   <translation>Los volúmenes horarios circulan durante una hora tras 15 minutos de calentamiento, sin factor de hora pico. Se omiten peatones, bicicletas, autobuses, estacionamiento y pendientes.</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>The folder {path} could not be made: {cause}.</source>
   <translation>No se pudo crear la carpeta {path}: {cause}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Signals with no timing plan were made all-way stops</source>
   <translation>Los semáforos sin plan de tiempos se convirtieron en pare en todos los accesos</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Interchanges, and intersections with no control, were written as signals</source>
   <translation>Los enlaces y las intersecciones sin control se escribieron como semáforos</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Where the major street is not known, every approach stops</source>
   <translation>Donde no se conoce la calle principal, todos los accesos se detienen</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>With no volumes, traffic ends at the intersection and starts again beyond it</source>
   <translation>Sin volúmenes, el tránsito termina en la intersección y vuelve a empezar después de ella</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Signals with no timing of their own were given the proposed timing</source>
   <translation>Los semáforos sin tiempos propios recibieron los tiempos propuestos</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Actuated signals run a fixed plan of their average phase durations</source>
   <translation>Los semáforos actuados funcionan con un plan fijo de sus duraciones medias de fase</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Volumes with no lane were left out</source>
   <translation>Se omitieron los volúmenes sin carril</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>A roundabout's bypass lane was made an entry lane</source>
   <translation>El carril de desvío de una glorieta se convirtió en carril de entrada</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>The delay from driveways that are not on the map was left out</source>
   <translation>Se omitió la demora por entradas que no están en el mapa</translation>
  </message>
  <message>
   <location filename="../engines/formats/sumo/export.py" />
   <source>Left out: {reason}</source>
   <translation>Se omitió: {reason}</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/file.py" />
   <source>{place}: {record} is given twice, on lines {first} and {second}, with different values. Keep one.</source>
   <translation>{place}: {record} aparece dos veces, en las líneas {first} y {second}, con valores distintos. Deje solo uno.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/file.py" />
   <source>{place}, line {line}: {record} under {column} is {value}, which is not a number.</source>
   <translation>{place}, línea {line}: {record} en {column} es {value}, que no es un número.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/file.py" />
   <source>{file} ends on line {line}, in the middle of an intersection. Write it again from Synchro.</source>
   <translation>{file} termina en la línea {line}, en mitad de una intersección. Vuelva a exportarlo desde Synchro.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/file.py" />
   <source>{file} is not a UTDF file with lanes: it has no [Lanes] section with data. In Synchro choose Transfer, Write UTDF, and save the combined CSV.</source>
   <translation>{file} no es un archivo UTDF con carriles: no tiene una sección [Lanes] con datos. En Synchro elija Transfer, Write UTDF, y guarde el CSV combinado.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/lanes.py" />
   <source>Columns that are not movements were left out</source>
   <translation>Se omitieron las columnas que no son movimientos</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/lanes.py" />
   <source>The turns at a fork were renamed after its through street</source>
   <translation>Los giros de una bifurcación se renombraron según su calle continua</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/lanes.py" />
   <source>Second left or right turns were renamed as left, through and right</source>
   <translation>Los segundos giros a izquierda o derecha se renombraron como izquierda, recto y derecha</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/lanes.py" />
   <source>Growth factors were multiplied into the volumes</source>
   <translation>Los factores de crecimiento se aplicaron a los volúmenes</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/lanes.py" />
   <source>A volume with no lane was put in the next lane, as Synchro does</source>
   <translation>Un volumen sin carril se asignó al carril contiguo, como hace Synchro</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>No coordinates, so in the table but not on the map</source>
   <translation>Sin coordenadas, por lo que están en la tabla pero no en el mapa</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>The section {name} was left out.</source>
   <translation>Se omitió la sección {name}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>The file does not state its units. Its lane widths show them as metric.</source>
   <translation>El archivo no indica sus unidades. Sus anchos de carril muestran que son métricas.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>Bends and ends of the network, which only shape the links: {count}.</source>
   <translation>Quiebres y extremos de la red, que solo dan forma a los tramos: {count}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>Link curves, simulation settings and Synchro's own results are left out of the analysis. A study keeps them for its export.</source>
   <translation>Las curvas de los tramos, los ajustes de simulación y los resultados de Synchro se omiten del análisis. Un estudio los conserva para su exportación.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>{listed} and {count} more</source>
   <translation>{listed} y {count} más</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/model.py" />
   <source>{remark}. Nodes: {listed}.</source>
   <translation>{remark}. Nodos: {listed}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/offsets.py" />
   <source>Referenced To is {value}, which is not 0, 1, 2, 3 or 4.</source>
   <translation>Referenced To es {value}, que no es 0, 1, 2, 3 ni 4.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/offsets.py" />
   <source>Offsets were restated for the point that offset_ref names</source>
   <translation>Los desfases se recalcularon para el punto que indica offset_ref</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/phases.py" />
   <source>Signals with no timing plan are analyzed on proposed timing</source>
   <translation>Los semáforos sin plan de tiempos se analizan con tiempos propuestos</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/phases.py" />
   <source>Control Type is {value}, which is not 0, 1, 2 or 3.</source>
   <translation>Control Type es {value}, que no es 0, 1, 2 ni 3.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/phases.py" />
   <source>Phase {phase} is timed; the limit is {limit}.</source>
   <translation>La fase {phase} tiene tiempos; el límite es {limit}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>These files were read together: {list}.</source>
   <translation>Estos archivos se leyeron juntos: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>{file}, node {node}: {column} is {value}, which is not a number.</source>
   <translation>{file}, nodo {node}: {column} es {value}, que no es un número.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>VOLUME has no whole hour of counts, and was left out.</source>
   <translation>VOLUME no tiene una hora completa de aforos y se omitió.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>The volumes are those of the busiest hour, from {time}.</source>
   <translation>Los volúmenes son los de la hora de mayor tránsito, desde {time}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>VOLUME has no count of that whole hour at node {node}.</source>
   <translation>VOLUME no tiene aforo de esa hora completa en el nodo {node}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>TIMING has several plans. Plan {name} was read.</source>
   <translation>TIMING tiene varios planes. Se leyó el plan {name}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/separate_files.py" />
   <source>With no PHASING file, signals are pretimed with the default clearance.</source>
   <translation>Sin archivo PHASING, los semáforos son de tiempo fijo con el despeje predeterminado.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/signs.py" />
   <source>Yield signs are kept, and analyzed as stop signs</source>
   <translation>Las señales de ceda el paso se conservan y se analizan como señales de pare</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/signs.py" />
   <source>The signs do not make one street the major one: check major</source>
   <translation>Las señales no definen una calle principal: revise major</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/signs.py" />
   <source>Median storage was estimated from the median's type and width</source>
   <translation>El almacenamiento en la mediana se estimó por su tipo y ancho</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/timing.py" />
   <source>An override of {record} is not used in the analysis</source>
   <translation>Un valor forzado de {record} no se usa en el análisis</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/traffic.py" />
   <source>The file has no volumes of right turns on red, so none are taken</source>
   <translation>El archivo no tiene volúmenes de giro a la derecha en rojo, así que no se resta ninguno</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/traffic.py" />
   <source>Right-turn islands with a stop sign were imported as yielding</source>
   <translation>Las isletas de giro a la derecha con pare se importaron con ceda el paso</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/traffic.py" />
   <source>Right-turn islands under the signal were imported as plain lanes</source>
   <translation>Las isletas de giro a la derecha con semáforo se importaron como carriles normales</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/export.py" />
   <source>Signals whose timing is incomplete were written with no timing plan</source>
   <translation>Los semáforos con tiempos incompletos se escribieron sin plan de tiempos</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/export.py" />
   <source>Signals with no offset were given an offset of 0</source>
   <translation>Los semáforos sin desfase recibieron un desfase de 0</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/export.py" />
   <source>Intersections whose timing differs were given a controller each</source>
   <translation>Las intersecciones cuyos tiempos difieren recibieron un controlador cada una</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/export.py" />
   <source>Roundabouts were given two circulating lanes all around</source>
   <translation>Las glorietas recibieron dos carriles de circulación en todo el anillo</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/export.py" />
   <source>Synchro needs node numbers: {list}.</source>
   <translation>Synchro necesita números de nodo: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/losses.py" />
   <source>The export does not read back: {reason}</source>
   <translation>La exportación no se puede volver a leer: {reason}</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/losses.py" />
   <source>The file cannot hold this as it was entered: {label} ({field})</source>
   <translation>El archivo no puede guardar esto tal como se ingresó: {label} ({field})</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/losses.py" />
   <source>Volumes on an approach with no leg were left out</source>
   <translation>Se omitieron los volúmenes de un acceso sin rama</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/losses.py" />
   <source>Volumes were rounded to whole vehicles</source>
   <translation>Los volúmenes se redondearon a vehículos enteros</translation>
  </message>
  <message>
   <location filename="../engines/formats/utdf/writing/losses.py" />
   <source>Synchro will read the shared lanes differently: check them</source>
   <translation>Synchro leerá de otro modo los carriles compartidos: revíselos</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/__init__.py" />
   <source>intersection</source>
   <translation>intersección</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular.py" />
   <source>Critical volume</source>
   <translation>Volumen crítico</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular.py" />
   <source>As permitted turns, these fail the left-turn check: {turns} veh/h. For a turn phase, enter prot in {fields}.</source>
   <translation>Como giros permitidos, estos no superan la comprobación de giro a la izquierda: {turns} veh/h. Para darles fase propia, escriba prot en {fields}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular.py" />
   <source>{movement} is protected but shares its lane, so the whole lane runs on the arrow.</source>
   <translation>{movement} está protegido pero comparte carril, así que todo el carril avanza con la flecha.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>{approach} alone</source>
   <translation>Solo {approach}</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Carried to the next phase</source>
   <translation>Pasa a la fase siguiente</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Probable phases</source>
   <translation>Fases probables</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Change intervals</source>
   <translation>Intervalos de cambio</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Capacity on change intervals</source>
   <translation>Capacidad en los intervalos de cambio</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Green ratio</source>
   <translation>Proporción de verde</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Opposing volume</source>
   <translation>Volumen opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Capacity on green</source>
   <translation>Capacidad en verde</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Left-turn capacity</source>
   <translation>Capacidad de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Left-turn volume</source>
   <translation>Volumen de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Volume exceeds capacity</source>
   <translation>El volumen supera la capacidad</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Left-turn check</source>
   <translation>Comprobación del giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>4 or more</source>
   <translation>4 o más</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Sum of critical volumes</source>
   <translation>Suma de volúmenes críticos</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Phases</source>
   <translation>Fases</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Sum divided by the limit of LOS E</source>
   <translation>Suma entre el límite de E</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>Typical stopped delay</source>
   <translation>Demora típica por detención</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/circular_sheet.py" />
   <source>The delay is Table 7's range for the letter, not an estimate for this intersection.</source>
   <translation>La demora es el rango que la tabla 7 da para la letra, no una estimación para esta intersección.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/classic.py" />
   <source>ICU</source>
   <translation>ICU</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/classic.py" />
   <source>Capacity</source>
   <translation>Capacidad</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/classic.py" />
   <source>Clearance allowance</source>
   <translation>Margen de despeje</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/classic.py" />
   <source>Intersection capacity utilization</source>
   <translation>Utilización de la capacidad de la intersección</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>CLV</source>
   <translation>CLV</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>{movement} has more lanes than there are lane use factors, so the last is used.</source>
   <translation>{movement} tiene más carriles que factores de uso de carril, así que se usa el último.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>Left-turn equivalent</source>
   <translation>Equivalente de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>Lane use factor</source>
   <translation>Factor de uso de carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>Busiest lane</source>
   <translation>Carril más cargado</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>Critical lane volume</source>
   <translation>Volumen de carril crítico</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/maryland.py" />
   <source>Lane volumes</source>
   <translation>Volúmenes por carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>The lane width of {movements} is outside Table 2, so its nearest factor is used. Enter a lane that works as two as two lanes.</source>
   <translation>El ancho de carril de {movements} queda fuera de la tabla 2, así que se usa el factor más cercano. Si un carril funciona como dos, introdúzcalo como dos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Lane utilization factor</source>
   <translation>Factor de utilización de carriles</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Stopping buses</source>
   <translation>Autobuses que paran</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Passenger car volume</source>
   <translation>Volumen en vehículos ligeros</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Peak hour factor</source>
   <translation>Factor de hora pico</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Period volume</source>
   <translation>Volumen del periodo</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Turn equivalent</source>
   <translation>Equivalente de giro</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Volume in through cars</source>
   <translation>Volumen en vehículos directos</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Lane width</source>
   <translation>Ancho de carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Lane width factor</source>
   <translation>Factor de ancho de carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Adjusted volume</source>
   <translation>Volumen ajustado</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/operations.py" />
   <source>Volume adjustments</source>
   <translation>Ajustes de volumen</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/planning.py" />
   <source>Cars per lane, if equal</source>
   <translation>Vehículos por carril, a partes iguales</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/planning.py" />
   <source>Lane shared with left turns</source>
   <translation>Carril compartido con giros a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/planning.py" />
   <source>Where left turns share lanes with other traffic, their joint volume is in passenger cars.</source>
   <translation>Donde los giros a la izquierda comparten carril con otro tráfico, el volumen conjunto va en vehículos ligeros.</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>split</source>
   <translation>fases separadas</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>in full</source>
   <translation>completo</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>less turns on red</source>
   <translation>menos giros en rojo</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>less the overlap</source>
   <translation>menos el solape</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>left out</source>
   <translation>se omite</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>free</source>
   <translation>libre</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Left turns and U-turns</source>
   <translation>Giros a la izquierda y en U</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Through</source>
   <translation>Recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Right turns</source>
   <translation>Giros a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Left-turn phasing</source>
   <translation>Fase del giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Inputs</source>
   <translation>Datos de entrada</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Movements together</source>
   <translation>Movimientos en conjunto</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Right-turn lane counts</source>
   <translation>El carril derecho cuenta</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Right-turn lane, as counted</source>
   <translation>Carril derecho, según se cuenta</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Conflicting movements</source>
   <translation>Movimientos en conflicto</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>First</source>
   <translation>Primero</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Second</source>
   <translation>Segundo</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Sum</source>
   <translation>Suma</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Critical on {street}</source>
   <translation>Crítico en {street}</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Range of that level of service</source>
   <translation>Rango de ese nivel</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/sheet.py" />
   <source>Result</source>
   <translation>Resultado</translation>
  </message>
  <message>
   <location filename="../engines/methods/critical_movement/streets.py" />
   <source>The right-turn lane of {movements} is left out of the sum, although it is the busiest lane of its approach. To count it, enter reduced or full in {fields}.</source>
   <translation>Se omite, aunque es el carril más cargado de su acceso: {movements}. Para contarlo, escriba reduced o full en {fields}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/__init__.py" />
   <source>diamond interchange</source>
   <translation>enlace en diamante</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/__init__.py" />
   <source>single-point interchange</source>
   <translation>enlace de punto único</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond.py" />
   <source>One terminal alone needs {icu} % of the cycle, more than this ICU: the leading option does not check the lanes between the terminals.</source>
   <translation>Un terminal por sí solo necesita el {icu} % del ciclo, más que este ICU: la opción adelantada no comprueba los carriles entre terminales.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond.py" />
   <source>The free turn {movement} is left out, but needs {icu} % of the cycle.</source>
   <translation>El giro libre {movement} se omite, pero necesita el {icu} % del ciclo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond.py" />
   <source>{movement} has its own lane, and is taken to pass both signals.</source>
   <translation>{movement} tiene carril propio, y se supone que evita ambos semáforos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Shared lane</source>
   <translation>Carril compartido</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Storage space</source>
   <translation>Espacio de almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Travel time</source>
   <translation>Tiempo de recorrido</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Lanes available</source>
   <translation>Carriles disponibles</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Interchange reference time</source>
   <translation>Tiempo de referencia del enlace</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Volume per cycle</source>
   <translation>Volumen por ciclo</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Volume per cycle, 90th percentile</source>
   <translation>Volumen por ciclo, percentil 90</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Volume to storage</source>
   <translation>Volumen entre almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>{mark} marks lanes between the terminals, whose volumes include the other ramp's traffic.</source>
   <translation>{mark} señala los carriles entre terminales, cuyos volúmenes incluyen el tráfico de la otra rampa.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Terminal of the {name} ramp</source>
   <translation>Terminal de la rampa {name}</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Isolated time 1</source>
   <translation>Tiempo aislado 1</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Isolated alternate check</source>
   <translation>Comprobación alterna aislada</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Isolated combined</source>
   <translation>Aislado combinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Overlap time</source>
   <translation>Tiempo de solape</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>{name} ramp</source>
   <translation>Rampa {name}</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Terminals</source>
   <translation>Terminales</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Leading alternating</source>
   <translation>Adelantada alterna</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Lagging</source>
   <translation>Retrasada</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Lead-lag</source>
   <translation>Adelantada-retrasada</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Best alternative</source>
   <translation>Mejor alternativa</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Lagging needs a volume-to-storage ratio under 1 for all four left turns; lead-lag, for the two from the ramps.</source>
   <translation>La opción retrasada exige una relación volumen/almacenamiento menor que 1 en los cuatro giros a la izquierda; la adelantada-retrasada, en los dos de las rampas.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Timing options</source>
   <translation>Opciones de temporización</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/diamond_sheet.py" />
   <source>Allowed</source>
   <translation>Admisible</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/final_steps.py" />
   <source>No through traffic runs beside the crosswalk of {field}, so the ICU may leave out its walk time.</source>
   <translation>Junto al paso de peatones de {field} no hay tráfico recto, así que el ICU puede omitir su tiempo de cruce.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>NA</source>
   <translation>N/A</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Protected option</source>
   <translation>Opción protegida</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Permitted option</source>
   <translation>Opción permitida</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Split option</source>
   <translation>Opción de fases separadas</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Shared left-through lane</source>
   <translation>Carril compartido izquierda-recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Volume, separate left</source>
   <translation>Volumen, izquierda aparte</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Saturated flow separate</source>
   <translation>Flujo de saturación por separado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Protected option allowed</source>
   <translation>Opción protegida admisible</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time</source>
   <translation>Tiempo de referencia</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Adjusted reference time</source>
   <translation>Tiempo de referencia ajustado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Proportion of lefts</source>
   <translation>Proporción de giros a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Volume in left lane</source>
   <translation>Volumen en el carril izquierdo</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Proportion of lefts in left lane</source>
   <translation>Proporción de giros en el carril izquierdo</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Left-turn factor</source>
   <translation>Factor de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Permitted saturated flow</source>
   <translation>Flujo de saturación permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time A</source>
   <translation>Tiempo de referencia A</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Adjusted saturation B</source>
   <translation>Saturación ajustada B</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time B</source>
   <translation>Tiempo de referencia B</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time, lefts</source>
   <translation>Tiempo de referencia, izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time combined</source>
   <translation>Tiempo de referencia combinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Reference time by movement</source>
   <translation>Tiempo de referencia por movimiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Minimum</source>
   <translation>Mínimo</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Combined</source>
   <translation>Combinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/intersection_sheet.py" />
   <source>Summary</source>
   <translation>Resumen</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Reference cycle</source>
   <translation>Ciclo de referencia</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Push button</source>
   <translation>Pulsador</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Pedestrian timing required</source>
   <translation>Tiempo peatonal necesario</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Free right</source>
   <translation>Giro libre a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Ideal flow</source>
   <translation>Flujo ideal</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Lost time</source>
   <translation>Tiempo perdido</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Minimum green</source>
   <translation>Verde mínimo</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Volume combined</source>
   <translation>Volumen combinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Turning factor</source>
   <translation>Factor de giro</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Saturated flow combined</source>
   <translation>Flujo de saturación combinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Pedestrian interference</source>
   <translation>Interferencia peatonal</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Pedestrian frequency</source>
   <translation>Frecuencia peatonal</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Cross through direction</source>
   <translation>Sentido del recto transversal</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Cross through time</source>
   <translation>Tiempo del recto transversal</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Oncoming left direction</source>
   <translation>Sentido del giro opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/sheet.py" />
   <source>Oncoming left time</source>
   <translation>Tiempo del giro opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/single_point.py" />
   <source>{field} ({lanes}) has a lane shared by {movement} and through traffic, which the single-point worksheet does not cover. Separate them, or set control to signal.</source>
   <translation>{field} ({lanes}) tiene un carril compartido por {movement} y el tráfico recto, caso que la hoja de punto único no cubre. Sepárelos, o escriba signal en control.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/terminals.py" />
   <source>A diamond needs its arterial: name two opposite approaches in major, such as EB WB, and list their lanes between the terminals in EB_inner and WB_inner.</source>
   <translation>Un diamante necesita su arteria: indique dos accesos opuestos en major, como EB WB, y sus carriles entre terminales en EB_inner y WB_inner.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/terminals.py" />
   <source>{field} is {lanes}, but at a diamond {movement} turns at the second terminal. List its lanes in {inner}, and write a lane that leads to them as T.</source>
   <translation>{field} es {lanes}, pero en un diamante {movement} gira en el segundo terminal. Indique sus carriles en {inner}, y escriba como T el carril que lleva a ellos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/terminals.py" />
   <source>{field} is {lanes}, but the diamond worksheet covers only lanes for {left} alone or {through} alone there. Otherwise, enter the terminals as two signals.</source>
   <translation>{field} es {lanes}, pero allí la hoja del diamante solo cubre carriles exclusivos de {left} o de {through}. En otro caso, introduzca los terminales como dos semáforos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/terminals.py" />
   <source>{volume} veh/h pass that terminal as {movement}, but {field} ({lanes}) has no lane for them. Add one.</source>
   <translation>{volume} veh/h pasan por ese terminal como {movement}, pero {field} ({lanes}) no tiene carril para ellos. Añada uno.</translation>
  </message>
  <message>
   <location filename="../engines/methods/icu2003/terminals.py" />
   <source>empty</source>
   <translation>vacío</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{names} do not face each other, because both other legs lie on one side. Each approach's L, T and R are taken as its three exits from left to right.</source>
   <translation>{names} no están enfrentados, porque los otros dos ramales quedan del mismo lado. L, T y R de cada acceso se toman como sus tres salidas de izquierda a derecha.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{field} is in percent, so {value} means almost no heavy vehicles.</source>
   <translation>{field} va en porcentaje, así que {value} significa casi ningún vehículo pesado.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{approach} has a yield sign, and was analyzed as if it had a stop sign.</source>
   <translation>{approach} tiene una señal de ceda el paso, y se analizó como si tuviera una de pare.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{movement} is not taken as free: it has no lane of its own in {field}.</source>
   <translation>{movement} no se toma como libre: no tiene carril propio en {field}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>Check the leg by which each of these movements is taken to leave: {list}. The sharper of two turns is L2 or R2.</source>
   <translation>Compruebe el ramal por el que se supone que sale cada uno de estos movimientos: {list}. El más cerrado de dos giros es L2 o R2.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{method} does not use cbd. For a central business district, lower the saturation flow in sat, where the method has one.</source>
   <translation>{method} no usa cbd. Para un distrito central de negocios, reduzca el flujo de saturación en sat, si el método lo tiene.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>These fields were not used, because the intersection has no such approach or they do not apply to that movement: {list}.</source>
   <translation>Estos campos no se usaron, porque la intersección no tiene ese acceso o no se aplican a ese movimiento: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>{field} is under 8 ft (2.4 m), which is narrower than the method covers.</source>
   <translation>{field} es menor de 8 ft (2.4 m), más angosto de lo que abarca el método.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>Lost times under 4 s were raised to 4 s, the least that ICU 2003 allows.</source>
   <translation>Los tiempos perdidos menores de 4 s se elevaron a 4 s, el mínimo que admite ICU 2003.</translation>
  </message>
  <message>
   <location filename="../engines/methods/input_warnings.py" />
   <source>The analysis period is an hour or more, so phf is not used.</source>
   <translation>El periodo de análisis es de una hora o más, por lo que no se usa phf.</translation>
  </message>
  <message>
   <location filename="../engines/methods/inputs.py" />
   <source>{field} is empty, and {procedure} needs it: enter the {label}.</source>
   <translation>{field} está vacío, y {procedure} lo necesita: introduzca {label}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/inputs.py" />
   <source>this intersection</source>
   <translation>esta intersección</translation>
  </message>
  <message>
   <location filename="../engines/methods/inputs.py" />
   <source>computed from the neighbors</source>
   <translation>calculado a partir de las vecinas</translation>
  </message>
  <message>
   <location filename="../engines/methods/inputs.py" />
   <source>study setting</source>
   <translation>ajuste del estudio</translation>
  </message>
  <message>
   <location filename="../engines/methods/inputs.py" />
   <source>method default</source>
   <translation>valor del método</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>control is empty, and {method} depends on it. Enter one of: {choices}.</source>
   <translation>control está vacío, y {method} depende de él. Escriba uno de estos: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>{method} has no procedure for control “{control}”. Use one of: {choices}.</source>
   <translation>{method} no tiene procedimiento para el control «{control}». Use uno de estos: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>{fault} This method does not use it.</source>
   <translation>{fault} Este método no lo usa.</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>These fields were guessed and are not yet confirmed: {fields}.</source>
   <translation>Supuesto y aún sin confirmar: {fields}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>The field control is empty, so the intersection was analyzed as a signal.</source>
   <translation>control está vacío: esta es la cifra para un semáforo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/registry.py" />
   <source>This is the result that the intersection would have if signalized.</source>
   <translation>Esta es la cifra que tendría la intersección con semáforo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/result.py" />
   <source>Intersections with a result: {count}</source>
   <translation>Intersecciones con resultado: {count}</translation>
  </message>
  <message>
   <location filename="../engines/methods/result.py" />
   <source>Intersections without one: {count}. The field ic_note says why.</source>
   <translation>Sin él: {count}; ic_note dice por qué.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/__init__.py" />
   <source>signal</source>
   <translation>semáforo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/capacity.py" />
   <source>Phase {phase} leaves {group} no green after its lost time. Lengthen the phase.</source>
   <translation>La fase {phase} no deja verde a {group} tras su tiempo perdido. Alargue la fase.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/edition.py" />
   <source>Control delay</source>
   <translation>Demora por control</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/flow_rates.py" />
   <source>{field} exceeds {movement}, so all of those turns are taken as made on red.</source>
   <translation>{field} supera a {movement}, así que se toman todos esos giros como hechos en rojo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/geometry/grouping.py" />
   <source>{field} is {value} %, beyond the method's range, and was taken as {limit} %.</source>
   <translation>{field} es {value} %, fuera del rango del método, y se tomó como {limit} %.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/geometry/grouping.py" />
   <source>The lanes of {approach} are wide enough to work as two. If they do, list both.</source>
   <translation>Los carriles de {approach} son tan anchos que pueden funcionar como dos. Si es así, indique ambos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/geometry/legs.py" />
   <source>{field} names more than two phases. Name one phase for each stage of the crossing.</source>
   <translation>{field} indica más de dos fases. Indique una por etapa.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/layout.py" />
   <source>{field} names phase {phase}, which has no split. Enter p{phase}_split.</source>
   <translation>{field} indica la fase {phase}, que no tiene reparto. Escriba p{phase}_split.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/layout.py" />
   <source>The shared lane {lane} is assumed to move only during its turn arrow.</source>
   <translation>Se supone que el carril {lane} solo avanza mientras su giro tiene flecha.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>This result is based on proposed timing, with a {cycle} s cycle.</source>
   <translation>Se basa en tiempos propuestos, con un ciclo de {cycle} s.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>This result is based on proposed timing for the given phases, with a {cycle} s cycle.</source>
   <translation>Se basa en tiempos propuestos para las fases dadas, con un ciclo de {cycle} s.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>The split is too short for the minimum green or the pedestrian time in phase {phases}.</source>
   <translation>Demasiado corta para el verde mínimo o el tiempo peatonal: fase {phases}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>{field} is {value}, but it was not used, because the phases are given. To change how {movement} runs, change {protected} and {permitted}.</source>
   <translation>{field} es {value}, pero no se usó, porque las fases están dadas. Para cambiar cómo opera {movement}, cambie {protected} y {permitted}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>Arrival type 4, favorable progression, is assumed for the coordinated lane groups {groups}. It lowers their delay: enter the arrival type in arrive if you know it.</source>
   <translation>Se supone el tipo de llegada 4, progresión favorable, para los grupos de carriles coordinados {groups}. Eso reduce su demora: ingrese el tipo de llegada en arrive si lo conoce.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>The controller also runs {others}, so every phase is taken to run its whole split.</source>
   <translation>El controlador también gobierna {others}, así que se supone que cada fase dura todo su reparto.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>Nothing calls phase {phases}, so it never runs.</source>
   <translation>Nada llama a la fase {phases}, así que nunca se da.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>The average duration of phase {phases} did not converge, so the results are approximate.</source>
   <translation>La duración media de la fase {phases} no convergió, así que las cifras son aproximadas.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>The flows in shared lanes did not converge, so the results are approximate.</source>
   <translation>Los flujos en los carriles compartidos no convergieron, así que las cifras son aproximadas.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>These lane groups are over capacity: {groups}.</source>
   <translation>Por encima de la capacidad: {groups}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>The 95th-percentile queue is longer than the storage: {groups}.</source>
   <translation>La cola del percentil 95 es más larga que el almacenamiento: {groups}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>Turns fill the shared lane of {approach}, so it is analyzed as a turn lane.</source>
   <translation>Los giros llenan el carril compartido de {approach}, así que se analiza como carril de giro.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>These turns are channelized behind an island and are left out of the average delay: {movements}.</source>
   <translation>Tras una isleta, y fuera de la demora media: {movements}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>No phase runs parallel to the {count} pedestrians of {field}. Enter their phase in {cure}.</source>
   <translation>Ninguna fase acompaña a los {count} peatones de {field}. Indique la suya en {cure}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>This edition has no work zone factor: use HCM 6 or 7 for one.</source>
   <translation>Esta edición no tiene factor de obras: use el HCM 6 o 7.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>In phase {phases}, the yellow and all-red times do not add up to the field clear, which was used. Enter both of them and empty clear, or correct it.</source>
   <translation>En la fase {phases}, los tiempos de amarillo y de todo rojo no suman el campo clear, que es el que se usó. Introduzca ambos y vacíe clear, o corríjalo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>These movements run free and are left out of the average delay: {movements}.</source>
   <translation>Estos movimientos circulan libremente y no cuentan en la demora media: {movements}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>Demand exceeds capacity: {lanes}.</source>
   <translation>La demanda supera la capacidad: {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>{first} and {second} cross, but one of them runs free. Check the field free.</source>
   <translation>{first} y {second} se cruzan, pero uno de ellos circula libremente. Revise el campo free.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/notes.py" />
   <source>{first} and {second} share a lane, so they are analyzed as one movement, with the phases that both have and the other parameters of {first}.</source>
   <translation>{first} y {second} comparten un carril, por lo que se analizan como un solo movimiento, con las fases comunes a ambos y los demás parámetros de {first}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/conflicts.py" />
   <source>{first} in phase {phase} and {second} in phase {other} conflict, but run together. Give one of them another phase, or make the turn permitted.</source>
   <translation>{first} en la fase {phase} y {second} en la fase {other} están en conflicto, pero avanzan a la vez. Dé otra fase a uno de ellos, o haga el giro permitido.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>pretimed</source>
   <translation>tiempos fijos</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>fully actuated</source>
   <translation>actuado</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>actuated and coordinated</source>
   <translation>actuado y coordinado</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>Phase {phase} is in use, but not in rings. Add it there.</source>
   <translation>La fase {phase} se usa, pero no está en rings. Añádala allí.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>The main-street phases ({phases}) must be in use and run side by side. Name them in main_ph.</source>
   <translation>Las fases de la calle principal ({phases}) deben usarse y ser simultáneas. Indíquelas en main_ph.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>Phase {phase} serves traffic, but {field} is empty. Enter its duration, or empty every split to have them proposed.</source>
   <translation>La fase {phase} sirve tráfico, pero {field} está vacío. Escriba su duración, o vacíe todos los repartos para que se propongan.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>Phase {phase} lasts {split} s, which leaves no green after {clearance} s of yellow and all-red. Lengthen {field}.</source>
   <translation>La fase {phase} dura {split} s, lo que no deja verde tras {clearance} s de amarillo y todo rojo. Alargue {field}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>The splits do not add up: phase {phase} reaches the barrier after {least} s ({short}), but phase {other} after {most} s ({long}). Make them equal.</source>
   <translation>Los repartos no cuadran: la fase {phase} llega a la barrera a los {least} s ({short}), pero la fase {other} a los {most} s ({long}). Iguálelos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/controller.py" />
   <source>The splits of phases {phases} add up to {total} s ({splits}), but cycle is {cycle} s. Change a split or the cycle, or give the order of phases in rings.</source>
   <translation>Los repartos de las fases {phases} suman {total} s ({splits}), pero cycle es {cycle} s. Cambie un reparto o el ciclo, o indique el orden de las fases en rings.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/phasing.py" />
   <source>{first} (phase {phase}) and {second} (phase {other}) share a lane, but never have green together. Give them one phase, or lanes of their own.</source>
   <translation>{first} (fase {phase}) y {second} (fase {other}) comparten carril, pero nunca tienen verde a la vez. Deles una misma fase, o carriles propios.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/phasing.py" />
   <source>{movement} is to run free, but in {field} it has no lane that the signal does not stop. Give it one, or a phase.</source>
   <translation>{movement} debe circular libremente, pero en {field} no tiene ningún carril que el semáforo no detenga. Dele uno, o una fase.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/phasing.py" />
   <source>{movement} has {volume} veh/h, but no phase serves it. Enter its phase in {fields}.</source>
   <translation>{movement} tiene {volume} veh/h, pero ninguna fase lo sirve. Escriba su fase en {fields}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/plan.py" />
   <source>All of the traffic turns on red, passes behind an island or runs free, so the signal delays no vehicle.</source>
   <translation>Todo el tráfico gira en rojo, pasa tras una isleta o circula libremente, por lo que el semáforo no demora a ningún vehículo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/timing/splits.py" />
   <source>cycle is {cycle} s, but minimum greens, clearances and pedestrian times need {shortest} s ({splits}). Lengthen the cycle.</source>
   <translation>cycle es {cycle} s, pero los verdes mínimos, los despejes y los tiempos peatonales necesitan {shortest} s ({splits}). Alargue el ciclo.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Crosswalk length</source>
   <translation>Longitud del paso de peatones</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Effective walk</source>
   <translation>Verde peatonal efectivo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Turning flow across the crosswalk</source>
   <translation>Giros que cruzan el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Crosswalk space per person</source>
   <translation>Espacio por persona en el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Corner space per person</source>
   <translation>Espacio por persona en la esquina</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Lanes crossed</source>
   <translation>Carriles cruzados</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Vehicles per lane in 15 minutes</source>
   <translation>Vehículos por carril en 15 minutos</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Each column is the crosswalk over the leg on which that approach arrives, and the corner beside its curb lane.</source>
   <translation>Cada columna es el paso que cruza el ramal por el que llega ese acceso, y la esquina junto a su carril exterior.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Effective green</source>
   <translation>Verde efectivo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Outside lane and shoulder</source>
   <translation>Carril exterior y arcén</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>Width of the cross street</source>
   <translation>Ancho de la calle transversal</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/crossings.py" />
   <source>With no bicycle lane or shoulder, bicycles have the delay of the cars.</source>
   <translation>Sin carril bici ni arcén, las bicicletas tienen la demora de los automóviles.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Share of left turns</source>
   <translation>Proporción de giros a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Share of right turns</source>
   <translation>Proporción de giros a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Protected phase</source>
   <translation>Fase protegida</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Permitted phase</source>
   <translation>Fase permitida</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Flow rate</source>
   <translation>Tasa de flujo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Heavy vehicle and grade factor</source>
   <translation>Factor de pesados y pendiente</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Heavy vehicle factor</source>
   <translation>Factor de vehículos pesados</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Ideal saturation flow</source>
   <translation>Flujo de saturación ideal</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Grade factor</source>
   <translation>Factor de pendiente</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Parking factor</source>
   <translation>Factor de estacionamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Bus blockage factor</source>
   <translation>Factor de bloqueo por autobuses</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Area type factor</source>
   <translation>Factor de tipo de zona</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Work zone factor</source>
   <translation>Factor de obras</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Factor for an adjacent shared left-turn lane</source>
   <translation>Junto a un carril de giro compartido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Through saturation flow</source>
   <translation>Flujo de saturación recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Pedestrian factor</source>
   <translation>Factor de peatones</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Pedestrian and bicycle factor</source>
   <translation>Factor de peatones y bicicletas</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Left-turn factor, protected</source>
   <translation>Factor de giro a la izquierda, protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Left-turn factor, permitted</source>
   <translation>Factor de giro a la izquierda, permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Right-turn factor, protected</source>
   <translation>Factor de giro a la derecha, protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Right-turn factor, permitted</source>
   <translation>Factor de giro a la derecha, permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Measured saturation flow</source>
   <translation>Flujo de saturación medido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Saturation flow, protected</source>
   <translation>Flujo de saturación, protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Saturation flow, permitted</source>
   <translation>Flujo de saturación, permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Flows are per lane.</source>
   <translation>Los flujos son por carril.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>In a shared lane, fLT and fRT already include fLpb and fRpb.</source>
   <translation>En un carril compartido, fLT y fRT ya incluyen fLpb y fRpb.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Saturation flow</source>
   <translation>Flujo de saturación</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Opposing flow</source>
   <translation>Flujo opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Permitted green</source>
   <translation>Verde permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Green before the first left-turning vehicle</source>
   <translation>Antes del primer giro</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Green blocked by the opposing queue</source>
   <translation>Bloqueado por la cola opuesta</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Unblocked green</source>
   <translation>Filtrado por las brechas</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Proportion of left turns in the lane</source>
   <translation>Proporción de giros en el carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Through-car equivalent</source>
   <translation>Equivalente en vehículos directos</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Through-car equivalent in the opposing queue</source>
   <translation>Equivalente durante la cola opuesta</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Sneakers per cycle</source>
   <translation>Giros al final del verde, por ciclo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Permitted left turns</source>
   <translation>Giros que cruzan el tráfico opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Platoon ratio</source>
   <translation>Relación de pelotón</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Green ratio that the platoon meets</source>
   <translation>Relación de verde que encuentra el pelotón</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Proportion arriving during green</source>
   <translation>Proporción que llega en verde</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Arrivals during green</source>
   <translation>Llegadas durante el verde</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Start-up lost time</source>
   <translation>Tiempo perdido en el arranque</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Lost time adjustment</source>
   <translation>Ajuste del tiempo perdido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Effective green, protected</source>
   <translation>Verde efectivo, protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Effective green, permitted</source>
   <translation>Verde efectivo, permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Flow ratio, protected</source>
   <translation>Relación de flujo, protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Flow ratio, permitted</source>
   <translation>Relación de flujo, permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Uniform delay, random arrivals</source>
   <translation>Demora uniforme, llegadas aleatorias</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Progression factor</source>
   <translation>Factor de progresión</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Queue service time</source>
   <translation>Tiempo de descarga de la cola</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Available capacity</source>
   <translation>Capacidad disponible</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Incremental delay factor</source>
   <translation>Factor de demora incremental</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Upstream filtering factor</source>
   <translation>Factor de filtrado aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Initial queue</source>
   <translation>Cola inicial</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Duration of unmet demand</source>
   <translation>Duración de la demanda insatisfecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Queue at the end of the period</source>
   <translation>Cola al final del periodo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Uniform delay</source>
   <translation>Demora uniforme</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Incremental delay</source>
   <translation>Demora incremental</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Initial-queue delay</source>
   <translation>Demora por cola inicial</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>First term</source>
   <translation>Primer término</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Second term</source>
   <translation>Segundo término</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Third term</source>
   <translation>Tercer término</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Mean back of queue</source>
   <translation>Extensión media de la cola</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>{percent}th-percentile queue</source>
   <translation>Cola del percentil {percent}</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>95th-percentile length</source>
   <translation>Longitud del percentil 95</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Storage length</source>
   <translation>Longitud de almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Storage ratio, mean</source>
   <translation>Relación de almacenamiento, media</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Storage ratio, 95th percentile</source>
   <translation>Relación de almacenamiento, percentil 95</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Back of queue</source>
   <translation>Extensión de la cola</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/lane_groups.py" />
   <source>Queues are per lane.</source>
   <translation>Las colas son por carril.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Right turns on red</source>
   <translation>Giros a la derecha en rojo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Channelized right turns</source>
   <translation>Tras una isleta</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Running free</source>
   <translation>En circulación libre</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>U-turns count with the turn across oncoming traffic.</source>
   <translation>Los giros en U cuentan con el giro que cruza el tráfico opuesto.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Flow rates</source>
   <translation>Tasas de flujo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Protected</source>
   <translation>Protegido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Permitted</source>
   <translation>Permitido</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Ring</source>
   <translation>Anillo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Yellow plus all-red</source>
   <translation>Amarillo más todo rojo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Maximum green</source>
   <translation>Verde máximo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Passage time</source>
   <translation>Tiempo de paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Recall</source>
   <translation>Rellamada</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Maximum allowable headway</source>
   <translation>Intervalo máximo admisible</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Green extension</source>
   <translation>Extensión del verde</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Probability of a call</source>
   <translation>Probabilidad de llamada</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Probability of a max-out</source>
   <translation>Probabilidad de llegar al máximo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Start</source>
   <translation>Inicio</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Duration</source>
   <translation>Duración</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Controller: {mode}.</source>
   <translation>Controlador: {mode}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Phases that end at a barrier take the longest of their clearances.</source>
   <translation>Las fases que terminan en una barrera toman el mayor de sus despejes.</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Proposed phases</source>
   <translation>Fases propuestas</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Lane group</source>
   <translation>Grupo de carriles</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Flow ratio</source>
   <translation>Relación de flujo</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Critical v/c</source>
   <translation>v/c crítico</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Critical path</source>
   <translation>Ruta crítica</translation>
  </message>
  <message>
   <location filename="../engines/methods/signal/worksheet/tables.py" />
   <source>Approaches</source>
   <translation>Accesos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/__init__.py" />
   <source>two-way stop</source>
   <translation>pare en dos accesos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/__init__.py" />
   <source>all-way stop</source>
   <translation>pare en todos los accesos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/__init__.py" />
   <source>roundabout</source>
   <translation>glorieta</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/analysis.py" />
   <source>The method covers three lanes at most on an approach.</source>
   <translation>El método cubre como máximo tres carriles por acceso.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/analysis.py" />
   <source>The method has no U-turns, so these count as turns across traffic: {names}.</source>
   <translation>El método no tiene giros en U, así que estos cuentan como giros que cruzan el tráfico: {names}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/analysis.py" />
   <source>The method has no turn islands, so every lane stops.</source>
   <translation>El método no tiene isletas de giro, así que todos los carriles se detienen.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>v/c is the degree of utilization. Capacity is the flow at which it would reach 1; more flow slows the other lanes, so the two are not in proportion.</source>
   <translation>v/c es el grado de utilización. La capacidad es el flujo con el que llegaría a 1; más flujo frena a los otros carriles, así que no son proporcionales.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Geometry group</source>
   <translation>Grupo geométrico</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Share of heavy vehicles</source>
   <translation>Proporción de vehículos pesados</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Headway adjustment</source>
   <translation>Ajuste del intervalo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Initial headway</source>
   <translation>Intervalo inicial</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Iteration {number}: degree of utilization</source>
   <translation>Iteración {number}: utilización</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Iteration {number}: departure headway</source>
   <translation>Iteración {number}: intervalo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Move-up time</source>
   <translation>Tiempo de avance</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Service time</source>
   <translation>Tiempo de servicio</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>The iterations end when no headway changes by more than 0.1 s.</source>
   <translation>Las iteraciones terminan cuando ningún intervalo varía más de 0.1 s.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>No other vehicle</source>
   <translation>Ningún otro vehículo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Opposing only</source>
   <translation>Solo el opuesto</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>One side only</source>
   <translation>Solo un lado</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Two approaches</source>
   <translation>Dos accesos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>All three approaches</source>
   <translation>Los tres accesos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/all_way_stop/sheet.py" />
   <source>Degree-of-conflict cases in the last iteration</source>
   <translation>Conflictos en la última iteración</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Through lanes</source>
   <translation>Carriles rectos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Critical headway</source>
   <translation>Intervalo crítico</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Group size</source>
   <translation>Tamaño del grupo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Rows</source>
   <translation>Filas</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Group's critical headway</source>
   <translation>Intervalo crítico del grupo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Probability of a blocked lane</source>
   <translation>Probabilidad de carril bloqueado</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Probability of a delayed crossing</source>
   <translation>Probabilidad de demora</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Average gap delay</source>
   <translation>Espera de una brecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Average gap delay of delayed pedestrians</source>
   <translation>Lo mismo, si hay demora</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Motorist yield rate</source>
   <translation>Conductores que ceden el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Average headway between yielding events</source>
   <translation>Intervalo entre oportunidades</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Number of potential yielding events</source>
   <translation>Oportunidades de que cedan el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Probability of yielding at the first event</source>
   <translation>Ceden el paso a la primera</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Stage I crosses the arriving traffic, and stage II the leaving traffic.</source>
   <translation>La etapa I cruza el tráfico que llega, y la etapa II el que sale.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>The manual's yielding equations end at four lanes, and were extended.</source>
   <translation>Las ecuaciones de cesión del manual llegan a cuatro carriles, y se han extendido.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Pedestrian crossings, by leg</source>
   <translation>Cruces peatonales, por ramal</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Daily traffic</source>
   <translation>Tráfico diario</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Odds of satisfaction</source>
   <translation>Razón de satisfacción</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Probability of a non-delayed crossing</source>
   <translation>Probabilidad de no tener demora</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Share dissatisfied</source>
   <translation>Proporción de insatisfechos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/pedestrian_crossing/sheet.py" />
   <source>Pedestrian LOS</source>
   <translation>NS peatonal</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing.py" />
   <source>Check the lanes and the control type.</source>
   <translation>Revise los carriles y el tipo de control.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing.py" />
   <source>These lanes have demand but no capacity, so they are at LOS F and have no delay figure: {lanes}.</source>
   <translation>Demanda sin capacidad, por lo que es NS F sin cifra de demora: {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing.py" />
   <source>The queue of {lane} ({queue} {unit}) exceeds its storage ({storage} {unit}).</source>
   <translation>La cola de {lane} ({queue} {unit}) supera su almacenamiento ({storage} {unit}).</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing_sheet.py" />
   <source>95th queue</source>
   <translation>Cola P95</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing_sheet.py" />
   <source>Queue length</source>
   <translation>Longitud de cola</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing_sheet.py" />
   <source>Delay by lane</source>
   <translation>Demora por carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing_sheet.py" />
   <source>The manual gives no LOS to a major approach or to the intersection.</source>
   <translation>El manual no da NS a un acceso principal ni a la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/queueing_sheet.py" />
   <source>Delay by approach</source>
   <translation>Demora por acceso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/analysis.py" />
   <source>The field circ is empty, so two circulating lanes are assumed at {names}, as the other entries' lanes imply.</source>
   <translation>circ está vacío: los carriles de las demás entradas implican dos carriles de circulación en {names}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/entries.py" />
   <source>The method covers two entry lanes at most, and a bypass, which is set in {field}.</source>
   <translation>El método cubre como máximo dos carriles de entrada y uno segregado, que se indica en {field}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/entries.py" />
   <source>{approach} faces {count} circulating lanes, and the method covers two at most. Check {field}.</source>
   <translation>{approach} tiene delante {count} carriles de circulación, y el método cubre dos como máximo. Revise {field}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/entries.py" />
   <source>The critical headway of {field} is {value:g} s, which is not above half the follow-up headway. Check both.</source>
   <translation>El intervalo crítico de {field} es {value:g} s, que no supera la mitad del de seguimiento. Revise ambos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Heavy-vehicle factor</source>
   <translation>Factor de vehículos pesados</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Flow in passenger cars</source>
   <translation>Flujo en vehículos ligeros</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>yield</source>
   <translation>cede el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Bypass</source>
   <translation>Carril segregado</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Circulating flow</source>
   <translation>Flujo circulante</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Exiting flow</source>
   <translation>Flujo de salida</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Conflicting lanes</source>
   <translation>Carriles a los que cede</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Used for</source>
   <translation>Se usa para</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Intercept</source>
   <translation>Ordenada</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Slope</source>
   <translation>Pendiente</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Capacity in passenger cars</source>
   <translation>Capacidad en vehículos ligeros</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/roundabout/sheet.py" />
   <source>Capacity by lane</source>
   <translation>Capacidad por carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>Worst lane's delay</source>
   <translation>Demora del peor carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>No vehicle has to stop or yield.</source>
   <translation>Ningún vehículo tiene que parar ni ceder el paso.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>{approach} has {flow} veh/h in each through lane, which is more than a lane can carry. The method gives that traffic no delay. Check {field}.</source>
   <translation>{approach} tiene {flow} veh/h en cada carril directo, más de lo que un carril admite. El método no asigna demora a ese tránsito. Revise {field}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>Enter {field} to let that queue block the through lane.</source>
   <translation>Escriba {field} para que esa cola bloquee el carril recto.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>The two-stage model is out of its range, so these cross in one stage: {names}.</source>
   <translation>El modelo de dos etapas está fuera de su rango, así que estos cruzan en una: {names}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/analysis.py" />
   <source>{field} is not used: it belongs on an approach of the other street.</source>
   <translation>{field} no se usa: corresponde a un acceso de la otra calle.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/gaps.py" />
   <source>{movement} has traffic, but the method has no headways for U-turns on a two-lane street. Add them to {left} and empty {movement}, or enter {critical} and {follow_up}.</source>
   <translation>{movement} tiene tráfico, pero el método no tiene intervalos para giros en U en una calle de dos carriles. Súmelos a {left} y vacíe {movement}, o escriba {critical} y {follow_up}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>The field major is empty, so the through street, {names}, is assumed to have priority.</source>
   <translation>major está vacío: la calle continua, {names}, tiene prioridad.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>major is {names}, but no traffic arrives there. Name the approaches that do not stop, out of {choices}.</source>
   <translation>major es {names}, pero por allí no llega tráfico. Indique los accesos que no se detienen, de entre {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>major names {named} but not {opposite}, which faces it. The method needs both directions of the major street to have priority: enter {named} {opposite}.</source>
   <translation>major indica {named} pero no {opposite}, su opuesto. El método exige prioridad en ambos sentidos de la calle principal: escriba {named} {opposite}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>major is empty, and the layout does not show which street has priority. Enter the two approaches that do not stop, such as EB WB.</source>
   <translation>major está vacío, y la geometría no muestra qué calle tiene prioridad. Escriba los dos accesos que no se detienen, como EB WB.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>major is {names}: the major street turns a corner, which is outside the method. If it only bends, rename the approaches so that it runs straight through.</source>
   <translation>major es {names}: la calle principal dobla una esquina, caso ajeno al método. Si solo se curva, cambie el nombre de los accesos para que siga recta.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>The method covers three through lanes at most.</source>
   <translation>El método cubre como máximo tres carriles rectos.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>The method covers one lane for a turn off the major street.</source>
   <translation>El método cubre un solo carril para un giro desde la calle principal.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>The method covers three lanes at most on a minor approach.</source>
   <translation>El método cubre como máximo tres carriles en un acceso secundario.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>The method covers one exclusive lane for a minor movement.</source>
   <translation>El método cubre un solo carril exclusivo para un movimiento secundario.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/layout.py" />
   <source>{movement} has traffic, but the method has no U-turns from the minor street. Add them to {left} and empty {movement}.</source>
   <translation>{movement} tiene tráfico, pero el método no tiene giros en U desde la calle secundaria. Súmelos a {left} y vacíe {movement}.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Stops</source>
   <translation>Se detiene</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Right-turn island</source>
   <translation>Isleta de giro a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Grade</source>
   <translation>Pendiente</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Three legs</source>
   <translation>Tres ramales</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Four legs</source>
   <translation>Cuatro ramales</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Conflicting flow</source>
   <translation>Flujo en conflicto</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Follow-up headway</source>
   <translation>Intervalo de seguimiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Share of time blocked</source>
   <translation>Fracción de tiempo bloqueado</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Flow between platoons</source>
   <translation>Flujo entre pelotones</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Potential capacity</source>
   <translation>Capacidad potencial</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Impedance by pedestrians</source>
   <translation>Impedancia por peatones</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Impedance by vehicles</source>
   <translation>Impedancia por vehículos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Movement capacity</source>
   <translation>Capacidad del movimiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Movement number</source>
   <translation>Número del movimiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Rank</source>
   <translation>Rango</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity in two stages</source>
   <translation>Capacidad en dos etapas</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Probability of a queue-free state</source>
   <translation>Probabilidad de no tener cola</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Steps 7 and 8 stand for steps 7 to 9, which the manual takes rank by rank.</source>
   <translation>Los pasos 7 y 8 equivalen a los pasos 7 a 9, que el manual recorre rango por rango.</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Movements that yield</source>
   <translation>Movimientos que ceden el paso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Left-turn storage</source>
   <translation>Almacenamiento del giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Left lane's share</source>
   <translation>Parte del carril izquierdo</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Degree of saturation of through and right turns</source>
   <translation>Saturación por otro tráfico</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Queue-free probability of the through lane</source>
   <translation>Lo mismo, en el carril recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity of the approach</source>
   <translation>Capacidad del acceso</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Delay to through traffic</source>
   <translation>Demora del tráfico recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Shared or short left-turn lanes</source>
   <translation>Carriles de giro a la izquierda compartidos o cortos</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Median storage</source>
   <translation>Almacenamiento en la mediana</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Major left turns</source>
   <translation>Giros a la izquierda principales</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Adjustment factor</source>
   <translation>Factor de ajuste</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Ratio of the stages</source>
   <translation>Relación entre etapas</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Stage I</source>
   <translation>Etapa I</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Stage II</source>
   <translation>Etapa II</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Both stages</source>
   <translation>Ambas etapas</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Flare storage</source>
   <translation>Almacenamiento en el abocinamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity with no flare</source>
   <translation>Capacidad sin abocinamiento</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity of left and through</source>
   <translation>Capacidad de izquierda y recto</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity of right turns</source>
   <translation>Capacidad de giros a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Longest mean queue</source>
   <translation>Mayor cola media</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Storage at which the flare works as a separate lane</source>
   <translation>Almacenamiento para actuar como carril</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Capacity as separate lanes</source>
   <translation>Capacidad como carriles separados</translation>
  </message>
  <message>
   <location filename="../engines/methods/unsignalized/two_way_stop/sheet.py" />
   <source>Flared lanes</source>
   <translation>Carriles abocinados</translation>
  </message>
  <message>
   <location filename="../engines/methods/worksheet_exits.py" />
   <source>Leaves by the leg of</source>
   <translation>Sale por el ramal de</translation>
  </message>
  <message>
   <location filename="../engines/model/exits.py" />
   <source>The intersection has {count:g} legs, and the methods cover six at most. Merge the lightest leg into its neighbor, or split the intersection.</source>
   <translation>La intersección tiene {count:g} ramales, y los métodos cubren seis como máximo. Una el ramal con menos tráfico a su vecino, o divida la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_entry.py" />
   <source>{name} is not an input field. Use a name such as phf, EB_phf or EBL_phf.</source>
   <translation>{name} no es un campo de entrada. Use un nombre como phf, EB_phf o EBL_phf.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{movement} has {volume} veh/h, but {field} ({lanes}) has no lane for U-turns.</source>
   <translation>{movement} tiene {volume} veh/h, pero {field} ({lanes}) no tiene carril para giros en U.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{movement} has {volume} veh/h, but {field} ({lanes}) has no left-turn lane.</source>
   <translation>{movement} tiene {volume} veh/h, pero {field} ({lanes}) no tiene carril de giro a la izquierda.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{movement} has {volume} veh/h, but {field} ({lanes}) has no through lane.</source>
   <translation>{movement} tiene {volume} veh/h, pero {field} ({lanes}) no tiene carril recto.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{movement} has {volume} veh/h, but {field} ({lanes}) has no right-turn lane.</source>
   <translation>{movement} tiene {volume} veh/h, pero {field} ({lanes}) no tiene carril de giro a la derecha.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{column} (rename it {field})</source>
   <translation>{column} (cámbiele el nombre a {field})</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>These columns are not input fields, and were not used: {list}.</source>
   <translation>Estas columnas no son campos de entrada y no se usaron: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>{first} and {second} are the same field with different values. Keep one.</source>
   <translation>{first} y {second} son el mismo campo con valores distintos. Deje solo uno.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>Enter a volume from 0 to {limit} veh/h.</source>
   <translation>Escriba un volumen entre 0 y {limit} veh/h.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>The point could mark thousands or decimals: enter it without one.</source>
   <translation>El punto podría separar miles o decimales: escríbalo sin punto.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>Name the two approaches of the major street, such as EB WB.</source>
   <translation>Indique los dos accesos de la calle principal, como EB WB.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>Check this intersection's inputs, then empty the field on_hold.</source>
   <translation>Revise los datos de esta intersección y vacíe el campo on_hold.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>The intersection has no volumes. Enter hourly volumes in EBL, EBT, EBR and so on.</source>
   <translation>La intersección no tiene volúmenes. Escriba volúmenes horarios en EBL, EBT, EBR, etc.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>The intersection has {count:g} legs, but only {names} are named. Enter the lanes of the others, or, where nothing arrives, the receiving lanes in a field such as NE_receive. If the count is wrong, empty the field legs.</source>
   <translation>La intersección tiene {count:g} ramales, pero solo se nombran {names}. Introduzca los carriles de los demás o, donde no llega tráfico, los carriles receptores en un campo como NE_receive. Si el número es erróneo, vacíe el campo legs.</translation>
  </message>
  <message>
   <location filename="../engines/model/field_reader.py" />
   <source>Add {turn} to a lane, or empty {movement}.</source>
   <translation>Añada {turn} a un carril, o vacíe {movement}.</translation>
  </message>
  <message>
   <location filename="../engines/model/fields.py" />
   <source>Unnamed intersection</source>
   <translation>Intersección sin nombre</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>Two-way stop</source>
   <translation>Pare en dos accesos</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>All-way stop</source>
   <translation>Pare en todos los accesos</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>Roundabout</source>
   <translation>Glorieta</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>Diamond interchange</source>
   <translation>Enlace en diamante</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>Single-point interchange</source>
   <translation>Enlace de punto único</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>The intersection has {count} legs.</source>
   <translation>La intersección tiene {count} ramales.</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>The intersection has second turns (L2 or R2).</source>
   <translation>La intersección tiene segundos giros (L2 o R2).</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>{what} covers four legs at most, with one left and one right turn from each. Only the HCM methods for signals and roundabouts cover more.</source>
   <translation>{what} cubre cuatro ramales como máximo, con un giro a la izquierda y uno a la derecha desde cada uno. Solo los métodos del HCM para semáforos y glorietas cubren más.</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>This analysis</source>
   <translation>Este análisis</translation>
  </message>
  <message>
   <location filename="../engines/model/intersection.py" />
   <source>{movement} would leave by a leg that is not there. The turns of {approach} are {turns}. Use one of them, or name the missing leg: if nothing arrives on it, enter its receiving lanes in a field such as NE_receive.</source>
   <translation>{movement} saldría por un ramal que no existe. Los giros de {approach} son {turns}. Use uno de ellos, o nombre el ramal que falta: si no llega tráfico por él, introduzca sus carriles receptores en un campo como NE_receive.</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>U-turn</source>
   <translation>En U</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>Left 2</source>
   <translation>Izq. 2</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>Left</source>
   <translation>Izq.</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>Right</source>
   <translation>Der.</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>Right 2</source>
   <translation>Der. 2</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>{field} lists {count} lanes; the limit is {limit}.</source>
   <translation>{field} indica {count} carriles; el límite es {limit}.</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>{field} is {value}, and {code} is not a lane. Write each lane with the letters U, L, T and R (L2 and R2 for sharper turns), and a space between lanes: L T TR.</source>
   <translation>{field} es {value}, y {code} no es un carril. Escriba cada carril con las letras U, L, T y R (L2 y R2 para los giros más cerrados), y un espacio entre carriles: L T TR.</translation>
  </message>
  <message>
   <location filename="../engines/model/lanes.py" />
   <source>{field} is {value}, in which the paths of neighboring lanes cross. List the lanes from left to right: L T TR.</source>
   <translation>{field} es {value}, donde se cruzan las trayectorias de carriles contiguos. Indique los carriles de izquierda a derecha: L T TR.</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>west leg</source>
   <translation>ramal oeste</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>east leg</source>
   <translation>ramal este</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>south leg</source>
   <translation>ramal sur</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>north leg</source>
   <translation>ramal norte</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>southwest leg</source>
   <translation>ramal suroeste</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>northeast leg</source>
   <translation>ramal noreste</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>southeast leg</source>
   <translation>ramal sureste</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>northwest leg</source>
   <translation>ramal noroeste</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>{names} meet in a Y with no through street. Choose two of them as that street, and enter the traffic between them as through movements, in T lanes.</source>
   <translation>{names} se unen en una Y sin calle continua. Elija dos de ellos como esa calle, e introduzca el tráfico entre ambos como movimientos rectos, en carriles T.</translation>
  </message>
  <message>
   <location filename="../engines/model/legs.py" />
   <source>It is not clear which of {names} oppose each other. Name the two approaches of the through street in major, or the one approach if it is one-way.</source>
   <translation>No está claro cuáles de {names} son opuestos. Indique en major los dos accesos de la calle continua, o el único si es de un solo sentido.</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>ICU 2003</source>
   <translation>ICU 2003</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>Classic ICU</source>
   <translation>ICU clásico</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>Circular 212 planning</source>
   <translation>Circular 212, planificación</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>Circular 212 operations</source>
   <translation>Circular 212, operación</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>HCM 2000</source>
   <translation>HCM 2000</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>HCM 2010</source>
   <translation>HCM 2010</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>HCM 6</source>
   <translation>HCM 6</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>HCM 7</source>
   <translation>HCM 7</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>Each intersection's own method</source>
   <translation>El método de cada intersección</translation>
  </message>
  <message>
   <location filename="../engines/model/method_names.py" />
   <source>Enter one of: {choices}.</source>
   <translation>Escriba uno de estos: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Traffic</source>
   <translation>Tráfico</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Geometry</source>
   <translation>Geometría</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Units</source>
   <translation>Unidades</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Feet and mi/h, or meters and km/h.</source>
   <translation>Pies y mi/h, o metros y km/h.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Driving side</source>
   <translation>Lado de circulación</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Left-hand traffic is analyzed as its mirror image. Volumes and lanes keep their true names; parameters named after left turns then describe the turn across oncoming traffic, and the other way round.</source>
   <translation>La circulación por la izquierda se analiza como su imagen especular. Los volúmenes y carriles conservan sus nombres reales; los parámetros que hablan de giros a la izquierda describen entonces el giro que cruza el tráfico opuesto, y viceversa.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Number of legs</source>
   <translation>Número de ramales</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Set by importers where there are more than four. The HCM methods for signals and roundabouts cover six, and the others four.</source>
   <translation>Lo rellenan los importadores cuando hay más de cuatro. Los métodos del HCM para semáforos y glorietas cubren seis, y los demás cuatro.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>On hold because</source>
   <translation>En espera porque</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Set by an importer that could not read part of the intersection. There is no result until the inputs are checked and this field is emptied.</source>
   <translation>Lo fija un importador que no pudo leer parte de la intersección. No hay resultado hasta que se revisen los datos y se vacíe este campo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Waits for</source>
   <translation>En espera de</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Set by a scenario while its developments' trips cannot be worked out. There is no result until then.</source>
   <translation>Lo rellena un escenario mientras no se pueden calcular los viajes de sus desarrollos. Hasta entonces no hay resultado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Guessed fields</source>
   <translation>Campos supuestos</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>The fields that were guessed from a road layer and are not yet confirmed. The result warns of them.</source>
   <translation>Los campos que se supusieron a partir de una capa de vías y aún no se han confirmado. El resultado lo advierte.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Driveway</source>
   <translation>Acceso al predio</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>In a scenario, its through volumes follow those of its neighbors.</source>
   <translation>En un escenario, sus volúmenes de frente siguen a los de sus vecinas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>The name shown in drawings and used to match counts.</source>
   <translation>El nombre que aparece en los dibujos y con el que se asocian los aforos.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Bearing</source>
   <translation>Rumbo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Direction of travel on arrival, clockwise from north. It rotates the drawings.</source>
   <translation>Sentido de marcha al llegar, desde el norte y en sentido horario. Gira los dibujos.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Hourly volume over four times its busiest 15 minutes. From HCM 2010 on, a signal defaults to 0.92, or to 0.90 with under 1000 veh/h entering.</source>
   <translation>Volumen horario entre cuatro veces sus 15 minutos más cargados. Desde el HCM 2010, un semáforo toma 0.92 por defecto, o 0.90 si entran menos de 1000 veh/h.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Trucks and buses.</source>
   <translation>Camiones y autobuses.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Local buses that stop at the intersection.</source>
   <translation>Autobuses locales que paran en la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Analysis period</source>
   <translation>Periodo de análisis</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Speed limit</source>
   <translation>Límite de velocidad</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Uphill is positive.</source>
   <translation>Positiva en subida.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Room for the queue in each lane. A longer queue is flagged.</source>
   <translation>Espacio para la cola en cada carril. Se avisa si la cola es más larga.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>The right-turn lane is behind an island, and either yields or runs free into a lane of its own. At a roundabout this is the bypass.</source>
   <translation>El carril de giro a la derecha queda tras una isleta, y cede el paso o sale libre a un carril propio. En una glorieta es el carril segregado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Per lane. Classic ICU takes it as the lane's capacity.</source>
   <translation>Por carril. El ICU clásico lo toma como la capacidad del carril.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>A single-point interchange defaults to 8 s for left turns and 6 s for the rest; the HCM signal method, to the phase's yellow plus all-red.</source>
   <translation>Un enlace de punto único toma por defecto 8 s para los giros a la izquierda y 6 s para el resto; el método de semáforos del HCM, el amarillo más todo rojo de la fase.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>The longest cycle the agency would run, the same at all its intersections. ICU 2003 does not use the signal's actual cycle.</source>
   <translation>El ciclo más largo que usaría el organismo, igual en todas sus intersecciones. El ICU 2003 no usa el ciclo real del semáforo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Permitted, protected, both, or split phasing.</source>
   <translation>Permitido, protegido, ambos o fases separadas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>On the crosswalk over the leg on which that approach arrives: NB_peds is the south leg.</source>
   <translation>En el paso que cruza el ramal por el que llega ese acceso: NB_peds es el ramal sur.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Walk plus clearance</source>
   <translation>Verde peatonal más despeje</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/common.py" />
   <source>Walk and flashing don't walk of that crosswalk, without yellow or all-red.</source>
   <translation>Verde e intermitente de ese paso de peatones, sin amarillo ni todo rojo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/definition.py" />
   <source>approach</source>
   <translation>acceso</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/definition.py" />
   <source>movement</source>
   <translation>movimiento</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/definition.py" />
   <source>phase</source>
   <translation>fase</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/definition.py" />
   <source>Enter yes or no.</source>
   <translation>Escriba yes o no.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/definition.py" />
   <source>Enter a whole number from {low} to {high}.</source>
   <translation>Escriba un número entero entre {low} y {high}.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Links</source>
   <translation>Tramos</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Street segment that ends at the approach</source>
   <translation>Segmento de calle que termina en el acceso</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Linked to</source>
   <translation>Enlazada con</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>The int_id at the far end of that leg, whether or not traffic arrives on it. A leg with none is a gate.</source>
   <translation>El int_id en el otro extremo de ese ramal, llegue o no tránsito por él. Un ramal sin ninguno es una puerta.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Link length</source>
   <translation>Longitud del enlace</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>From center to center. If it is empty, it is measured on the map.</source>
   <translation>De centro a centro. Si está vacía, se mide en el mapa.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Bends</source>
   <translation>Curvas</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>The shape in which the link is drawn. Set by Link Intersections and by the map tool.</source>
   <translation>La forma con que se dibuja el enlace. La fijan Enlazar intersecciones y la herramienta del mapa.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Offset</source>
   <translation>Desfase</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>The time on the system clock at which the green of main_ph first starts.</source>
   <translation>El instante del reloj del sistema en que empieza el primer verde de main_ph.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Offset reference</source>
   <translation>Referencia del desfase</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>The point of main_ph to which the offset refers: the first start of green (TS2), the last (TS1), the first start of yellow (170), or the first end of all-red.</source>
   <translation>El punto de main_ph al que se refiere el desfase: el primer inicio de verde (TS2), el último (TS1), el primer inicio de amarillo (170) o el primer fin del todo rojo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Rules to follow</source>
   <translation>Reglas que se siguen</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Whose rule applies where the book and Synchro are known to differ.</source>
   <translation>Qué regla se aplica donde se sabe que el manual y Synchro difieren.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Length with a curb</source>
   <translation>Longitud con bordillo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Length with a restrictive median</source>
   <translation>Longitud con mediana restrictiva</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Length with parking</source>
   <translation>Longitud con estacionamiento</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>The default is 100 where the approach has parking, and else 0.</source>
   <translation>Por defecto es 100 si el acceso tiene estacionamiento, y 0 si no.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Access points</source>
   <translation>Puntos de acceso</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Driveways and side streets on both sides of the segment. The default is the manual's density for the speed limit.</source>
   <translation>Entradas y calles laterales a ambos lados del segmento. Por defecto se usa la densidad del manual para el límite de velocidad.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Busy driveways</source>
   <translation>Entradas concurridas</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Access points that are not on the map, and whose turns delay this direction's through traffic.</source>
   <translation>Puntos de acceso que no están en el mapa y cuyos giros demoran al tránsito directo de este sentido.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Delay along the segment</source>
   <translation>Demora a lo largo del segmento</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Replaces the delay from turns into access points.</source>
   <translation>Sustituye la demora por giros hacia los puntos de acceso.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Measured free-flow speed</source>
   <translation>Velocidad a flujo libre medida</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/network.py" />
   <source>Width of the upstream intersection</source>
   <translation>Ancho de la intersección aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/phases.py" />
   <source>Enter phase numbers from 1 to {limit}, such as 2 or 6+8.</source>
   <translation>Escriba números de fase de 1 a {limit}, como 2 o 6+8.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/phases.py" />
   <source>List each ring's phases in order, with | at every barrier and / between rings: 1 2 | 3 4 / 5 6 | 7 8.</source>
   <translation>Indique en orden las fases de cada anillo, con | en cada barrera y / entre anillos: 1 2 | 3 4 / 5 6 | 7 8.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/phases.py" />
   <source>List phase {phase} only once.</source>
   <translation>Indique la fase {phase} una sola vez.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Planning methods</source>
   <translation>Métodos de planificación</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Lanes at the second terminal</source>
   <translation>Carriles en el segundo terminal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>The arterial's lanes between the terminals: L T T.</source>
   <translation>Los carriles de la arteria entre terminales: L T T.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Storage between terminals</source>
   <translation>Almacenamiento entre terminales</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>The storage of all the movement's lanes together, at 25 ft (7.6 m) per vehicle.</source>
   <translation>De todos los carriles del movimiento, a 25 ft (7.6 m) por vehículo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Travel time between terminals</source>
   <translation>Tiempo de recorrido entre terminales</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>How an exclusive right-turn lane enters the sum: in full, reduced by turns on red, less the cross street's left turn that it overlaps, or not at all.</source>
   <translation>Cómo entra en la suma un carril exclusivo de giro a la derecha: completo, reducido por los giros en rojo, menos el giro a la izquierda transversal con el que se solapa, o nada.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Share turning right on red</source>
   <translation>Parte que gira a la derecha en rojo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Taken off a right-turn lane whose rt_rule is reduced.</source>
   <translation>Se resta de un carril de giro a la derecha cuyo rt_rule es reduced.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Green plus change interval over the cycle, for the left-turn check. If empty, the street's share of the critical volume.</source>
   <translation>Verde más intervalo de cambio entre el ciclo, para comprobar el giro a la izquierda. Si está vacío, la parte de la calle en el volumen crítico.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Add permitted lefts to opposing lane</source>
   <translation>Sumar giros permitidos al carril opuesto</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Combine lanes as the planning application does, although the left turns' car equivalents already allow for the opposing traffic.</source>
   <translation>Combina los carriles como en planificación, aunque los equivalentes de los giros a la izquierda ya consideran el tráfico opuesto.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Turn lane capacity</source>
   <translation>Capacidad del carril de giro</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>If empty, the capacity of a through lane is used.</source>
   <translation>Si está vacío, la de un carril recto.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Double left capacity</source>
   <translation>Capacidad del doble giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>The capacity of both lanes together. If empty, it is twice that of a turn lane.</source>
   <translation>De ambos carriles juntos. Si está vacío, el doble que un carril de giro.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/planning.py" />
   <source>Added to the sum of the critical v/c ratios.</source>
   <translation>Se añade a la suma de las relaciones v/c críticas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Phases and timing</source>
   <translation>Fases y tiempos</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Actuated control</source>
   <translation>Control actuado</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Arrivals and queues</source>
   <translation>Llegadas y colas</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Controller</source>
   <translation>Controlador</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Pretimed, fully actuated, semi-actuated, or actuated and coordinated.</source>
   <translation>De tiempos fijos, actuado, semiactuado, o actuado y coordinado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The phase of a through movement or of a turn arrow; 6+8 for an overlap. With no phases at all, the timing is proposed.</source>
   <translation>La fase de un movimiento recto o de una flecha de giro; 6+8 para un solape. Si no hay ninguna fase, se proponen los tiempos.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The phase in which a turn yields. Right turns, and left turns from a shared lane, default to the through movement's.</source>
   <translation>La fase en la que un giro cede el paso. Los giros a la derecha, y a la izquierda desde un carril compartido, toman por defecto la del movimiento recto.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Split</source>
   <translation>Reparto</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The phase's whole duration, with its yellow and all-red.</source>
   <translation>La duración total de la fase, con su amarillo y todo rojo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Yellow</source>
   <translation>Amarillo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The yellow part of yellow plus all-red. Where that is empty, it is the sum of this and the all-red time.</source>
   <translation>La parte amarilla de amarillo más todo rojo. Si ese campo está vacío, es la suma de este y del tiempo de todo rojo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>All-red</source>
   <translation>Todo rojo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Added to the yellow time.</source>
   <translation>Se suma al tiempo de amarillo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The time lost at the start of green, while the queue gets moving.</source>
   <translation>El tiempo que se pierde al inicio del verde, mientras la cola se pone en marcha.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Extension of effective green</source>
   <translation>Extensión del verde efectivo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The part of the yellow and all-red that drivers still use.</source>
   <translation>La parte del amarillo y del todo rojo que los conductores aún aprovechan.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Permitted left turns that leave a lane of their own at the end of green. Those from a shared lane change in proportion.</source>
   <translation>Giros permitidos a la izquierda que salen de un carril propio al final del verde. Los de un carril compartido cambian en proporción.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Added to yellow plus all-red to give the lost time, where that is empty. It defaults to the start-up lost time less the extension of effective green.</source>
   <translation>Se suma a amarillo más todo rojo para dar el tiempo perdido, si este está vacío. Por defecto es el tiempo perdido en el arranque menos la extensión del verde efectivo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Runs free</source>
   <translation>Circula libremente</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The signal never stops this movement. It needs no phase, and is left out of the average delays.</source>
   <translation>El semáforo nunca detiene este movimiento. No necesita fase, y no cuenta en las demoras medias.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Phase minimum green</source>
   <translation>Verde mínimo de la fase</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to min_g of its movements, or else to 10 s for the main street, 8 s for the side street and 6 s for a turn arrow.</source>
   <translation>Por defecto, el min_g de sus movimientos; si no, 10 s en la calle principal, 8 s en la secundaria y 6 s en una flecha de giro.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Rings and barriers</source>
   <translation>Anillos y barreras</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Each ring's phases in order. The default is 1 2 | 3 4 / 5 6 | 7 8; write 2 1 to make phase 1 lag.</source>
   <translation>Las fases de cada anillo, en orden. Por defecto 1 2 | 3 4 / 5 6 | 7 8; escriba 2 1 para retrasar la fase 1.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Shortest cycle to propose</source>
   <translation>Ciclo más corto que proponer</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Longest cycle to propose</source>
   <translation>Ciclo más largo que proponer</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Shares its controller with</source>
   <translation>Comparte controlador con</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The other intersections on the same controller. Their timing is never optimized for one of them alone.</source>
   <translation>Las demás intersecciones del mismo controlador. Sus tiempos nunca se optimizan para una sola.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Main-street phases</source>
   <translation>Fases de la calle principal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The coordinated phases, or those without detectors at a semi-actuated signal. The default is 2+6.</source>
   <translation>Las fases coordinadas, o las que no tienen detectores en un semáforo semiactuado. Por defecto 2+6.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to the split less yellow and all-red, or else to 50 s for the main street, 30 s for the side street and 20 s for a turn arrow.</source>
   <translation>Por defecto, el reparto menos amarillo y todo rojo; si no, 50 s en la calle principal, 30 s en la secundaria y 20 s en una flecha de giro.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Also called vehicle extension or gap.</source>
   <translation>También llamado extensión unitaria o brecha.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Dual entry</source>
   <translation>Doble entrada</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The phase also runs when only the other ring is called.</source>
   <translation>La fase también se da cuando solo se llama al otro anillo.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Fixed force-off</source>
   <translation>Corte forzado fijo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Under coordination, the phase may use time that earlier ones left.</source>
   <translation>En coordinación, la fase puede usar el tiempo que dejaron las anteriores.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Pedestrian calls</source>
   <translation>Llamadas peatonales</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to 51 % of the pedestrians who cross in the phase.</source>
   <translation>Por defecto, el 51 % de los peatones que cruzan en la fase.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Simultaneous gap-out</source>
   <translation>Fin por brecha simultáneo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Detector length</source>
   <translation>Longitud del detector</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The length of the detection zone at the stop line.</source>
   <translation>En la línea de detención.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Pulse detection</source>
   <translation>Detección por pulsos</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Central business district</source>
   <translation>Zona céntrica</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Lowers saturation flow by a tenth.</source>
   <translation>Reduce el flujo de saturación una décima parte.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Taken off the right-turn volume.</source>
   <translation>Se restan del volumen de giro a la derecha.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Parking maneuvers</source>
   <translation>Maniobras de estacionamiento</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Within 250 ft (75 m) of the stop line. Empty is no parking lane; 0 is a parking lane with no turnover.</source>
   <translation>A menos de 250 ft (75 m) de la línea de detención. Vacío es sin carril de estacionamiento; 0 es un carril sin rotación.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Parking maneuvers, far side</source>
   <translation>Maniobras de estacionamiento, lado opuesto</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>On the other side of a one-way street.</source>
   <translation>Al otro lado de una calle de un solo sentido.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Parking maneuvers, one lane group</source>
   <translation>Maniobras de estacionamiento, un grupo de carriles</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>For parking that hinders a lane group other than the one at the curb, as where a short right-turn lane replaces the parking lane.</source>
   <translation>Para el estacionamiento que estorba a un grupo de carriles distinto del de la acera, como donde un carril corto de giro a la derecha sustituye al de estacionamiento.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>No turn on red</source>
   <translation>Prohibido girar en rojo</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>For exports. The analysis takes only the turns on red that are entered in rtor.</source>
   <translation>Para las exportaciones. El análisis solo toma los giros en rojo introducidos en rtor.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Storage lanes</source>
   <translation>Carriles de almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>How many of a turn's lanes end with its storage length, for exports. The default is all.</source>
   <translation>Cuántos carriles de un giro terminan con su longitud de almacenamiento, para las exportaciones. Por defecto, todos.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Delay behind the island</source>
   <translation>Demora tras la isleta</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The delay of right turns that bypass the signal. If empty, they are left out of the average delays.</source>
   <translation>De los giros a la derecha que evitan el semáforo. Si está vacío, no entran en las demoras medias.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Receiving lanes</source>
   <translation>Carriles receptores</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Lanes that leave by that approach's leg. Defaults to the most lanes of any movement that enters it.</source>
   <translation>Carriles que salen por el ramal de ese acceso. Por defecto, los del movimiento con más carriles que entra en él.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Work zone: lanes closed</source>
   <translation>Obras: carriles cerrados</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Left and through lanes closed, beyond the open ones that are listed. Empty is no work zone; 0 is one that closes no lane.</source>
   <translation>Carriles izquierdos y rectos cerrados, además de los abiertos que se indican. Vacío es sin obras; 0 son obras que no cierran ninguno.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The average flow per lane of a lane group, divided by the flow in its busiest lane.</source>
   <translation>De un grupo de varios carriles: el flujo medio entre el del más cargado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Per lane. Replaces the ideal flow and all its factors; for a turn with an arrow, during the arrow.</source>
   <translation>Por carril. Sustituye al flujo ideal y a todos sus factores; en un giro con flecha, durante la flecha.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Left turns yield to a right-turn lane</source>
   <translation>El giro a la izquierda cede al carril derecho opuesto</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Whether oncoming right turns from a lane of their own take gaps from this approach's permitted left turns.</source>
   <translation>Si los giros a la derecha opuestos, desde un carril propio, quitan brechas a los giros permitidos a la izquierda de este acceso.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Arrival type</source>
   <translation>Tipo de llegada</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>1 is very poor progression, 3 random arrivals and 6 the best. The default is 3, or 4 for through traffic in a coordinated phase.</source>
   <translation>1 es una progresión muy mala, 3 llegadas aleatorias y 6 la mejor. Por defecto 3, o 4 para el tráfico recto de una fase coordinada.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Arrival rate on green over the mean rate. Replaces the arrival type.</source>
   <translation>Tasa de llegada en verde entre la tasa media. Sustituye al tipo de llegada.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Upstream v/c</source>
   <translation>v/c aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The v/c of the movements that feed the approach at a signal within 0.6 mi (1 km).</source>
   <translation>De los movimientos que alimentan el acceso desde un semáforo a menos de 0.6 mi (1 km).</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Replaces the upstream v/c. It is 1 at an isolated signal.</source>
   <translation>Sustituye al v/c aguas arriba. Es 1 en un semáforo aislado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Vehicles of each movement left unserved by the period before.</source>
   <translation>Vehículos de cada movimiento que el periodo anterior dejó sin servir.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Walk</source>
   <translation>Verde peatonal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>The walk part of that crosswalk's walk plus clearance.</source>
   <translation>La parte de verde dentro del verde más despeje de ese paso de peatones.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Rest in walk</source>
   <translation>Reposo en verde peatonal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Crosswalk phase</source>
   <translation>Fase del paso de peatones</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to that of the traffic beside it. Two phases, as 2+4, make a crossing in two stages; 0 closes the crosswalk.</source>
   <translation>Por defecto, la del tráfico paralelo. Dos fases, como 2+4, dan un cruce en dos etapas; 0 cierra el paso.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Length of the first stage</source>
   <translation>Longitud de la primera etapa</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>From the curb to the far side of the median. Defaults to half the length.</source>
   <translation>Del bordillo al lado opuesto de la mediana. Por defecto, la mitad de la longitud.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Pedestrians from the near corner</source>
   <translation>Peatones desde la esquina cercana</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Those on the crosswalk who start from the corner beside that approach's curb lane. The default is half.</source>
   <translation>Los que empiezan a cruzar desde la esquina junto al carril exterior de ese acceso. Por defecto, la mitad.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Pedestrians around the corner</source>
   <translation>Peatones que doblan la esquina</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Those who pass the corner beside that approach's curb lane and cross neither street.</source>
   <translation>Los que pasan por la esquina junto al carril exterior de ese acceso sin cruzar ninguna calle.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Sidewalk width</source>
   <translation>Ancho de acera</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Along that approach. Corner space is worked out where this is given.</source>
   <translation>A lo largo de ese acceso. Si se indica, se calcula el espacio en la esquina.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Sidewalk width around the corner</source>
   <translation>Ancho de acera tras la esquina</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to the width of the other sidewalk.</source>
   <translation>Por defecto, el de la otra acera.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Corner radius</source>
   <translation>Radio de la esquina</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>85th-percentile speed</source>
   <translation>Velocidad del percentil 85</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Defaults to the speed limit.</source>
   <translation>Por defecto, el límite de velocidad.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Bicycle lane width</source>
   <translation>Ancho del carril bici</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Paved shoulder width</source>
   <translation>Ancho del arcén pavimentado</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>It does not count where there is parking.</source>
   <translation>No cuenta donde hay estacionamiento.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/signal.py" />
   <source>Curb beside the shoulder</source>
   <translation>Bordillo junto al arcén</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Queue spacing</source>
   <translation>Espaciamiento en cola</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The length that one queued vehicle takes up.</source>
   <translation>La longitud que ocupa un vehículo en cola.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Vehicles from this minor approach that can wait in the median, and so cross in two stages.</source>
   <translation>Vehículos de este acceso secundario que pueden esperar en la mediana, y cruzar así en dos etapas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Sign</source>
   <translation>Señal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The HCM has no method for yield signs, so such an approach is analyzed as a stop, with a note.</source>
   <translation>El HCM no tiene método para el ceda el paso, por lo que ese acceso se analiza como un pare, con una nota.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Right-turning vehicles that can wait beside the shared lane of a minor approach.</source>
   <translation>Vehículos que giran a la derecha y pueden esperar junto al carril compartido de un acceso secundario.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Short left-turn lane</source>
   <translation>Carril corto de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Vehicles that a major-street left-turn lane holds before its queue blocks the through lane. Leave empty if it is long enough.</source>
   <translation>Vehículos que caben en un carril de giro a la izquierda de la calle principal antes de que la cola bloquee el carril recto. Déjelo vacío si es suficiente.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Median nose width</source>
   <translation>Ancho de la punta de la mediana</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>From 21 ft (6.4 m), U-turns on a four-lane street need shorter gaps.</source>
   <translation>Desde 21 ft (6.4 m), los giros en U en una calle de cuatro carriles necesitan brechas más cortas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The share of time, from 0 to 1, in which platoons from upstream signals block the movement.</source>
   <translation>Por pelotones de semáforos coordinados aguas arriba, de 0 a 1.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A local value, used as entered: it is not adjusted again.</source>
   <translation>Un valor local, que se usa tal cual: no se vuelve a ajustar.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Circulating lanes</source>
   <translation>Carriles de circulación</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>One or two lanes circulate in front of this entry. If empty, it follows from the lanes of the other entries.</source>
   <translation>Frente a esta entrada: uno o dos. Si está vacío, tantos como las demás entradas hacen pasar ante ella.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Exit lanes at the bypass</source>
   <translation>Carriles de salida en el carril segregado</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Lanes of the exit to which this approach's bypass yields. If empty, as many as the other entries send to it.</source>
   <translation>Carriles de la salida a la que cede el carril segregado de este acceso. Si está vacío, tantos como le envían las demás entradas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The left lane's share of a two-lane entry's flow, where drivers have a choice. If empty, it is 47 %, or 53 % with two lanes for left turns.</source>
   <translation>Del flujo de una entrada de dos carriles, cuando se puede elegir. Si está vacío, 47 %, o 53 % con dos carriles para girar a la izquierda.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Capacity intercept A</source>
   <translation>Ordenada de capacidad A</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A local value for c = A·exp(-B·v). By movement, L is the left lane of two, T the right or only lane, and R the bypass.</source>
   <translation>Un valor local para c = A·exp(-B·v). Por movimiento, L es el carril izquierdo de dos, T el derecho o único, y R el segregado.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Capacity slope B</source>
   <translation>Pendiente de capacidad B</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A local value, such as 0.00102. By movement as for A.</source>
   <translation>Un valor local, como 0.00102. Por movimiento, igual que A.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A local value that gives B, if B is empty. By movement as for A.</source>
   <translation>Un valor local que da B, si B está vacío. Por movimiento, igual que A.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A local value that gives A, if A is empty. By movement as for A.</source>
   <translation>Un valor local que da A, si A está vacío. Por movimiento, igual que A.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Walking speed</source>
   <translation>Velocidad peatonal</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>From curb to curb, less any refuge. If empty, the width of the lanes.</source>
   <translation>De bordillo a bordillo, sin el refugio. Si está vacío, el ancho de los carriles.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Crosswalk width</source>
   <translation>Ancho del paso de peatones</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Median refuge</source>
   <translation>Refugio en la mediana</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Pedestrians cross in two stages.</source>
   <translation>Los peatones cruzan en dos etapas.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The share of drivers who yield to a pedestrian waiting to cross the major street.</source>
   <translation>A un peatón que espera para cruzar la calle principal.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Start-up and clearance</source>
   <translation>Arranque y despeje</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>The margin that a pedestrian wants beyond the walking time.</source>
   <translation>El margen que un peatón quiere además del tiempo de cruce.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Pedestrians cross in groups</source>
   <translation>Los peatones cruzan en grupos</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>A group that fills more than one row needs a longer gap.</source>
   <translation>Un grupo de más de una fila necesita una brecha más larga.</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Marked crosswalk</source>
   <translation>Paso de peatones marcado</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>Rapid-flash beacon</source>
   <translation>Baliza de destello rápido</translation>
  </message>
  <message>
   <location filename="../engines/model/parameters/unsignalized.py" />
   <source>On the leg that is crossed, both ways. If empty, its hourly volume is taken as 8 % of the day's.</source>
   <translation>En el ramal que se cruza, en ambos sentidos. Si está vacío, su volumen horario se toma como el 8 % del diario.</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Uncertainty</source>
   <translation>Incertidumbre</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Criteria</source>
   <translation>Criterios</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Warrants and mitigation</source>
   <translation>Criterios de instalación y mitigación</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Developments</source>
   <translation>Desarrollos</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Target LOS</source>
   <translation>NS objetivo</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Target LOS of each approach</source>
   <translation>NS objetivo de cada acceso</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Target LOS of each lane group</source>
   <translation>NS objetivo de cada grupo de carriles</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Highest v/c of a lane group</source>
   <translation>v/c máxima de un grupo de carriles</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Queues must fit in their storage</source>
   <translation>Las colas deben caber en su almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Where the baseline already fails</source>
   <translation>Si la referencia ya incumple</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Significant rise in ICU</source>
   <translation>Aumento significativo del ICU</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Significant rise in critical volume</source>
   <translation>Aumento significativo del volumen crítico</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Significant rise in delay</source>
   <translation>Aumento significativo de la demora</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Significant rise in v/c</source>
   <translation>Aumento significativo de v/c</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Significant rise in a queue</source>
   <translation>Aumento significativo de una cola</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Mitigation must</source>
   <translation>La mitigación debe</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Fair-share formula</source>
   <translation>Fórmula de la parte proporcional</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Left-turn lane warrant</source>
   <translation>Criterio de carril de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Right-turn lane warrant</source>
   <translation>Criterio de carril de giro a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Least spacing of a new signal</source>
   <translation>Separación mínima de un semáforo nuevo</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Pass-by cap, of the passing traffic</source>
   <translation>Tope de viajes de paso, del tránsito que pasa</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Internal capture cap</source>
   <translation>Tope de captura interna</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Round internal trips down</source>
   <translation>Redondear hacia abajo los viajes internos</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Lane utilization</source>
   <translation>Utilización de carriles</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Permitted left-turn factor</source>
   <translation>Factor de giro permitido a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Green time</source>
   <translation>Tiempo de verde</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>Platoon factor</source>
   <translation>Factor de pelotón</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>{key} is not a study setting. Use a parameter such as phf, a method's parameter such as icu_classic.sat, method.signal or target.</source>
   <translation>{key} no es un ajuste del estudio. Use un parámetro como phf, uno de un método como icu_classic.sat, method.signal o target.</translation>
  </message>
  <message>
   <location filename="../engines/model/settings.py" />
   <source>{field} holds the settings of this intersection's study, and is cut short or damaged. Analyze the study itself, or give this layer its settings again.</source>
   <translation>{field} guarda la configuración del estudio de esta intersección, y está truncado o dañado. Analice el estudio mismo, o vuelva a dar a esta capa su configuración.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>{leaving:.0f} veh/h leave {upstream}, but {arriving:.0f} arrive {approach} at {downstream}: a difference of {percent:.0f} %.</source>
   <translation>De {upstream} salen {leaving:.0f} veh/h, pero a {downstream} llegan {arriving:.0f} por {approach}: una diferencia del {percent:.0f} %.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>No volume changes.</source>
   <translation>Ningún volumen cambia.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>Links in balance: {links}. Movements that change: {count}. The largest change is {movement}, from {before} to {after} veh/h.</source>
   <translation>Enlaces en equilibrio: {links}. Movimientos que cambian: {count}. El mayor cambio es {movement}, de {before} a {after} veh/h.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>The counts that are held leave these links out of balance, in veh/h: {links}.</source>
   <translation>Los aforos fijados dejan estos enlaces sin equilibrar, en veh/h: {links}.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>These movements lose all their traffic, so check the counts around them: {list}.</source>
   <translation>Estos movimientos pierden todo su tránsito, así que revise los aforos a su alrededor: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>No intersection is linked. Run Link Intersections first.</source>
   <translation>Ninguna intersección está enlazada. Ejecute primero Enlazar intersecciones.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>No link arrives on {leg}. Name a link by its downstream int_id and approach, such as 12:EB.</source>
   <translation>Ningún enlace llega por {leg}. Nombre un enlace por su int_id y su acceso aguas abajo, como 12:EB.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>{text} cannot be held, because there is no such count. Give an int_id, perhaps with an approach or a movement: 12, 12:EB or 12:EBL.</source>
   <translation>No se puede fijar {text}, porque no existe ese aforo. Indique un int_id, si quiere con un acceso o un movimiento: 12, 12:EB o 12:EBL.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>These links have traffic at one end only, and were not balanced: {links}.</source>
   <translation>Estos enlaces solo tienen tránsito en un extremo y no se equilibraron: {links}.</translation>
  </message>
  <message>
   <location filename="../engines/network/balance.py" />
   <source>These intersections cannot be read, and were left out: {list}.</source>
   <translation>Estas intersecciones no se pueden leer y se omitieron: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/linking.py" />
   <source>A link joins two different intersections.</source>
   <translation>Un enlace une dos intersecciones distintas.</translation>
  </message>
  <message>
   <location filename="../engines/network/linking.py" />
   <source>{intersection} has no leg in that direction. Give it the lanes of that leg, or draw the link with a bend that starts along one of its legs.</source>
   <translation>{intersection} no tiene ramal en esa dirección. Indique los carriles de ese ramal, o dibuje el enlace con un quiebre que empiece a lo largo de uno de sus ramales.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{field} is {id}, the intersection's own id. Name its neighbor.</source>
   <translation>{field} es {id}, el id de la propia intersección. Indique su vecina.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{field} is {id}, but no intersection has that id. Correct or empty it.</source>
   <translation>{field} es {id}, pero ninguna intersección tiene ese id. Corríjalo o vacíelo.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{field} is {id}, but the intersection has no such leg. Empty it.</source>
   <translation>{field} es {id}, pero la intersección no tiene ese ramal. Vacíelo.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{field} is {id}, but no leg of that intersection clearly faces this one. Name this intersection in the _from field of the right leg there.</source>
   <translation>{field} es {id}, pero ningún ramal de esa intersección apunta claramente a esta. Indique esta intersección en el campo _from del ramal correcto de aquella.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{field} is {id}, but {other_field} there leads to {rival}. Make the two ends agree.</source>
   <translation>{field} es {id}, pero allí {other_field} lleva a {rival}. Haga que los dos extremos coincidan.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{movements} would leave toward intersection {id}, which has no lanes in {lanes}. Correct the volumes, those lanes or {field}.</source>
   <translation>{movements} saldría hacia la intersección {id}, que no tiene carriles en {lanes}. Corrija los volúmenes, esos carriles o {field}.</translation>
  </message>
  <message>
   <location filename="../engines/network/links.py" />
   <source>{text} is not a leg. Give an int_id and the approach that arrives on the leg, such as 12:EB for the west leg of 12.</source>
   <translation>{text} no es un ramal. Indique un int_id y el acceso que llega por el ramal, como 12:EB para el ramal oeste de 12.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>No path uses these intersections, whose fields cannot be read: {list}.</source>
   <translation>Ninguna ruta usa estas intersecciones, cuyos campos no se pueden leer: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>These intersections have a fault in a link, which paths may avoid: {list}.</source>
   <translation>Estas intersecciones tienen un error en un enlace, que las rutas pueden estar evitando: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>These links have no length, and count as equally long: {list}.</source>
   <translation>Estos enlaces no tienen longitud y se consideran igual de largos: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>{intersection} has no lane for {movement}.</source>
   <translation>{intersection} no tiene carril para {movement}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>There is no leg {leg}. {intersection} has these legs: {list}.</source>
   <translation>No existe el ramal {leg}. {intersection} tiene estos ramales: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>{leg} leads to {neighbor}, so trips cannot begin or end on it. Choose a leg with no neighbor.</source>
   <translation>{leg} lleva a {neighbor}, así que los viajes no pueden empezar ni terminar en él. Elija un ramal sin vecina.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>{first} does not lead to {second}.</source>
   <translation>{first} no lleva a {second}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>{path} does not lead from {start} to {end}.</source>
   <translation>{path} no lleva de {start} a {end}.</translation>
  </message>
  <message>
   <location filename="../engines/network/paths.py" />
   <source>No intersection has the int_id {id}.</source>
   <translation>Ninguna intersección tiene el int_id {id}.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>The arrivals from upstream were left out, since with them: {reason}</source>
   <translation>Se omitieron las llegadas desde aguas arriba, porque con ellas: {reason}</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>Arrivals on {approaches} are taken as random. {reason}</source>
   <translation>Las llegadas en {approaches} se toman como aleatorias. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>This signal is not coordinated: {reason}.</source>
   <translation>Este semáforo no está coordinado: {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>it has no volumes</source>
   <translation>no tiene volúmenes</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>Signal {id} upstream is not coordinated with this one: {reason}.</source>
   <translation>El semáforo {id} aguas arriba no está coordinado con este: {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>The distance from signal {id} is unknown: enter {field}.</source>
   <translation>Se desconoce la distancia desde el semáforo {id}: escriba {field}.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>typed</source>
   <translation>escrito</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>computed</source>
   <translation>calculado</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>platoons</source>
   <translation>pelotones</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>random</source>
   <translation>aleatorio</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/arrivals.py" />
   <source>The platoons and the greens around this signal did not settle, so its arrivals on green are those of the last round. Enter rp to fix them.</source>
   <translation>Los pelotones y los verdes en torno a este semáforo no convergieron, así que sus llegadas en verde son las de la última iteración. Escriba rp para fijarlas.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/clock.py" />
   <source>it has no result by an HCM method</source>
   <translation>no tiene resultado por un método del HCM</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/clock.py" />
   <source>it keeps no fixed cycle</source>
   <translation>no mantiene un ciclo fijo</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/clock.py" />
   <source>its splits are only proposed</source>
   <translation>sus repartos son solo una propuesta</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/clock.py" />
   <source>its offset is empty</source>
   <translation>su desfase está vacío</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/clock.py" />
   <source>its cycle is {other} s, against {own} s here</source>
   <translation>su ciclo es de {other} s, frente a {own} s aquí</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Source</source>
   <translation>Origen</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Upstream signal</source>
   <translation>Semáforo aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Running time</source>
   <translation>Tiempo en marcha</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Share sent by that signal</source>
   <translation>Fracción enviada por ese semáforo</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Platoon ratio that is used</source>
   <translation>Relación de pelotón utilizada</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Platoons are the upstream signal's discharge, dispersed over the running time. The rest of the traffic joins between the signals, at an even rate.</source>
   <translation>Los pelotones son la descarga del semáforo aguas arriba, dispersada durante el tiempo en marcha. El resto del tránsito se incorpora entre los semáforos, a tasa uniforme.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Arrivals from upstream</source>
   <translation>Llegadas desde aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Only a signal within 0.6 mi (1 km) filters the arrivals.</source>
   <translation>Solo un semáforo a menos de 0.6 mi (1 km) filtra las llegadas.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Upstream filtering</source>
   <translation>Filtrado aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Time blocked that is used</source>
   <translation>Tiempo bloqueado utilizado</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>A platoon blocks a movement while it carries more than 874 veh/h in each lane. That threshold is fitted to the manual's one example.</source>
   <translation>Un pelotón bloquea un movimiento mientras lleva más de 874 veh/h por carril. Ese umbral está ajustado al único ejemplo del manual.</translation>
  </message>
  <message>
   <location filename="../engines/network/platoons/sources.py" />
   <source>Platoons from upstream</source>
   <translation>Pelotones desde aguas arriba</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/greens.py" />
   <source>Signal {id}: {reason}.</source>
   <translation>Semáforo {id}: {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/greens.py" />
   <source>No signal of this corridor can be coordinated.</source>
   <translation>Ningún semáforo de este corredor se puede coordinar.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/greens.py" />
   <source>its cycle is {cycle} s</source>
   <translation>su ciclo es de {cycle} s</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/greens.py" />
   <source>The length is unknown. Enter {field} at intersection {id}.</source>
   <translation>Se desconoce la longitud. Escriba {field} en la intersección {id}.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/time_space.py" />
   <source>Signal {id} is left out of the bands: {reason}.</source>
   <translation>El semáforo {id} queda fuera de las bandas: {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/time_space.py" />
   <source>These signals have no volumes, so only their greens are shown: {ids}.</source>
   <translation>Estos semáforos no tienen volúmenes, así que solo se muestran sus verdes: {ids}.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/time_space.py" />
   <source>An empty offset is taken as 0 at {ids}.</source>
   <translation>Un desfase vacío se toma como 0 en {ids}.</translation>
  </message>
  <message>
   <location filename="../engines/network/progression/time_space.py" />
   <source>Where a link has no speed limit, 35 mi/h (56 km/h) is assumed.</source>
   <translation>Donde un enlace no tiene límite de velocidad se suponen 35 mi/h (56 km/h).</translation>
  </message>
  <message>
   <location filename="../engines/network/routes.py" />
   <source>Intersection {id} cannot be read. {reason}</source>
   <translation>No se puede leer la intersección {id}. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/network/routes.py" />
   <source>No intersection has the id {id}.</source>
   <translation>Ninguna intersección tiene el id {id}.</translation>
  </message>
  <message>
   <location filename="../engines/network/routes.py" />
   <source>A corridor needs two different intersections as its ends.</source>
   <translation>Un corredor necesita dos intersecciones distintas como extremos.</translation>
  </message>
  <message>
   <location filename="../engines/network/routes.py" />
   <source>Traffic cannot drive from {first} to {last} along one street, nor back.</source>
   <translation>El tránsito no puede ir de {first} a {last} por una misma calle, ni volver.</translation>
  </message>
  <message>
   <location filename="../engines/network/routes.py" />
   <source>No links lead from intersection {first} to {last}. Run Link Intersections, or enter fields such as EB_from.</source>
   <translation>Ningún enlace lleva de la intersección {first} a la {last}. Ejecute Enlazar intersecciones, o escriba campos como EB_from.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>Intersection {id} has no result. {reason}</source>
   <translation>La intersección {id} no tiene resultado. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>No traffic arrives {approach} at {id}.</source>
   <translation>No llega tránsito por {approach} a {id}.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>{movement} at {id} has no capacity.</source>
   <translation>{movement} en {id} no tiene capacidad.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>{movement} has a v/c of {vc}, so the LOS is F at any speed.</source>
   <translation>{movement} tiene una v/c de {vc}, así que el nivel de servicio es F a cualquier velocidad.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>The queue of {lanes} outgrows its storage after {minutes} min, within the analysis period, so the method's results do not hold for this segment.</source>
   <translation>La cola de {lanes} supera su almacenamiento a los {minutes} min, dentro del período de análisis, así que los resultados del método no son válidos para este segmento.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>The 95th-percentile queue reaches the intersection upstream.</source>
   <translation>La cola del percentil 95 alcanza la intersección aguas arriba.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>No traffic goes straight on, so the busiest turn, {movement}, is graded.</source>
   <translation>Ningún tránsito sigue de frente, así que se califica el giro más cargado, {movement}.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>The method is meant for segments of 400 ft to 2 mi (120 m to 3.2 km).</source>
   <translation>El método está pensado para segmentos de 400 ft a 2 mi (120 m a 3.2 km).</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>The speed limit is assumed: enter {field}.</source>
   <translation>El límite de velocidad es supuesto: escriba {field}.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/analysis.py" />
   <source>The manual's usual density of access points is assumed: enter {field}.</source>
   <translation>Se supone la densidad de puntos de acceso habitual del manual: escriba {field}.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Travel speed must exceed</source>
   <translation>La velocidad de viaje debe superar</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Free-flow speed</source>
   <translation>Velocidad a flujo libre</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Travel speed and stops</source>
   <translation>Velocidad de viaje y paradas</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>A through v/c above 1 is LOS F.</source>
   <translation>Un v/c del movimiento directo mayor que 1 es nivel de servicio F.</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Access points per mile</source>
   <translation>Puntos de acceso por milla</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Adjustment for the cross section</source>
   <translation>Ajuste por la sección transversal</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Adjustment for access points</source>
   <translation>Ajuste por puntos de acceso</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Adjustment for parking</source>
   <translation>Ajuste por estacionamiento</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Base free-flow speed</source>
   <translation>Velocidad base a flujo libre</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Signal spacing factor</source>
   <translation>Factor de separación entre semáforos</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Flow at mid-segment</source>
   <translation>Flujo a mitad del segmento</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Proximity factor</source>
   <translation>Factor de proximidad</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Start-up time</source>
   <translation>Tiempo de arranque</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Delay from turns into access points</source>
   <translation>Demora por giros hacia los puntos de acceso</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Running speed</source>
   <translation>Velocidad de marcha</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Through flow</source>
   <translation>Flujo directo</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Through delay</source>
   <translation>Demora del movimiento directo</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Stops per vehicle</source>
   <translation>Paradas por vehículo</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Stops per mile</source>
   <translation>Paradas por milla</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Travel speed</source>
   <translation>Velocidad de viaje</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Perception score, from 1 (best) to 6</source>
   <translation>Puntuación de percepción, de 1 (mejor) a 6</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Lanes that spill back first</source>
   <translation>Carriles que se desbordan primero</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Time to spill back</source>
   <translation>Tiempo hasta el desborde</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Whole facility</source>
   <translation>Toda la vía</translation>
  </message>
  <message>
   <location filename="../engines/network/segments/sheet.py" />
   <source>Facility</source>
   <translation>Vía</translation>
  </message>
  <message>
   <location filename="../engines/network/shapes.py" />
   <source>Empty it, or draw the link again.</source>
   <translation>Vacíelo o vuelva a dibujar el enlace.</translation>
  </message>
  <message>
   <location filename="../engines/network/spillback.py" />
   <source>The 95th-percentile queue of {approach}, {queue} {unit}, is longer than its link of {length} {unit}. The delay that it causes upstream is not included.</source>
   <translation>La cola del percentil 95 de {approach}, {queue} {unit}, es más larga que su enlace de {length} {unit}. No se incluye la demora que causa aguas arriba.</translation>
  </message>
  <message>
   <location filename="../engines/studies/alternatives.py" />
   <source>As entered.</source>
   <translation>Tal como se introdujo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/alternatives.py" />
   <source>The lanes stay as they are.</source>
   <translation>Los carriles no cambian.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/baselines.py" />
   <source>Besides traffic, this differs from {baseline}: {list}.</source>
   <translation>Además del tránsito, esto difiere de {baseline}: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/baselines.py" />
   <source>No timing is given, so it is proposed anew: the splits are {before} in {baseline} and {after} here.</source>
   <translation>No se dan tiempos, así que se proponen de nuevo: los repartos son {before} en {baseline} y {after} aquí.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Faulty link</source>
   <translation>Enlace defectuoso</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Unbalanced link</source>
   <translation>Enlace desequilibrado</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Queue longer than its link</source>
   <translation>Cola más larga que su enlace</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Queue longer than its storage</source>
   <translation>Cola más larga que su almacenamiento</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Guessed input</source>
   <translation>Dato supuesto</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Ignored or doubtful input</source>
   <translation>Dato ignorado o dudoso</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Unusual peak hour factor</source>
   <translation>Factor de hora pico inusual</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Unusual truck share</source>
   <translation>Proporción de camiones inusual</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Old count</source>
   <translation>Aforo antiguo</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Count from an unusual day</source>
   <translation>Aforo de un día atípico</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Faulty count</source>
   <translation>Aforo defectuoso</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Split too short for pedestrians</source>
   <translation>Reparto demasiado corto para los peatones</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Lanes or control differ from the baseline</source>
   <translation>Los carriles o el control difieren de la referencia</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Timing differs from the baseline</source>
   <translation>Los tiempos difieren de la referencia</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Other inputs differ from the baseline</source>
   <translation>Otros datos difieren de la referencia</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/concern.py" />
   <source>Warning about a scenario</source>
   <translation>Advertencia sobre un escenario</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count has no date.</source>
   <translation>El aforo no tiene fecha.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count is from {days}, more than {years} years ago.</source>
   <translation>El aforo es del {days}, hace más de {years} años.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count is from {days}, in the week of a major holiday.</source>
   <translation>El aforo es del {days}, en la semana de un feriado importante.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count is from {days}, on a weekend.</source>
   <translation>El aforo es del {days}, en fin de semana.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count is from {days}, a Monday or a Friday.</source>
   <translation>El aforo es del {days}, un lunes o un viernes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/count_dates.py" />
   <source>The count is from {days}, when most schools are closed for the summer.</source>
   <translation>El aforo es del {days}, cuando la mayoría de las escuelas cierra por el verano.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/inputs.py" />
   <source>The peak hour factor is outside the usual {low} to {high}: {list}.</source>
   <translation>El factor de hora pico está fuera del intervalo habitual de {low} a {high}: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/inputs.py" />
   <source>Heavy vehicles are over {limit:g} % of the traffic: {list}.</source>
   <translation>Los vehículos pesados superan el {limit:g} % del tránsito: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/inputs.py" />
   <source>The 95th-percentile queue of {name} is {queue}, and its link is {room} long.</source>
   <translation>La cola del percentil 95 de {name} es de {queue}, y su enlace mide {room}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/inputs.py" />
   <source>The 95th-percentile queue of {name} is {queue}, and its storage is {room}.</source>
   <translation>La cola del percentil 95 de {name} es de {queue}, y su almacenamiento es de {room}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/inputs.py" />
   <source>Phase {phase} has a split of {split} s, and its pedestrians need {needed} s.</source>
   <translation>La fase {phase} tiene un reparto de {split} s, y sus peatones necesitan {needed} s.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/links.py" />
   <source>The link from {neighbor} is given as {typed}, but measures {drawn} on the map. Correct or empty {field} and the length at its other end, or draw its bends.</source>
   <translation>El enlace desde {neighbor} figura con {typed}, pero mide {drawn} en el mapa. Corrija o vacíe {field} y la longitud en su otro extremo, o dibuje sus quiebres.</translation>
  </message>
  <message>
   <location filename="../engines/studies/checks/study.py" />
   <source>Another intersection has the same int_id. Give each an id of its own.</source>
   <translation>Otra intersección tiene el mismo int_id. Dé a cada una un id propio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>{approaches} do not stop.</source>
   <translation>{approaches} no se detienen.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>Entry lanes: {lanes}.</source>
   <translation>Carriles de entrada: {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>Lanes are cut to what the method covers: {lanes}.</source>
   <translation>Los carriles se reducen a los que cubre el método: {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>Two lanes circulate in front of {approaches}.</source>
   <translation>Frente a {approaches} circulan dos carriles.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>One lane circulates.</source>
   <translation>Circula un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/control_conversion.py" />
   <source>Islands become bypasses: {movements}.</source>
   <translation>Las isletas pasan a ser carriles segregados: {movements}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>Signal {id} is left alone: {reason}.</source>
   <translation>El semáforo {id} no se modifica: {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>Signals {ids} are left alone. For each, {reason}.</source>
   <translation>Los semáforos {ids} no se modifican. En cada caso, {reason}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>No two linked signals keep the same cycle, so offsets have no effect. Link the intersections, or let the optimizer choose a common cycle.</source>
   <translation>No hay dos semáforos enlazados con el mismo ciclo, así que los desfases no tienen efecto. Enlace las intersecciones, o deje que el optimizador elija un ciclo común.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>Only the offset changes on a shared controller, or with no volumes: {ids}.</source>
   <translation>Con un controlador compartido, o sin volúmenes, solo cambia el desfase: {ids}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>No better timing was found.</source>
   <translation>No se encontraron tiempos mejores.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>The new timing takes these lane groups past the cap on v/c: {lanes}.</source>
   <translation>Los nuevos tiempos llevan estos grupos de carriles por encima de la v/c máxima: {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/optimizer.py" />
   <source>No cycle in that range fits every signal. Signal {reason}</source>
   <translation>Ningún ciclo de ese intervalo sirve a todos los semáforos. Semáforo {reason}</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/plan.py" />
   <source>A band belongs to a corridor: give the corridor's two ends.</source>
   <translation>Una banda pertenece a un corredor: indique los dos extremos del corredor.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/plan.py" />
   <source>No traffic that is being timed travels {name}. Favor another direction.</source>
   <translation>Ningún tránsito de los que se coordinan circula en sentido {name}. Favorezca otro sentido.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/single_signals.py" />
   <source>No better timing was found that suits the platoons to and from this signal. Optimize Offsets can change splits and offsets together.</source>
   <translation>No se encontraron tiempos mejores que convengan a los pelotones que llegan a este semáforo y salen de él. Optimizar desfases puede cambiar los repartos y los desfases a la vez.</translation>
  </message>
  <message>
   <location filename="../engines/studies/coordination/single_signals.py" />
   <source>Delay at the signals that get its platoons, in s/veh: {changes}.</source>
   <translation>Demora en los semáforos que reciben sus pelotones, en s/veh: {changes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/counted_periods.py" />
   <source>{movements} have no data, and keep the intersection's volumes.</source>
   <translation>{movements} no tienen datos, y conservan los volúmenes de la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/studies/counted_periods.py" />
   <source>Only the signal method carries queues on, so each period stands alone.</source>
   <translation>Solo el método de semáforos arrastra las colas, así que cada periodo es independiente.</translation>
  </message>
  <message>
   <location filename="../engines/studies/counted_periods.py" />
   <source>The first period is over capacity, so a queue may have formed before it.</source>
   <translation>El primer periodo supera la capacidad, así que pudo formarse cola antes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/counted_periods.py" />
   <source>A queue is left at the end. Widen the window, or count for longer.</source>
   <translation>Queda cola al final. Amplíe la franja, o afore más tiempo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>The {place} queue is {queue}, and its storage {storage}.</source>
   <translation>La cola de {place} mide {queue}, y su almacenamiento {storage}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>{place} has no capacity.</source>
   <translation>{place} no tiene capacidad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>{place} has a v/c of {vc}, and the limit is {limit}.</source>
   <translation>{place} tiene una v/c de {vc}, y el límite es {limit}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>The intersection is at LOS {los}, and its target is {target}.</source>
   <translation>La intersección está en NS {los}, y su objetivo es {target}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>The {place} approach is at LOS {los}, and its target is {target}.</source>
   <translation>El acceso {place} está en NS {los}, y su objetivo es {target}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>{place} is at LOS {los}, and its target is {target}.</source>
   <translation>{place} está en NS {los}, y su objetivo es {target}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>{method} gives no figure for the {criterion}.</source>
   <translation>{method} no da ninguna cifra para el {criterion}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>approach target</source>
   <translation>objetivo por acceso</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>movement target</source>
   <translation>objetivo por movimiento</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>v/c limit</source>
   <translation>límite de v/c</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>{method} gives no queues to test against storage.</source>
   <translation>{method} no da colas que comparar con el almacenamiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>No storage length is given for {lanes}.</source>
   <translation>No se indica la longitud de almacenamiento de {lanes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>Intersections must operate at LOS {limit} or better.</source>
   <translation>Las intersecciones deben operar en NS {limit} o mejor.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>Each approach must operate at LOS {limit} or better.</source>
   <translation>Cada acceso debe operar en NS {limit} o mejor.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>Each lane group must operate at LOS {limit} or better.</source>
   <translation>Cada grupo de carriles debe operar en NS {limit} o mejor.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>No lane group may have a v/c above {limit}.</source>
   <translation>Ningún grupo de carriles puede tener una v/c mayor que {limit}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>Each 95th-percentile queue must fit in its storage.</source>
   <translation>Cada cola del percentil 95 debe caber en su almacenamiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>Any failure is a significant impact, even where the baseline fails too.</source>
   <translation>Todo incumplimiento es un impacto significativo, aunque la referencia también incumpla.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>An impact is significant if it makes a criterion fail, or if one that fails in the baseline gets any worse.</source>
   <translation>Un impacto es significativo si hace incumplir un criterio, o si empeora uno que ya se incumple en la referencia.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>An impact is significant if it makes a criterion fail, or if one that fails in the baseline drops a letter. At the worst letter it may rise by {icu} points of ICU, {clv} veh/h of critical volume or {delay} s/veh of delay.</source>
   <translation>Un impacto es significativo si hace incumplir un criterio, o si baja de letra uno que ya se incumple en la referencia. En la peor letra puede aumentar {icu} puntos de ICU, {clv} veh/h de volumen crítico o {delay} s/veh de demora.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>An impact is significant if it makes a criterion fail, or if one that fails in the baseline rises by more than {icu} points of ICU, {clv} veh/h of critical volume or {delay} s/veh of delay, whichever its method grades.</source>
   <translation>Un impacto es significativo si hace incumplir un criterio, o si uno que ya se incumple en la referencia aumenta más de {icu} puntos de ICU, {clv} veh/h de volumen crítico o {delay} s/veh de demora, según lo que califique su método.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>A v/c over its limit may rise by {rise}.</source>
   <translation>Una v/c que rebasa su límite puede aumentar {rise}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/criteria.py" />
   <source>A queue past its storage may grow by {rise}.</source>
   <translation>Una cola que rebasa su almacenamiento puede crecer {rise}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>{count} pass-by or diverted drivers would come from {movement} at {intersection}, which has only {volume} veh/h. Take fewer, or take them from other streams.</source>
   <translation>{count} conductores de paso o desviados saldrían de {movement} en {intersection}, que solo tiene {volume} veh/h. Tome menos, o tómelos de otras corrientes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>The credit for removed uses would take {count} veh/h from {movement} at {intersection}, which has only {volume}. Lower the credit, or change the gates.</source>
   <translation>El crédito por usos eliminados quitaría {count} veh/h de {movement} en {intersection}, que solo tiene {volume}. Reduzca el crédito o cambie las puertas.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>New trips</source>
   <translation>Viajes nuevos</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>Pass-by trips</source>
   <translation>Viajes de paso</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>Diverted trips</source>
   <translation>Viajes desviados</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>Credit for removed uses</source>
   <translation>Crédito por usos eliminados</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>The credit for removed uses is not taken at its new driveways.</source>
   <translation>El crédito por usos eliminados no se descuenta en sus nuevos accesos al predio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>The shares of the pass-by streams</source>
   <translation>Los porcentajes de las corrientes de paso</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>Its {trips} pass-by trips, in plus out, are more than {cap} % of the {passing} veh/h that pass the site.</source>
   <translation>Sus {trips} viajes de paso, entre entradas y salidas, superan el {cap} % de los {passing} veh/h que pasan por el predio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>It has diverted trips. Name the streams that they come from.</source>
   <translation>Tiene viajes desviados. Indique las corrientes de las que proceden.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/assignment.py" />
   <source>The shares of the diverted streams</source>
   <translation>Los porcentajes de las corrientes desviadas</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Office</source>
   <translation>Oficinas</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Retail</source>
   <translation>Comercio</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Restaurant</source>
   <translation>Restaurante</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Cinema</source>
   <translation>Cine</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Residential</source>
   <translation>Vivienda</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Hotel</source>
   <translation>Hotel</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/capture.py" />
   <source>Other use</source>
   <translation>Otro uso</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>A development needs a name of 1 to {limit} characters.</source>
   <translation>Un desarrollo necesita un nombre de 1 a {limit} caracteres.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>The share of gate {gate}</source>
   <translation>El porcentaje de la puerta {gate}</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>The share of a path</source>
   <translation>El porcentaje de una ruta</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>Walk between uses</source>
   <translation>Distancia a pie entre usos</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>Internal capture cap, %</source>
   <translation>Tope de captura interna, %</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>Pass-by cap, % of passing traffic</source>
   <translation>Tope de viajes de paso, % del tránsito que pasa</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/development.py" />
   <source>The study has no development {name}. It has: {choices}.</source>
   <translation>El estudio no tiene el desarrollo {name}. Tiene: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>It has no access. Choose the legs that lead into the site.</source>
   <translation>No tiene acceso. Elija los ramales que entran al predio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>It has no gates. Choose them, and give each its share of the trips.</source>
   <translation>No tiene puertas. Elíjalas y dé a cada una su porcentaje de los viajes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>{what} add up to {sum} %. Make them add up to 100.</source>
   <translation>{what} suman {sum} %. Haga que sumen 100.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>The gates' inbound shares</source>
   <translation>Los porcentajes de entrada de las puertas</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>The gates' outbound shares</source>
   <translation>Los porcentajes de salida de las puertas</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>{leg} is both an access and a gate. Make it one of them.</source>
   <translation>{leg} es a la vez acceso al predio y puerta. Déjelo como uno de los dos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>The shares of the paths of gate {gate}</source>
   <translation>Los porcentajes de las rutas de la puerta {gate}</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>A path drawn for gate {gate} is broken, so its trips take the shortest path.</source>
   <translation>Una ruta trazada para la puerta {gate} está cortada, así que sus viajes toman la más corta.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>Gate {gate} has no share, so the path drawn for it is not used.</source>
   <translation>La puerta {gate} no tiene porcentaje, así que la ruta trazada para ella no se usa.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>No path leads from gate {gate} to the site.</source>
   <translation>Ninguna ruta lleva de la puerta {gate} al predio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>No path leads from the site to gate {gate}.</source>
   <translation>Ninguna ruta lleva del predio a la puerta {gate}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>Paths use only links, and movements that have a lane. Add what is missing, such as a U-turn lane (UL), or give its share to another gate.</source>
   <translation>Las rutas solo usan enlaces y movimientos con carril. Añada lo que falte, como un carril de vuelta en U (UL), o dé su porcentaje a otra puerta.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>Trips travel over links, and there are none yet. Choose Link Intersections.</source>
   <translation>Los viajes recorren enlaces y aún no hay ninguno. Elija Enlazar intersecciones.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/distribution.py" />
   <source>No gate that a path reaches has any counted traffic.</source>
   <translation>Ninguna puerta a la que llegue una ruta tiene tránsito aforado.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>Full access</source>
   <translation>Acceso completo</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>Three-quarter access</source>
   <translation>Acceso de tres cuartos</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>Right-in/right-out</source>
   <translation>Entrada y salida a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>{street} &amp; Driveway {id}</source>
   <translation>{street} y acceso al predio {id}</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>Driveway {id}</source>
   <translation>Acceso al predio {id}</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/driveways.py" />
   <source>The driveway must lie between the two ends of the link {leg}.</source>
   <translation>El acceso al predio debe quedar entre los dos extremos del enlace {leg}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/editing/paths.py" />
   <source>No path of gate {gate} passes {list} in that order.</source>
   <translation>Ninguna ruta de la puerta {gate} pasa por {list} en ese orden.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/editing/scenarios.py" />
   <source>Save or discard the edits to {layer} first.</source>
   <translation>Guarde o descarte primero los cambios de {layer}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/editing/streams.py" />
   <source>No traffic can pass from {start} to {end}. Click the leg on which the drivers arrive, and then the leg by which they leave.</source>
   <translation>Ningún tránsito puede pasar de {start} a {end}. Haga clic en el ramal por el que llegan los conductores y luego en aquel por el que salen.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/editing/streams.py" />
   <source>No way of that stream passes {list} in that order.</source>
   <translation>Ningún recorrido de esa corriente pasa por {list} en ese orden.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>{use} has no trip rate for {period}. Enter one, or 0 if it makes no trips then.</source>
   <translation>{use} no tiene tasa de viajes para {period}. Escriba una, o 0 si entonces no genera viajes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>The daily rate of {use} cannot be a share.</source>
   <translation>La tasa diaria de {use} no puede ser un porcentaje.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>At this size, the {period} line of {use} gives less than no trips. Use the average rate, or add it after the line: T = 0.43 X - 20 or 0.51.</source>
   <translation>Con este tamaño, la recta {period} de {use} da viajes negativos. Use la tasa media, o añádala tras la recta: T = 0.43 X - 20 or 0.51.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>At this size, the {period} line of {use} gives less than no trips, so its average rate is used.</source>
   <translation>Con este tamaño, la recta {period} de {use} da viajes negativos, así que se usa su tasa media.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>{use} would make {trips:,} trips in an hour. Check that its size is in this unit: {unit}.</source>
   <translation>{use} generaría {trips:,} viajes en una hora. Compruebe que su tamaño está en esta unidad: {unit}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>NCHRP 684 has no rates for {period}, so no trip is internal then.</source>
   <translation>NCHRP 684 no tiene tasas para {period}, así que entonces ningún viaje es interno.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>a whole day</source>
   <translation>un día completo</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>Internal capture of {found} % in {period} is held to the cap of {cap} %.</source>
   <translation>La captura interna de {found} % en {period} se limita al tope de {cap} %.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/generation.py" />
   <source>In {period}, {use} has only {count} drivers who both enter and exit, so no more are pass-by or diverted.</source>
   <translation>En {period}, {use} solo tiene {count} conductores que entran y salen, así que no hay más de paso ni desviados.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Enter the {period} rate of {use} first.</source>
   <translation>Escriba primero la tasa {period} de {use}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Other modes, %</source>
   <translation>Otros modos, %</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Persons per vehicle</source>
   <translation>Personas por vehículo</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Pass-by, %</source>
   <translation>De paso, %</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Diverted, %</source>
   <translation>Desviados, %</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/land_use.py" />
   <source>Enter a number.</source>
   <translation>Escriba un número.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/library.py" />
   <source>The rate library has no land use {name}. Choose one of: {choices}.</source>
   <translation>La biblioteca de tasas no tiene el uso {name}. Elija uno de: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/library.py" />
   <source>{file} has no trip rates under its headings.</source>
   <translation>{file} no tiene tasas de viajes bajo sus encabezados.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/library.py" />
   <source>{file} needs a row with each of these headings once: {headings}.</source>
   <translation>{file} necesita una fila con cada uno de estos encabezados una vez: {headings}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/library.py" />
   <source>The column {column} is empty. Fill it in.</source>
   <translation>La columna {column} está vacía. Complétela.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/library.py" />
   <source>{use} already has a row for {period}, or another unit. Give this row its own name.</source>
   <translation>{use} ya tiene una fila para {period}, u otra unidad. Dé a esta fila un nombre propio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/notation.py" />
   <source>Give gate {gate} one percentage: {gate}=25.</source>
   <translation>Dé a la puerta {gate} un solo porcentaje: {gate}=25.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/notation.py" />
   <source>{value} is not a movement of a path. Write each with its int_id, and put commas between them: 1 EBT, 2 EBL.</source>
   <translation>{value} no es un movimiento de una ruta. Escriba cada uno con su int_id y sepárelos con comas: 1 EBT, 2 EBL.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/notation.py" />
   <source>{value} names no movement.</source>
   <translation>{value} no indica ningún movimiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/passing.py" />
   <source>No counted traffic passes {list}. Enter the through volumes there, or take no pass-by trips.</source>
   <translation>Por {list} no pasa tránsito aforado. Ingrese allí los volúmenes de frente o no tome viajes de paso.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/passing.py" />
   <source>No traffic that passes {list} can turn in and then go on its way. Name the streams that pass-by drivers come from, or take no pass-by trips.</source>
   <translation>Ningún tránsito que pasa por {list} puede entrar y luego seguir su camino. Indique las corrientes de los conductores de paso, o no tome viajes de paso.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/passing.py" />
   <source>No pass-by driver comes from traffic that cannot turn in and then go on its way: {list}.</source>
   <translation>Ningún conductor de paso procede del tránsito que no puede entrar y luego seguir su camino: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/passing.py" />
   <source>No path takes the drivers of {stream} to the site and back to their route.</source>
   <translation>Ninguna ruta lleva a los conductores de {stream} al predio y de vuelta a su camino.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/passing.py" />
   <source>The detour {path} is broken, so its drivers take the shortest path.</source>
   <translation>El desvío {path} está cortado, así que sus conductores toman la ruta más corta.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/rates.py" />
   <source>The comma in {value} may mark thousands or decimals. Write the rate without it.</source>
   <translation>La coma de {value} puede indicar miles o decimales. Escriba la tasa sin ella.</translation>
  </message>
  <message>
   <location filename="../engines/studies/developments/rates.py" />
   <source>{value} is not a trip rate. Write a rate (0.51), a line (T = 0.43 X + 20.5), a curve (Ln(T) = 0.76 Ln(X) + 3.95), a share (8% of daily) or a number of trips (120 trips).</source>
   <translation>{value} no es una tasa de viajes. Escriba una tasa (0.51), una recta (T = 0.43 X + 20.5), una curva (Ln(T) = 0.76 Ln(X) + 3.95), un porcentaje del día (8% of daily) o un número de viajes (120 trips).</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Of growth, less approved projects</source>
   <translation>Del crecimiento, menos lo aprobado</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Of all growth</source>
   <translation>De todo el crecimiento</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Of all traffic</source>
   <translation>De todo el tránsito</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Of the capacity added (Florida)</source>
   <translation>De la capacidad añadida (Florida)</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Fair share = project trips / (total − existing − approved projects' trips), as in Caltrans's 2002 guide.</source>
   <translation>Parte proporcional = viajes del proyecto / (total − existente − viajes de proyectos aprobados), según la guía de Caltrans de 2002.</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Fair share = project trips / (total − existing).</source>
   <translation>Parte proporcional = viajes del proyecto / (total − existente).</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Fair share = project trips / total.</source>
   <translation>Parte proporcional = viajes del proyecto / total.</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Fair share = project trips / the service volume that the improvement adds, as in Florida. The service volume is the entering traffic at which the intersection just meets the criteria, with all movements grown alike.</source>
   <translation>Parte proporcional = viajes del proyecto / volumen de servicio que añade la mejora, como en Florida. El volumen de servicio es el tránsito entrante con el que la intersección cumple justo los criterios, con igual crecimiento en todos los movimientos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>{name} has no project. Choose a scenario that adds trips.</source>
   <translation>{name} no tiene proyecto. Elija un escenario que añada viajes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>No existing traffic</source>
   <translation>Sin tránsito existente</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>Traffic does not grow here, so there is none to share.</source>
   <translation>Aquí el tránsito no crece, así que no hay nada que repartir.</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>No improvement</source>
   <translation>Sin mejora</translation>
  </message>
  <message>
   <location filename="../engines/studies/fair_share.py" />
   <source>The improvement adds no capacity.</source>
   <translation>La mejora no añade capacidad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/furness.py" />
   <source>The forecast needs traffic in and out, and no volume below 0.</source>
   <translation>El pronóstico necesita tránsito de entrada y de salida, y ningún volumen menor que 0.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/furness.py" />
   <source>{entering} vehicles enter and {leaving} leave, so both are scaled to their mean.</source>
   <translation>Entran {entering} vehículos y salen {leaving}, así que ambos se ajustan a su media.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/furness.py" />
   <source>No turning volumes give the forecast on these legs: {list}. Check their volumes, and the turns that have lanes and counts.</source>
   <translation>Ningún conjunto de giros da el pronóstico en estos ramales: {list}. Revise sus volúmenes y los giros que tienen carriles y aforos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/furness.py" />
   <source>These movements fall below their counts: {list}.</source>
   <translation>Estos movimientos quedan por debajo de su aforo: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/furness.py" />
   <source>These movements have no count, and start in proportion to the legs' volumes: {list}.</source>
   <translation>Estos movimientos no tienen aforo y parten en proporción a los volúmenes de los ramales: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>By the difference</source>
   <translation>Por la diferencia</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>By the ratio</source>
   <translation>Por el cociente</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>By the average of both</source>
   <translation>Por el promedio de ambos</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>It has more cells than there are headings.</source>
   <translation>Tiene más celdas que encabezados.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>{leg} already has a row.</source>
   <translation>{leg} ya tiene una fila.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>{leg} needs a volume in the column {column}.</source>
   <translation>{leg} necesita un volumen en la columna {column}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>{leg} has a base year of 0, which gives no ratio.</source>
   <translation>{leg} tiene 0 en el año base, lo que no da un cociente.</translation>
  </message>
  <message>
   <location filename="../engines/studies/forecasts/link_forecasts.py" />
   <source>The corrected volume of {leg} is below 0. Use the ratio.</source>
   <translation>El volumen corregido de {leg} es menor que 0. Use el cociente.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>Its warrants could not be tested. {why}</source>
   <translation>No se pudieron evaluar sus criterios de instalación. {why}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>A left turn loses protection. Check its sight distance and crash record.</source>
   <translation>Un giro a la izquierda pierde protección. Revise su distancia de visibilidad y su historial de choques.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>Only the peak-hour signal warrant is shown to be met.</source>
   <translation>Solo consta que se cumple el criterio de semáforo de hora pico.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The signal may be unwarranted: the peak-hour warrant is not shown to be met, and the others need a full count.</source>
   <translation>El semáforo podría no justificarse: no consta que se cumpla el criterio de hora pico, y los demás necesitan un aforo completo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The signal is unwarranted: none of Warrants 1 to 3 is met.</source>
   <translation>El semáforo no se justifica: no se cumple ninguno de los criterios 1 a 3.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The all-way stop is unwarranted: its volume criteria are not met.</source>
   <translation>El pare en todos los accesos no se justifica: no se cumplen sus criterios de volumen.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The all-way stop may be unwarranted: its volume criteria need a full count.</source>
   <translation>El pare en todos los accesos podría no justificarse: sus criterios de volumen necesitan un aforo completo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The signal at {name} is only {distance} away; the least spacing is {least}.</source>
   <translation>El semáforo de {name} está a solo {distance}; la separación mínima es {least}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>The signal at {name} is only {distance} away in a straight line; the least spacing is {least}.</source>
   <translation>El semáforo de {name} está a solo {distance} en línea recta; la separación mínima es {least}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>It makes {name} worse: {problem}</source>
   <translation>Empeora {name}: {problem}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/cautions.py" />
   <source>Site trips take other routes, with no significant impact at: {list}.</source>
   <translation>Los viajes del desarrollo toman otras rutas, sin impacto significativo en: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>It fails in the baseline too, with no significant impact.</source>
   <translation>También incumple en la referencia, sin impacto significativo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>It already meets the criteria.</source>
   <translation>Ya cumple los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>The finder covers four legs at most, with no second turns. Optimize the timing, or try changes in a scenario.</source>
   <translation>La búsqueda abarca cuatro ramas como máximo, sin segundos giros. Optimice los tiempos, o pruebe cambios en un escenario.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>No proposal meets the criteria. Allow more measures, or rule fewer out.</source>
   <translation>Ninguna propuesta cumple los criterios. Permita más medidas, o descarte menos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>The closest gives LOS {los}.</source>
   <translation>La más cercana da NS {los}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>Some site trips would have no route.</source>
   <translation>Algunos viajes del desarrollo quedarían sin ruta.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/finder.py" />
   <source>Right turns only for {directions} traffic is not proposed.</source>
   <translation>No se propone limitar a giros a la derecha el tránsito {directions}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/in_study.py" />
   <source>{intersection} needs an int_id of its own before a scenario can change it.</source>
   <translation>{intersection} necesita un int_id propio para que un escenario pueda cambiarla.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/measures/lane_measures.py" />
   <source>{add} between the terminals</source>
   <translation>{add} entre las terminales</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/measures/receiving.py" />
   <source>Add a receiving lane for {movement}</source>
   <translation>Añadir un carril receptor para {movement}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/measures/receiving.py" />
   <source>Add a circulating lane at the {direction} entry</source>
   <translation>Añadir un carril de circulación en la entrada {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Retiming</source>
   <translation>Cambio de tiempos</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Restriping</source>
   <translation>Repintado</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Phasing change</source>
   <translation>Cambio de fases</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Longer turn bay</source>
   <translation>Carril de giro más largo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Turn island or bypass</source>
   <translation>Isleta o carril segregado</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Turn lane</source>
   <translation>Carril de giro</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Turn restriction</source>
   <translation>Restricción de giro</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Through or entry lane</source>
   <translation>Carril recto o de entrada</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Receiving lane</source>
   <translation>Carril receptor</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Single-lane roundabout</source>
   <translation>Glorieta de un carril</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>Two-lane roundabout</source>
   <translation>Glorieta de dos carriles</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/options.py" />
   <source>{name} is not a kind of measure.</source>
   <translation>{name} no es un tipo de medida.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/search/starting_points.py" />
   <source>Retime the signal</source>
   <translation>Reprogramar el semáforo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/sentences.py" />
   <source>Change the signal's phasing</source>
   <translation>Cambiar las fases del semáforo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/sentences.py" />
   <source>Provide {count:g} receiving lanes beside the {direction} approach</source>
   <translation>Disponer {count:g} carriles de recepción junto al acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/side_effects.py" />
   <source>Up to {volume} veh/h turn right and come back by a U-turn at a new median opening on the {leg}. It works at LOS {los} ({delay} s/veh) and needs {storage} of storage. That delay and the extra travel are not in the intersection's result.</source>
   <translation>Hasta {volume} veh/h giran a la derecha y regresan con un giro en U en una nueva abertura de la mediana, en: {leg}. Opera con NS {los} ({delay} s/veh) y necesita {storage} de almacenamiento. Esa demora y el recorrido adicional no están en el resultado de la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/side_effects.py" />
   <source>The U-turn opening on the {leg}</source>
   <translation>La abertura para giros en U ({leg})</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>eastbound</source>
   <translation>hacia el este</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>westbound</source>
   <translation>hacia el oeste</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>northbound</source>
   <translation>hacia el norte</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>southbound</source>
   <translation>hacia el sur</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>northeastbound</source>
   <translation>hacia el noreste</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>southwestbound</source>
   <translation>hacia el suroeste</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>northwestbound</source>
   <translation>hacia el noroeste</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>southeastbound</source>
   <translation>hacia el sureste</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>the {direction} U-turn</source>
   <translation>el giro en U del acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>the {direction} left turn</source>
   <translation>el giro a la izquierda del acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>the {direction} through movement</source>
   <translation>el movimiento directo del acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>the {direction} right turn</source>
   <translation>el giro a la derecha del acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>left-turn lane</source>
   <translation>carril de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>through lane</source>
   <translation>carril directo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>right-turn lane</source>
   <translation>carril de giro a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>shared left/through lane</source>
   <translation>carril compartido de giro a la izquierda y directo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>shared through/right lane</source>
   <translation>carril compartido directo y de giro a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>shared left/right lane</source>
   <translation>carril compartido de giro a la izquierda y a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>shared left/through/right lane</source>
   <translation>carril compartido para todos los movimientos</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>{count} left-turn lanes</source>
   <translation>{count} carriles de giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>{count} through lanes</source>
   <translation>{count} carriles directos</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>{count} right-turn lanes</source>
   <translation>{count} carriles de giro a la derecha</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Run {movement} permitted</source>
   <translation>Operar {movement} como permitido</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Run {movement} protected</source>
   <translation>Operar {movement} como protegido</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Run {movement} protected and permitted</source>
   <translation>Operar {movement} como protegido y permitido</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Install a traffic signal</source>
   <translation>Instalar un semáforo</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Change to a two-way stop</source>
   <translation>Cambiar a pare en dos accesos</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Change to an all-way stop</source>
   <translation>Cambiar a pare en todos los accesos</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Build a single-lane roundabout</source>
   <translation>Construir una glorieta de un carril</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Build a two-lane roundabout</source>
   <translation>Construir una glorieta de dos carriles</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>lane for {turns}</source>
   <translation>carril para {turns}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>a {lane}</source>
   <translation>un {lane}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>{others} and {last}</source>
   <translation>{others} y {last}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add another {direction} {lane}</source>
   <translation>Añadir otro {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add a fourth {direction} {lane}</source>
   <translation>Añadir un cuarto {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add a third {direction} {lane}</source>
   <translation>Añadir un tercer {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add a second {direction} {lane}</source>
   <translation>Añadir un segundo {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add an {direction} {lane}</source>
   <translation>Añadir un {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Add a {direction} {lane}</source>
   <translation>Añadir un {lane} en el acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Restripe the {direction} approach as {lanes}</source>
   <translation>Repintar el acceso {direction} con {lanes}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Rebuild the {direction} approach with {lanes}</source>
   <translation>Reconstruir el acceso {direction} con {lanes}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Stop the {directions} traffic</source>
   <translation>Poner señal de alto al tránsito {directions}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Give {movement} a free-running bypass</source>
   <translation>Añadir un carril segregado libre para {movement}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Give {movement} a yielding bypass</source>
   <translation>Añadir un carril segregado con ceda el paso para {movement}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Let {movement} run free behind an island</source>
   <translation>Dar a {movement} giro libre tras una isleta</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Let {movement} yield behind an island</source>
   <translation>Hacer que {movement} ceda el paso tras una isleta</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Split the {first} and {second} phases</source>
   <translation>Separar las fases de los accesos {first} y {second}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Run the {first} and {second} approaches together</source>
   <translation>Operar a la vez los accesos {first} y {second}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Provide median storage for one {direction} vehicle, to cross in two stages</source>
   <translation>Disponer espacio en la mediana para un vehículo {direction}, para cruzar en dos etapas</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Provide median storage for {count:g} {direction} vehicles, to cross in two stages</source>
   <translation>Disponer espacio en la mediana para {count:g} vehículos {direction}, para cruzar en dos etapas</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Prohibit {movements}, and reroute that traffic</source>
   <translation>Prohibir {movements}, y desviar ese tránsito</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Give the {direction} {lane} {length} of storage</source>
   <translation>Dar {length} de almacenamiento al {lane} del acceso {direction}</translation>
  </message>
  <message>
   <location filename="../engines/studies/mitigation/wording.py" />
   <source>Lengthen the {direction} {lane} from {present} to {length}</source>
   <translation>Alargar el {lane} del acceso {direction} de {present} a {length}</translation>
  </message>
  <message>
   <location filename="../engines/studies/reserve.py" />
   <source>This method has no LOS worse than {target}.</source>
   <translation>Este método no tiene un NS peor que {target}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/reserve.py" />
   <source>No growth makes this intersection fail the criteria.</source>
   <translation>Ningún crecimiento hace que esta intersección incumpla los criterios.</translation>
  </message>
  <message>
   <location filename="../engines/studies/reserve.py" />
   <source>No reduction in traffic is enough. With 1 % of the volumes: {problem} Look at the timing, lost time and pedestrians.</source>
   <translation>Ninguna reducción del tránsito basta. Con el 1 % de los volúmenes: {problem} Revise la programación, el tiempo perdido y los peatones.</translation>
  </message>
  <message>
   <location filename="../engines/studies/reserve.py" />
   <source>With volumes changed by {growth} %: {reason}</source>
   <translation>Con los volúmenes cambiados un {growth} %: {reason}</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/by_peak.py" />
   <source>The study has one peak, with no name. Add the peak {name} first.</source>
   <translation>El estudio tiene una sola hora pico, sin nombre. Agregue primero la hora pico {name}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/by_peak.py" />
   <source>The study has no peak {name}. Choose one of: {choices}.</source>
   <translation>El estudio no tiene la hora pico {name}. Elija una de: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/by_peak.py" />
   <source>A peak needs a name of 1 to {limit} characters, with no semicolon.</source>
   <translation>Una hora pico necesita un nombre de 1 a {limit} caracteres, sin punto y coma.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/by_peak.py" />
   <source>There is already a peak {name}. Choose another name.</source>
   <translation>Ya existe una hora pico {name}. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/change_table.py" />
   <source>Columns not used: {list}.</source>
   <translation>Columnas sin usar: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/change_table.py" />
   <source>Values that equal the parent's, and that will go on following it: {count}.</source>
   <translation>Valores iguales a los del escenario padre, que seguirán heredándose: {count}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/change_table.py" />
   <source>{file} needs a column int_id, and inputs such as EB_lanes.</source>
   <translation>{file} necesita una columna int_id, y datos como EB_lanes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/change_table.py" />
   <source>{file}, row {row}, gives intersection {id} a second value of {field}. Keep one.</source>
   <translation>{file}, fila {row}, da a la intersección {id} un segundo valor de {field}. Conserve uno.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Significant impact</source>
   <translation>Impacto significativo</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Worse than the target, no significant impact</source>
   <translation>Peor que el objetivo, sin impacto significativo</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Worse LOS, within the target</source>
   <translation>Peor NS, dentro del objetivo</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Within the target</source>
   <translation>Dentro del objetivo</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Better LOS, within the target</source>
   <translation>Mejor NS, dentro del objetivo</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Cannot be determined</source>
   <translation>No puede determinarse</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The baseline fails too, but has no figure to compare.</source>
   <translation>La referencia también incumple, pero no tiene una cifra comparable.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The baseline fails too, and the change is allowed.</source>
   <translation>La referencia también incumple, y el cambio es admisible.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The baseline fails too, but the change is too large.</source>
   <translation>La referencia también incumple, pero el cambio es excesivo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The intersection is removed.</source>
   <translation>La intersección se elimina.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The intersection is new, at LOS {los}.</source>
   <translation>La intersección es nueva, con NS {los}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>There is no result to compare with. {why}</source>
   <translation>No hay resultado con el que comparar. {why}</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The two results grade different measures.</source>
   <translation>Los dos resultados califican medidas distintas.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>LOS goes from {old} to {new}, past the target.</source>
   <translation>El NS pasa de {old} a {new}, más allá del objetivo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>The target must be met, although the baseline does not meet it either.</source>
   <translation>Debe cumplirse el objetivo, aunque la referencia tampoco lo cumpla.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>A lane is left with no capacity.</source>
   <translation>Un carril se queda sin capacidad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>A lane had no capacity before.</source>
   <translation>Un carril no tenía capacidad antes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>A lane has no capacity in either scenario.</source>
   <translation>Un carril no tiene capacidad en ninguno de los dos escenarios.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>points</source>
   <translation>puntos</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Already past the target; LOS goes from {old} to {new}.</source>
   <translation>Ya rebasaba el objetivo; el NS pasa de {old} a {new}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/comparison.py" />
   <source>Already past the target; the change is {change} and the threshold {limit}.</source>
   <translation>Ya rebasaba el objetivo; el cambio es {change} y el umbral {limit}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>{rate} % a year for {years} years</source>
   <translation>{rate} % anual durante {years} años</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>{growth}, not compounded</source>
   <translation>{growth}, lineal</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>{period} counts</source>
   <translation>aforos {period}</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>growth</source>
   <translation>crecimiento</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>trips</source>
   <translation>viajes</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>changes</source>
   <translation>cambios</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>moved</source>
   <translation>movida</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>removed</source>
   <translation>eliminada</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/describing.py" />
   <source>added</source>
   <translation>añadida</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/edits.py" />
   <source>{movement} is {value}, but developments alone put {trips} veh/h on it. Enter more, or change their paths.</source>
   <translation>{movement} es {value}, pero solo los desarrollos ya le suman {trips} veh/h. Escriba más, o cambie sus rutas.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/edits.py" />
   <source>{intersection} has the int_id {id}, which is empty or shared with another intersection, so {name} cannot hold changes to it. Give it an id of its own.</source>
   <translation>{intersection} tiene el int_id {id}, que está vacío o repetido, así que {name} no puede guardar cambios en ella. Dele un id propio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/findings.py" />
   <source>Intersections with traffic but no result: {count}.</source>
   <translation>Intersecciones con tránsito pero sin resultado: {count}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/findings.py" />
   <source>Intersections with a significant impact: {count}.</source>
   <translation>Intersecciones con un impacto significativo: {count}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/findings.py" />
   <source>No significant impact was found.</source>
   <translation>No se encontró ningún impacto significativo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/measures.py" />
   <source>{measure} ({method})</source>
   <translation>{measure} ({method})</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>Growth, % a year</source>
   <translation>Crecimiento, % anual</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>Years</source>
   <translation>Años</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>Factor</source>
   <translation>Factor</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>{place}: that linear decline would leave no traffic.</source>
   <translation>{place}: ese descenso lineal no dejaría tránsito.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>{place}: growth of {rate} % a year needs a number of years.</source>
   <translation>{place}: un crecimiento del {rate} % anual necesita un número de años.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>The study has no scenario {name}. Choose one of: {choices}.</source>
   <translation>El estudio no tiene el escenario {name}. Elija uno de estos: {choices}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>Base</source>
   <translation>Base</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>The parents would form a loop: {loop}. Choose a parent that does not descend from {name}.</source>
   <translation>Los padres formarían un bucle: {loop}. Elija un padre que no descienda de {name}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>A study holds {limit} scenarios at most. Delete one, or start another study.</source>
   <translation>Un estudio admite {limit} escenarios como máximo. Elimine uno, o cree otro estudio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>{name} is the parent of {children}. Delete those first, or give them another parent.</source>
   <translation>{name} es el padre de {children}. Elimínelos antes, o deles otro padre.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>Choose two different scenarios to compare.</source>
   <translation>Elija dos escenarios distintos para comparar.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>A scenario needs a name of 1 to {limit} characters, on one line.</source>
   <translation>Un escenario necesita un nombre de 1 a {limit} caracteres, en una sola línea.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/scenario.py" />
   <source>There is already a scenario {name}. Choose another name.</source>
   <translation>Ya existe un escenario {name}. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/site_loading.py" />
   <source>The study names no peak, so {name} has its {period} trips.</source>
   <translation>El estudio no nombra ninguna hora pico, así que {name} tiene sus viajes de {period}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/site_loading.py" />
   <source>A driveway's through traffic follows its neighbors, so these typed trips are not added again: {list}.</source>
   <translation>El tránsito de frente de un acceso al predio sigue a sus vecinas, así que estos viajes escritos no se suman de nuevo: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/site_loading.py" />
   <source>Its through traffic follows its neighbors, which have no volumes yet.</source>
   <translation>Su tránsito de frente sigue a sus vecinas, que aún no tienen volúmenes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/site_loading.py" />
   <source>It has only developments' trips. Enter its counted volumes for this peak.</source>
   <translation>Solo tiene viajes de desarrollos. Escriba sus volúmenes aforados de esta hora pico.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>It takes its volumes from the counts of another peak: {list}.</source>
   <translation>Toma sus volúmenes de los aforos de otra hora pico: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>Its differences are not used for intersections that are missing: {list}.</source>
   <translation>Sus diferencias no se usan en las intersecciones que faltan: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>Its differences reach only the first intersection with each of these ids: {list}.</source>
   <translation>Sus diferencias solo llegan a la primera intersección con cada uno de estos id: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>These intersections have no count of that period, and so no volumes: {list}.</source>
   <translation>Sin aforo de ese periodo, y por tanto sin volúmenes, en las intersecciones: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>Volumes typed in this scenario replace its growth and trips: {list}.</source>
   <translation>Los volúmenes escritos en este escenario reemplazan su crecimiento y sus viajes: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>{name} adds an intersection {id}, but its parent now has one too.</source>
   <translation>{name} añade una intersección {id}, pero ahora su padre también tiene una.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>The study has no counts with a peak hour. Import counts first.</source>
   <translation>El estudio no tiene aforos con hora pico. Importe antes los aforos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>Every counted peak hour has its scenario already.</source>
   <translation>Cada hora pico aforada ya tiene su escenario.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/state.py" />
   <source>Existing {period}</source>
   <translation>Actual {period}</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>Intersections with trips: {trips}. Intersections with their own growth: {growth}.</source>
   <translation>Intersecciones con viajes: {trips}. Con crecimiento propio: {growth}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>{file} needs a column int_id, and either a column for each movement, such as EBL, or the columns movement and trips.</source>
   <translation>{file} necesita una columna int_id, y una columna por movimiento, como EBL, o las columnas movement y trips.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>{file} has two columns {name}. Keep one.</source>
   <translation>{file} tiene dos columnas {name}. Deje solo una.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>{file} holds no trips.</source>
   <translation>{file} no contiene viajes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>int_id is empty.</source>
   <translation>int_id está vacío.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>Intersection {id} already has another growth.</source>
   <translation>La intersección {id} ya tiene otro crecimiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trip_table.py" />
   <source>Enter an approach and a turn, such as EBL.</source>
   <translation>Escriba un acceso y un giro, como EBL.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trips.py" />
   <source>{name} has no intersection with the int_id {id}. Correct the id, or add the intersection first.</source>
   <translation>{name} no tiene ninguna intersección con el int_id {id}. Corrija el id, o añada antes la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/studies/scenarios/trips.py" />
   <source>{trips} trips would leave {movement} with less than no traffic.</source>
   <translation>{trips} viajes dejarían a {movement} con tráfico negativo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>Splits are the controller's settings; cycles and diagrams are averages.</source>
   <translation>Los repartos son los ajustes del controlador; los ciclos y diagramas son promedios.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>No pedestrians or crossing times are given, so no split allows for them.</source>
   <translation>No se indican peatones ni tiempos de cruce, así que ningún reparto los considera.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>Yellow, all-red and pedestrian times were computed.</source>
   <translation>Se calcularon los tiempos de amarillo, todo rojo y peatones.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>The controller also runs {others}, so its timing is left alone.</source>
   <translation>El controlador también gobierna {others}, así que sus tiempos no se tocan.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>The limits on v/c and storage come before delay.</source>
   <translation>Los límites de v/c y de almacenamiento tienen prioridad sobre la demora.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>The present splits are too short for a minimum green or a pedestrian time.</source>
   <translation>Los repartos actuales son demasiado cortos para un verde mínimo o un tiempo peatonal.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>{intersection} is not a signal, so it has no timing. Set its control to signal.</source>
   <translation>{intersection} no es un semáforo, así que no tiene tiempos. Cambie su control a semáforo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/optimizing.py" />
   <source>Only a signal has timing: control is not “{signal}”.</source>
   <translation>Solo un semáforo tiene tiempos: control no es «{signal}».</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Main phases: {phases}</source>
   <translation>Fases principales: {phases}</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>to the first start of green</source>
   <translation>al primer inicio del verde</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>to the last start of green</source>
   <translation>al último inicio del verde</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>to the first start of yellow</source>
   <translation>al primer inicio del amarillo</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>to the first end of all-red</source>
   <translation>al primer fin del todo rojo</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Green</source>
   <translation>Verde</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Flashing don't walk</source>
   <translation>Intermitente peatonal</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Phase</source>
   <translation>Fase</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Widths are the lanes of the cross street, or its crosswalk, plus {setback} from the stop line. Check them against a plan.</source>
   <translation>Los anchos son los carriles de la calle transversal, o su paso de peatones, más {setback} desde la línea de pare. Compruébelos en un plano.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Speeds in italics rest on the default speed limit. Enter the real one.</source>
   <translation>Las velocidades en cursiva se basan en el límite de velocidad por defecto. Introduzca el real.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Approach speed</source>
   <translation>Velocidad de aproximación</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Width to clear</source>
   <translation>Ancho que despejar</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Clearing speed</source>
   <translation>Velocidad de despeje</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Pedestrian clearance</source>
   <translation>Despeje peatonal</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>Crosswalk</source>
   <translation>Paso de peatones</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>The yellow of {phases} is {own} s; {computed} s is computed.</source>
   <translation>El amarillo de {phases} es de {own} s; se calculan {computed} s.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>The yellow plus all-red of {phases} is {own} s; {computed} s is computed.</source>
   <translation>El amarillo más el todo rojo de {phases} es de {own} s; se calculan {computed} s.</translation>
  </message>
  <message>
   <location filename="../engines/studies/timing/sheet.py" />
   <source>The {leg} has {own} s of pedestrian clearance; {computed} s is computed.</source>
   <translation>La {leg} tiene {own} s de despeje peatonal; se calculan {computed} s.</translation>
  </message>
  <message>
   <location filename="../engines/studies/uncertainty.py" />
   <source>{figure}: the whole range is LOS {letter}.</source>
   <translation>{figure}: todo el rango es NS {letter}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/uncertainty.py" />
   <source>{figure}: the range crosses an LOS boundary, from {best} to {worst}.</source>
   <translation>{figure}: el rango cruza un límite de NS, de {best} a {worst}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/uncertainty.py" />
   <source>The range is {low} to {high}. m is the percent change in the result for 1 % more of an input. Study Settings holds the input uncertainties.</source>
   <translation>El rango va de {low} a {high}. m es el cambio porcentual del resultado por un 1 % más de un dato. Las incertidumbres de los datos están en Ajustes del estudio.</translation>
  </message>
  <message>
   <location filename="../engines/studies/uncertainty.py" />
   <source>Effect</source>
   <translation>Efecto</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>Hours marked * have no data for {movements}. They can help to meet a warrant, but not to rule one out.</source>
   <translation>Las horas con * no tienen datos de {movements}. Pueden ayudar a cumplir un criterio, pero no a descartarlo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>The multi-way stop also counts the pedestrians and bicycles in the count.</source>
   <translation>El pare en todos los accesos también cuenta los peatones y bicicletas del aforo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>The curves of Warrants 2 and 3 are unofficial fits to the MUTCD's drawings.</source>
   <translation>Las curvas de los criterios 2 y 3 son ajustes no oficiales a las gráficas del MUTCD.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>Meeting a warrant does not by itself require a signal or a stop.</source>
   <translation>Cumplir un criterio no obliga por sí solo a instalar un semáforo o un pare.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>The warrants cannot be determined: the count has no whole hour without a gap.</source>
   <translation>Los criterios no pueden determinarse: el aforo no tiene ninguna hora completa sin huecos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>Warrant 3 also tests the scenario's own peak-hour volumes.</source>
   <translation>El criterio 3 evalúa también los volúmenes de hora pico del escenario.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>These figures are too high to be traffic, and are left out: {list}.</source>
   <translation>Estas cifras son demasiado altas para ser tránsito, y se omiten: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>These days run far below the others, and are left out: {list}.</source>
   <translation>Estos días quedan muy por debajo de los demás, y se omiten: {list}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>The intersection has no counts and no volumes. Import a count file.</source>
   <translation>La intersección no tiene aforos ni volúmenes. Importe un archivo de aforos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>The intersection has no count, so only its peak-hour volumes are tested.</source>
   <translation>La intersección no tiene aforo, así que solo se evalúan sus volúmenes de hora pico.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/check.py" />
   <source>It needs a count of the day.</source>
   <translation>Necesita un aforo del día.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>not met</source>
   <translation>no se cumple</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>cannot be determined</source>
   <translation>no puede determinarse</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>met</source>
   <translation>se cumple</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>Hours that meet the volumes: {found}. Hours needed: {needed}.</source>
   <translation>Horas que cuentan: {found}; necesarias: {needed}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>Other starting times give {found}.</source>
   <translation>Otras horas de inicio dan {found}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>Only {counted} of {full} daytime hours were fully counted.</source>
   <translation>Solo se aforaron completas {counted} de {full} horas diurnas.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/finding.py" />
   <source>Near miss: {percent:g} % more or less traffic changes this.</source>
   <translation>Caso límite: un {percent:g} % más o menos de tráfico lo cambia.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/forecast.py" />
   <source>Counted vehicles are multiplied by {growth} for growth.</source>
   <translation>Los vehículos aforados se multiplican por {growth} por el crecimiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/forecast.py" />
   <source>In the hours from {span}, the added trips are those of the {peak} ({trips} veh/h entering), times each hour's counted traffic over that of the busiest of them.</source>
   <translation>En las horas de {span}, los viajes añadidos son los de la {peak} (entran {trips} veh/h), multiplicados por el tránsito aforado de cada hora entre el de la más cargada de ellas.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/forecast.py" />
   <source>A land use with hours of its own may spread its trips otherwise.</source>
   <translation>Un uso del suelo con horario propio puede repartir sus viajes de otro modo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/forecast.py" />
   <source>{peak} peak</source>
   <translation>hora pico {peak}</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/forecast.py" />
   <source>peak hour</source>
   <translation>hora pico</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/hours.py" />
   <source>The intersection has no counts. Import a count file first.</source>
   <translation>La intersección no tiene aforos. Importe antes un archivo de aforo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/hours.py" />
   <source>There is no count on {day}. Choose one of: {days}.</source>
   <translation>No hay aforo del {day}. Elija uno de estos: {days}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/major_street.py" />
   <source>major is empty, and the main road seems to bend: {percent} % of the traffic turns between the {first} and the {second}, more than goes straight through on either street. Enter the major street's two approaches in major: {names} if it does bend.</source>
   <translation>major está vacío, y la vía principal parece doblar: el {percent} % del tránsito gira entre la {first} y la {second}, más del que sigue de frente por cualquiera de las calles. Indique en major los dos accesos de la calle principal: {names} si en efecto dobla.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Combination of A and B, once other remedies have failed</source>
   <translation>Combinación de A y B, si han fallado otras soluciones</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>B, volume</source>
   <translation>B, volumen</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Only for sites that draw or release many vehicles in a short time.</source>
   <translation>Solo para lugares que atraen o liberan muchos vehículos en poco tiempo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Condition {condition} at {percent} %: {major} and {minor} veh/h</source>
   <translation>Condición {condition} al {percent} %: {major} y {minor} veh/h</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Near miss: the fitted curve is too close to call. Check the printed figure.</source>
   <translation>Caso límite: la curva ajustada queda demasiado cerca para decidir. Consulte la figura impresa.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>A, delay</source>
   <translation>A, demora</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>No approach has a stop sign.</source>
   <translation>Ningún acceso tiene señal de pare.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Enter the measured delay: it cannot be estimated. {reason}</source>
   <translation>Escriba la demora medida: no puede estimarse. {reason}</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Measured stopped delay: {delay:g} veh·h.</source>
   <translation>Demora por detención medida: {delay:g} veh·h.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>Stopped delay is taken as volume times control delay, which errs high.</source>
   <translation>La demora por detención se toma como volumen por demora de control, lo que peca por exceso.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/signal.py" />
   <source>The delay is an estimate by the HCM two-way stop method. Measure it.</source>
   <translation>La demora es una estimación por el método del HCM para pare en dos accesos. Mídala.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>C, volumes and delay</source>
   <translation>C, volúmenes y demora</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>D, all at 80 %</source>
   <translation>D, todo al 80 %</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Each of 8 hours: {major:g} and {minor:g} an hour</source>
   <translation>Cada una de 8 horas: {major:g} y {minor:g} por hora</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Average of 8 hours: {major:g} and {minor:g} an hour</source>
   <translation>Promedio de 8 horas: {major:g} y {minor:g} por hora</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>The best 8 hours average {major} and {minor}.</source>
   <translation>Las 8 mejores horas promedian {major} y {minor}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Minor-street delay in the highest hour: {limit:g} s/veh</source>
   <translation>Demora de la calle secundaria en la hora más alta: {limit:g} s/veh</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Estimated: a minor approach has no capacity.</source>
   <translation>Estimada: un acceso secundario no tiene capacidad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Measured: {delay} s/veh.</source>
   <translation>Medida: {delay} s/veh.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Estimated: {delay} s/veh.</source>
   <translation>Estimada: {delay} s/veh.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Correctable crashes in 12 months: {limit}</source>
   <translation>Siniestros corregibles en 12 meses: {limit}</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/stop.py" />
   <source>Reported: {crashes}.</source>
   <translation>Registrados: {crashes}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>MUTCD 2009</source>
   <translation>MUTCD 2009</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>MUTCD 11th edition (2023)</source>
   <translation>MUTCD, 11.ª edición (2023)</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The warrant analysis</source>
   <translation>El análisis de criterios de instalación</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Right turns cannot be left out.</source>
   <translation>No se pueden descontar los giros a la derecha.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Warrants need traffic from a major and a minor street. Check major and the lanes.</source>
   <translation>Los criterios necesitan tráfico de una calle principal y una secundaria. Revise major y los carriles.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Major street: {major}. Minor street: {minor}.</source>
   <translation>Calle principal: {major}. Calle secundaria: {minor}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>major is empty, so the busier street is the major one: {major}. Minor street: {minor}.</source>
   <translation>major está vacío, así que la principal es la calle más cargada: {major}. Calle secundaria: {minor}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>A count with no turns cannot show whether the main road bends.</source>
   <translation>Un aforo sin giros no puede mostrar si la vía principal dobla.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Lanes: major street {major}; {minor}.</source>
   <translation>Carriles: calle principal {major}; {minor}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Turn lanes were counted as lanes. Set the lanes if you judge otherwise.</source>
   <translation>Los carriles de giro se contaron como carriles. Fije los carriles si opina otra cosa.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>No speed is given, so it is taken as 40 mi/h (64 km/h) or less.</source>
   <translation>No se indica la velocidad, así que se toma como 40 mi/h (64 km/h) o menos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Speed on the major street: {speed}.</source>
   <translation>Velocidad en la calle principal: {speed}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The count is multiplied by {factor:g}.</source>
   <translation>El aforo se multiplica por {factor:g}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>Volumes are as counted, with no seasonal factor, growth or project trips.</source>
   <translation>Los volúmenes son los aforados, sin factor estacional, crecimiento ni viajes del proyecto.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The intersection is in an isolated community of under 10,000 people.</source>
   <translation>La intersección está en una población aislada de menos de 10 000 habitantes.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The signal warrants use their 70 % limits.</source>
   <translation>Los criterios de semáforo usan sus límites del 70 %.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The signal warrants count {percent:g} % of {movements}.</source>
   <translation>Los criterios de semáforo cuentan el {percent:g} % de {movements}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>1 lane</source>
   <translation>1 carril</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>2 or more lanes</source>
   <translation>2 o más carriles</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The count has whole approaches, with no turns.</source>
   <translation>El aforo tiene accesos completos, sin giros.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/streets.py" />
   <source>The count has traffic on {approach}, but {field} is empty. Enter its lanes, or import the count under the intersection's own approach names.</source>
   <translation>El aforo tiene tráfico en {approach}, pero {field} está vacío. Escriba sus carriles, o importe el aforo con los nombres de acceso de la intersección.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>NCHRP 457</source>
   <translation>NCHRP 457</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>NCHRP 745, urban or suburban</source>
   <translation>NCHRP 745, urbano o suburbano</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>NCHRP 745, rural</source>
   <translation>NCHRP 745, rural</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>NCHRP 279</source>
   <translation>NCHRP 279</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>It cannot be determined whether a lane is warranted.</source>
   <translation>No se puede determinar si se justifica un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Add a taper. No full lane is warranted.</source>
   <translation>Añadir una transición. No se justifica un carril completo.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>No lane is warranted.</source>
   <translation>No se justifica un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>It has a lane.</source>
   <translation>Tiene un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Add a lane.</source>
   <translation>Añadir un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Add a lane with {storage} of storage.</source>
   <translation>Añadir un carril con {storage} de almacenamiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Its lane needs {storage} of storage.</source>
   <translation>Su carril necesita {storage} de almacenamiento.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Lengthen its storage from {bay} to {storage}.</source>
   <translation>Alargar su almacenamiento de {bay} a {storage}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Its {bay} of storage is enough: it needs {storage}.</source>
   <translation>Sus {bay} de almacenamiento bastan: necesita {storage}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The turn-lane warrants</source>
   <translation>El análisis de carriles de giro</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Turn-lane warrants apply where control is signal, twsc or awsc.</source>
   <translation>Los criterios de carril de giro se aplican cuando control es signal, twsc o awsc.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>{approach} does not stop, and travels at {speed}.</source>
   <translation>{approach} no se detiene, y circula a {speed}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>{approach} does not stop. With no speed given, {speed} is assumed.</source>
   <translation>{approach} no se detiene. Al no indicarse la velocidad, se suponen {speed}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>At a signal these volumes are a guide. Capacity and safety decide.</source>
   <translation>En un semáforo estos volúmenes son una guía. Deciden la capacidad y la seguridad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Volumes are hourly, with no peak hour factor. Taper and deceleration are extra.</source>
   <translation>Los volúmenes son horarios, sin factor de hora pico. La transición y la deceleración van aparte.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Left turns: {left}. Right turns: {right}.</source>
   <translation>Giros a la izquierda: {left}. Giros a la derecha: {right}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The limits of NCHRP 745 and 279 are not confirmed against those reports. Check each finding against the agency's printed table.</source>
   <translation>Los límites de NCHRP 745 y 279 no están confirmados con esos informes. Compruebe cada conclusión con la tabla impresa de la entidad.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The turn-lane warrants are for a major street that runs straight through.</source>
   <translation>Los criterios de carril de giro son para una calle principal que sigue de frente.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>No warrant applies to an approach that stops.</source>
   <translation>Ningún criterio se aplica a un acceso que se detiene.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The turn does not stop, so it needs length only to slow down.</source>
   <translation>El giro no se detiene, así que solo necesita longitud para frenar.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>All of the approach's traffic turns, so the turn holds up none.</source>
   <translation>Todo el tránsito del acceso gira, así que el giro no retiene a nadie.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Opposing volume, veh/h</source>
   <translation>Volumen opuesto, veh/h</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Approach volume, veh/h</source>
   <translation>Volumen del acceso, veh/h</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Turning volume, veh/h</source>
   <translation>Volumen que gira, veh/h</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The chart is for four lanes, and this road is wider.</source>
   <translation>El gráfico es para cuatro carriles, y esta vía es más ancha.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>NCHRP 279 is used for two-lane roads only, so this is by NCHRP 457.</source>
   <translation>NCHRP 279 se usa solo en vías de dos carriles, así que aquí se aplica NCHRP 457.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>With {x} veh/h on the approach, the limit is {limit} turns; there are {y}.</source>
   <translation>Con {x} veh/h en el acceso, el límite es de {limit} giros; hay {y}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Against {x} veh/h, the limit is {limit} turns; there are {y}.</source>
   <translation>Frente a {x} veh/h, el límite es de {limit} giros; hay {y}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Against {x} veh/h and with {share} % turning, the limit is {limit} veh/h on the approach; it has {y}.</source>
   <translation>Frente a {x} veh/h y con un {share} % de giros, el límite es de {limit} veh/h en el acceso; tiene {y}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The opposing volume is beyond the published chart.</source>
   <translation>El volumen opuesto queda fuera del gráfico publicado.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Both directions of the four-lane road carry under 400 veh/h.</source>
   <translation>Ambos sentidos de la vía de cuatro carriles llevan menos de 400 veh/h.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>At this speed and volume no number of turns warrants a lane.</source>
   <translation>Con esta velocidad y este volumen, ningún número de giros justifica un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Major-street volume, veh/h per lane</source>
   <translation>Volumen de la calle principal, veh/h por carril</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>With {legs} legs and {x} veh/h per lane, a lane is warranted from {limit} turns; there are {y}.</source>
   <translation>Con {legs} ramales y {x} veh/h por carril, un carril se justifica desde {limit} giros; hay {y}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>With four legs, the limits under 50 veh/h per lane are not known here.</source>
   <translation>Con cuatro ramales, aquí no se conocen los límites por debajo de 50 veh/h por carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>With {legs} legs and {x} veh/h per lane, {y} turns warrant no lane.</source>
   <translation>Con {legs} ramales y {x} veh/h por carril, {y} giros no justifican un carril.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>With {x} veh/h on the approach, the limit is {taper} turns for a taper and {limit} for a lane; there are {y}.</source>
   <translation>Con {x} veh/h en el acceso, el límite es de {taper} giros para una transición y de {limit} para un carril; hay {y}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>At a signal, consider a lane from {limit:g} turns an hour.</source>
   <translation>En un semáforo, considere un carril a partir de {limit:g} giros por hora.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>From {limit:g}, consider two.</source>
   <translation>Desde {limit:g}, considere dos.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>Two minutes' arrivals: {length}.</source>
   <translation>Llegadas en dos minutos: {length}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>1.5 to 2 times the arrivals in a cycle of {cycle} s: {low} to {high}.</source>
   <translation>De 1.5 a 2 veces las llegadas en un ciclo de {cycle} s: de {low} a {high}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The cycle is not known. {why}</source>
   <translation>No se conoce el ciclo. {why}</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>95th-percentile queue: {length}.</source>
   <translation>Cola del percentil 95: {length}.</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The queue is not known. {why}</source>
   <translation>No se conoce la cola. {why}</translation>
  </message>
  <message>
   <location filename="../engines/studies/warrants/turn_lanes.py" />
   <source>The lane is over capacity, so its queue keeps growing.</source>
   <translation>El carril supera su capacidad, así que su cola sigue creciendo.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>{direction}: band {band} s, delay {delay} s/veh</source>
   <translation>{direction}: banda {band} s, demora {delay} s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Uniform delay of all traffic: {delay} veh-h/h</source>
   <translation>Demora uniforme de todo el tránsito: {delay} veh-h/h</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Time, s</source>
   <translation>Tiempo, s</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Cycle {cycle} s, length {length} {unit}</source>
   <translation>Ciclo {cycle} s, longitud {length} {unit}</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Early green</source>
   <translation>Verde anticipado</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Clearance</source>
   <translation>Despeje</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Red</source>
   <translation>Rojo</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Left arrow</source>
   <translation>Flecha izquierda</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Band</source>
   <translation>Banda</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/drawing.py" />
   <source>Vehicles</source>
   <translation>Vehículos</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/export.py" />
   <source>{path} could not be written.</source>
   <translation>No se pudo escribir {path}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>{direction} from {first} to {last}</source>
   <translation>{direction} de {first} a {last}</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>This segment</source>
   <translation>Este segmento</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Its facility, from {first} to {last}</source>
   <translation>Su vía, de {first} a {last}</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Signals changed: {count}. Delay at signals: {before} veh-h/h before, {after} after.</source>
   <translation>Semáforos modificados: {count}. Demora en los semáforos: {before} veh-h/h antes y {after} después.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Bands: {widths}.</source>
   <translation>Bandas: {widths}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Before</source>
   <translation>Antes</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>After</source>
   <translation>Después</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>The totals include the signals beside the corridor, which keep their timing but get its platoons: {ids}.</source>
   <translation>Los totales incluyen los semáforos contiguos al corredor, que conservan sus tiempos pero reciben sus pelotones: {ids}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Each signal, before and after</source>
   <translation>Cada semáforo, antes y después</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Control delay, veh-h/h</source>
   <translation>Demora por control, veh-h/h</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Uniform delay on the flow profiles, veh-h/h</source>
   <translation>Demora uniforme en los perfiles de flujo, veh-h/h</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Stops per hour</source>
   <translation>Paradas por hora</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Driving the corridor {direction}: delay, s/veh</source>
   <translation>Recorrido del corredor {direction}: demora, s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Band {direction}, s</source>
   <translation>Banda {direction}, s</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Offset, s</source>
   <translation>Desfase, s</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Cycle, s</source>
   <translation>Ciclo, s</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Delay, s/veh</source>
   <translation>Demora, s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Splits: {changes}.</source>
   <translation>Repartos: {changes}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/pages.py" />
   <source>Order of phases: {changes}.</source>
   <translation>Orden de las fases: {changes}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/saved.py" />
   <source>Give the corridor a name.</source>
   <translation>Dé un nombre al corredor.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/segments.py" />
   <source>There are no segments, since no intersections are linked.</source>
   <translation>No hay segmentos, porque no hay intersecciones enlazadas.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/segments.py" />
   <source>Segments with a result: {count}.</source>
   <translation>Segmentos con resultado: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/corridors/segments.py" />
   <source>Segments without one: {count}. The field note says why.</source>
   <translation>Segmentos sin él: {count}. El campo note dice por qué.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>Counts attached: {count}.</source>
   <translation>Aforos adjuntados: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>New intersections: {count}.</source>
   <translation>Intersecciones nuevas: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>Volumes: {period} peak hour.</source>
   <translation>Volúmenes: hora pico {period}.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>No count has an intersection to go to.</source>
   <translation>Ningún aforo tiene intersección de destino.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>This is a plain layer, so the raw counts were not kept. A study keeps them.</source>
   <translation>Es una capa simple, así que no se guardaron los aforos originales. Un estudio los guarda.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>{count} was not attached. {reason}</source>
   <translation>{count} no se adjuntó. {reason}</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>{other} has different counts for the same intersection and times.</source>
   <translation>{other} tiene otros aforos para la misma intersección y las mismas horas.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>The volumes are those of {days}, which were attached earlier. To use the new count, choose its days or replace the earlier counts.</source>
   <translation>Los volúmenes son los de {days}, que se adjuntaron antes. Para usar el aforo nuevo, elija sus días o reemplace los aforos anteriores.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/attaching.py" />
   <source>Attach counts</source>
   <translation>Adjuntar aforos</translation>
  </message>
  <message>
   <location filename="../plugin/counts/layer_nodes.py" />
   <source>The layer's CRS has no place for a count's coordinates. Choose an intersection for it.</source>
   <translation>El SRC de la capa no admite las coordenadas de un aforo. Elija una intersección para él.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/preview.py" />
   <source>New intersection</source>
   <translation>Nueva intersección</translation>
  </message>
  <message>
   <location filename="../plugin/counts/preview.py" />
   <source>Do not attach</source>
   <translation>No adjuntar</translation>
  </message>
  <message>
   <location filename="../plugin/counts/preview.py" />
   <source>The intersection's earlier counts are kept, and are included here.</source>
   <translation>Los aforos anteriores de la intersección se conservan, y se incluyen aquí.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/proposal.py" />
   <source>Matched as you corrected it before.</source>
   <translation>Asociado como usted lo corrigió antes.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/saved_corrections.py" />
   <source>The corrections that were saved for this layout were used.</source>
   <translation>Se usaron las correcciones guardadas para este formato.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/stored.py" />
   <source>The table {table} of {file} is damaged ({cause}). Delete it, and attach the counts again.</source>
   <translation>La tabla {table} de {file} está dañada ({cause}). Elimínela y vuelva a adjuntar los aforos.</translation>
  </message>
  <message>
   <location filename="../plugin/counts/study_counts.py" />
   <source>Use counted peak hour</source>
   <translation>Usar la hora pico aforada</translation>
  </message>
  <message>
   <location filename="../plugin/counts/study_counts.py" />
   <source>None of these intersections has counts. Attach a count file first.</source>
   <translation>Ninguna de estas intersecciones tiene aforos. Adjunte antes un archivo de aforo.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/changing.py" />
   <source>Development {number}</source>
   <translation>Desarrollo {number}</translation>
  </message>
  <message>
   <location filename="../plugin/developments/changing.py" />
   <source>A development opens in a scenario. Choose New Impact Study first.</source>
   <translation>Un desarrollo se abre en un escenario. Elija primero Nuevo estudio de impacto.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/changing.py" />
   <source>The base holds only counted traffic. Open a development in a scenario.</source>
   <translation>La base solo contiene tránsito aforado. Abra el desarrollo en un escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/changing.py" />
   <source>There is already a development {name}. Choose another name.</source>
   <translation>Ya existe el desarrollo {name}. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/driveways.py" />
   <source>A new driveway belongs to a scenario, such as Build. Show that scenario first.</source>
   <translation>Un nuevo acceso al predio pertenece a un escenario, como Con proyecto. Muestre primero ese escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/driveways.py" />
   <source>No scenario adds a driveway with the int_id {id}.</source>
   <translation>Ningún escenario añade un acceso al predio con el int_id {id}.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/driveways.py" />
   <source>The driveway {id} has no place on the map.</source>
   <translation>El acceso al predio {id} no tiene lugar en el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/history.py" />
   <source>{name} has been changed elsewhere since that step, so it stays as it is.</source>
   <translation>{name} se modificó en otro lugar después de ese paso, así que queda como está.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/impact_study.py" />
   <source>The opening year {opening} is before the year of the counts, {counted}.</source>
   <translation>El año de apertura {opening} es anterior al de los aforos, {counted}.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/impact_study.py" />
   <source>No-Build {year}</source>
   <translation>Sin proyecto {year}</translation>
  </message>
  <message>
   <location filename="../plugin/developments/impact_study.py" />
   <source>Build {year}</source>
   <translation>Con proyecto {year}</translation>
  </message>
  <message>
   <location filename="../plugin/developments/impact_study.py" />
   <source>{name} is open in {scenario} too.</source>
   <translation>{name} también está abierto en {scenario}.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/impact_study.py" />
   <source>These peaks have no volumes yet: {list}. Import counts, or show each and type them.</source>
   <translation>Estas horas pico aún no tienen volúmenes: {list}. Importe aforos, o muestre cada una y escríbalos.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/street_spots.py" />
   <source>There is no street here. Click on a link, or on a gate's leg.</source>
   <translation>Aquí no hay calle. Haga clic en un enlace o en el ramal de una puerta.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/street_spots.py" />
   <source>That is inside an intersection. Click farther along the street.</source>
   <translation>Eso queda dentro de una intersección. Haga clic más adelante en la calle.</translation>
  </message>
  <message>
   <location filename="../plugin/developments/street_spots.py" />
   <source>Click beside the street, on the side where the site lies.</source>
   <translation>Haga clic junto a la calle, del lado del predio.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/callouts_dialog.py" />
   <source>Arrange the Callouts</source>
   <translation>Ordenar los recuadros</translation>
  </message>
  <message>
   <location filename="../plugin/gui/callouts_dialog.py" />
   <source>Drag a callout to another place. Every figure of volumes or lanes follows.</source>
   <translation>Arrastre un recuadro a otro lugar. Todas las figuras de volúmenes o carriles lo siguen.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/callouts_dialog.py" />
   <source>Sheet {number}</source>
   <translation>Lámina {number}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>Network</source>
   <translation>Red</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>Counts</source>
   <translation>Aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>Analysis</source>
   <translation>Análisis</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>Mitigation</source>
   <translation>Mitigación</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>Report</source>
   <translation>Informe</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>New or Open</source>
   <translation>Nuevo o abrir</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>1. Network</source>
   <translation>1. Red</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>2. Counts and Peaks</source>
   <translation>2. Aforos y horas pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>3. Scenarios and Developments</source>
   <translation>3. Escenarios y desarrollos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>4. Analysis</source>
   <translation>4. Análisis</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>5. Mitigation and Timing</source>
   <translation>5. Mitigación y tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/command.py" />
   <source>6. Report and Export</source>
   <translation>6. Informe y exportación</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/compare.py" />
   <source>Compare methods and controls</source>
   <translation>Comparar métodos y controles</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/compare.py" />
   <source>Compare Methods and Controls…</source>
   <translation>Comparar métodos y controles…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>That intersection has no int_id, so it cannot be linked.</source>
   <translation>Esa intersección no tiene int_id, así que no se puede enlazar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>Now click the other end of the corridor.</source>
   <translation>Ahora haga clic en el otro extremo del corredor.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>Click the intersections at the two ends of a corridor on the map.</source>
   <translation>Haga clic en el mapa en las intersecciones de los dos extremos de un corredor.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>Segment LOS</source>
   <translation>Nivel de servicio de los segmentos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>Time-Space Diagram</source>
   <translation>Diagrama espacio-tiempo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/corridors.py" />
   <source>Optimize Offsets…</source>
   <translation>Optimizar desfases…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/reserve_capacity.py" />
   <source>{layer} (out of date)</source>
   <translation>{layer} (desactualizada)</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/reserve_capacity.py" />
   <source>Reserve capacity</source>
   <translation>Reserva de capacidad</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/analysis/reserve_capacity.py" />
   <source>Reserve Capacity…</source>
   <translation>Reserva de capacidad…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/analyze.py" />
   <source>No intersection of {layer} is selected.</source>
   <translation>No hay ninguna intersección de {layer} seleccionada.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/analyze.py" />
   <source>Analyze</source>
   <translation>Analizar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/analyze.py" />
   <source>Analyze Selected</source>
   <translation>Analizar la selección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/analyze.py" />
   <source>Analyze All by One Method</source>
   <translation>Analizar todo con un método</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/analyze.py" />
   <source>Read an Intersection's Worksheet</source>
   <translation>Ver la memoria de cálculo de una intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/edit.py" />
   <source>Edit an Intersection</source>
   <translation>Editar una intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Current layer, one row per intersection</source>
   <translation>La capa actual, una fila por intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>All tables</source>
   <translation>Todas las tablas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Copy</source>
   <translation>Copiar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Copy to the clipboard, to paste into a document</source>
   <translation>Copiar al portapapeles, para pegar en un documento</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Export study-area table</source>
   <translation>Exportar la tabla del área de estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Copied. Paste it into a document.</source>
   <translation>Copiado. Péguelo en un documento.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/export_table.py" />
   <source>Export Study-Area Tables…</source>
   <translation>Exportar tablas del área de estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Intersection LOS</source>
   <translation>NS de la intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Approach LOS</source>
   <translation>NS del acceso</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Lane group LOS</source>
   <translation>NS del grupo de carriles</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Highest v/c</source>
   <translation>Mayor v/c</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Allow a small rise</source>
   <translation>Admitir un aumento pequeño</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>No worse than No-Build</source>
   <translation>No peor que sin proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Keep the same letter</source>
   <translation>Mantener la misma letra</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Meet the criteria anyway</source>
   <translation>Cumplir los criterios igualmente</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Meet the criteria</source>
   <translation>Cumplir los criterios</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Remove the significant impact</source>
   <translation>Eliminar el impacto significativo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Feet and mi/h</source>
   <translation>Pies y mi/h</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Meters and km/h</source>
   <translation>Metros y km/h</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Keep right</source>
   <translation>Por la derecha</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Keep left</source>
   <translation>Por la izquierda</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>All controls</source>
   <translation>Todos los controles</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>All methods</source>
   <translation>Todos los métodos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/settings.py" />
   <source>Study Settings…</source>
   <translation>Ajustes del estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/steps.py" />
   <source>Steps of an Impact Study</source>
   <translation>Pasos de un estudio de impacto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/steps.py" />
   <source>Confirm Guessed Inputs</source>
   <translation>Confirmar los datos supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/steps.py" />
   <source>Go to the Next Without a Result</source>
   <translation>Ir a la siguiente sin resultado</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/steps.py" />
   <source>Mitigate the Next Impact…</source>
   <translation>Mitigar el siguiente impacto…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>Analyze by an HCM method to fill this map.</source>
   <translation>Analice con un método del HCM para llenar este mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>Zoom in to 1:{scale} to see the volumes.</source>
   <translation>Acerque el mapa a 1:{scale} para ver los volúmenes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>No intersection has a result yet. Press Analyze.</source>
   <translation>Ninguna intersección tiene resultado aún. Pulse Analizar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>No intersection with a result is worse than LOS {target}.</source>
   <translation>Ninguna intersección con resultado es peor que NS {target}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>Intersections with no result are hidden too.</source>
   <translation>También se ocultan las intersecciones sin resultado.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/everyday/styles.py" />
   <source>Map Style</source>
   <translation>Estilo del mapa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/fair_share.py" />
   <source>The study has no scenarios yet. Add one under Scenarios.</source>
   <translation>El estudio aún no tiene escenarios. Añada uno en Escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/fair_share.py" />
   <source>Fair Share…</source>
   <translation>Parte proporcional…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>Find mitigation</source>
   <translation>Buscar mitigación</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>Working…</source>
   <translation>Calculando…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>{name} mitigated</source>
   <translation>{name} con mitigación</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>Cost</source>
   <translation>Costo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>The scenario {name} was added.</source>
   <translation>Se añadió el escenario {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>This proposal changes volumes or another peak. Apply it as a scenario.</source>
   <translation>Esta propuesta cambia volúmenes u otra hora pico. Aplíquela como escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>The proposal was applied to {intersection}.</source>
   <translation>La propuesta se aplicó a {intersection}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/mitigate.py" />
   <source>Find Mitigation…</source>
   <translation>Buscar mitigación…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>Use This Timing</source>
   <translation>Usar estos tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>Save Page…</source>
   <translation>Guardar página…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>Optimize timing</source>
   <translation>Optimizar tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>{intersection} has its new timing.</source>
   <translation>{intersection} ya tiene sus nuevos tiempos.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>The map shows {method}, not delay.</source>
   <translation>El mapa muestra {method}, no la demora.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/optimize_timing.py" />
   <source>Optimize Timing…</source>
   <translation>Optimizar tiempos…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/timing_sheet.py" />
   <source>Print…</source>
   <translation>Imprimir…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/timing_sheet.py" />
   <source>Timing sheet</source>
   <translation>Hoja de tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/timing_sheet.py" />
   <source>Timing Sheet…</source>
   <translation>Hoja de tiempos…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/turn_lanes.py" />
   <source>Turn-Lane Warrants…</source>
   <translation>Criterios de carril de giro…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/warrants.py" />
   <source>Average weekday</source>
   <translation>Día laborable promedio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/warrants.py" />
   <source>Intersection's own</source>
   <translation>El de la intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/mitigation/warrants.py" />
   <source>Signal and Stop Warrants…</source>
   <translation>Criterios de semáforo y de pare…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/add_intersection.py" />
   <source>Add intersection</source>
   <translation>Añadir intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/add_intersection.py" />
   <source>This intersection is already there.</source>
   <translation>Esta intersección ya existe.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/add_intersection.py" />
   <source>Legs and lanes are from {layer}. Check what is marked as guessed.</source>
   <translation>Los ramales y carriles vienen de {layer}. Revise lo marcado como supuesto.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/add_intersection.py" />
   <source>That point lies outside the CRS of {layer}.</source>
   <translation>Ese punto queda fuera del SRC de {layer}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/add_intersection.py" />
   <source>Add an Intersection</source>
   <translation>Añadir una intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>None: by positions and bearings</source>
   <translation>Ninguna: por posiciones y rumbos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Link intersections</source>
   <translation>Enlazar intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Drag a box around the intersections of the study area.</source>
   <translation>Arrastre un recuadro alrededor de las intersecciones del área de estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Click two intersections to link them. Drag a link to bend it or to move its end, and right-click it to remove it.</source>
   <translation>Haga clic en dos intersecciones para enlazarlas. Arrastre un enlace para doblarlo o mover su extremo, y haga clic derecho en él para quitarlo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Link Intersections…</source>
   <translation>Enlazar intersecciones…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Edit Links on the Map</source>
   <translation>Editar enlaces en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Balance Volumes…</source>
   <translation>Equilibrar volúmenes…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/links.py" />
   <source>Cut Out a Study Area…</source>
   <translation>Recortar un área de estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Signals and signs</source>
   <translation>Semáforos y señales</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Turn restrictions</source>
   <translation>Restricciones de giro</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>The layer {layer}</source>
   <translation>La capa {layer}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Add a layer of road lines to the project first.</source>
   <translation>Añada antes al proyecto una capa de líneas de vías.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Add intersections from roads</source>
   <translation>Añadir intersecciones desde vías</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Intersections added: {count}.</source>
   <translation>Intersecciones añadidas: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Roads</source>
   <translation>Vías</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>{file} has no lines that can be read.</source>
   <translation>{file} no tiene líneas que se puedan leer.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Study</source>
   <translation>Estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>No intersection was found in {layer} there. Choose a wider area, or all intersections.</source>
   <translation>Allí no se encontró ninguna intersección en {layer}. Elija un área mayor, o todas las intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/network/roads.py" />
   <source>Add Intersections from Roads…</source>
   <translation>Añadir intersecciones desde vías…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/check_study.py" />
   <source>Write Report…</source>
   <translation>Generar informe…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/check_study.py" />
   <source>Check study</source>
   <translation>Revisar el estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/check_study.py" />
   <source>Whole study</source>
   <translation>Todo el estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/check_study.py" />
   <source>Check Study…</source>
   <translation>Revisar el estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>{file} was written.</source>
   <translation>Se escribió {file}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>The details list what was left out or assumed.</source>
   <translation>Los detalles indican lo que se omitió o se supuso.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>In Synchro, read the file as UTDF from the Transfer menu.</source>
   <translation>En Synchro, lea el archivo como UTDF desde el menú Transfer.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>Export to Synchro</source>
   <translation>Exportar a Synchro</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>Export to SUMO</source>
   <translation>Exportar a SUMO</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>Folder</source>
   <translation>Carpeta</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>Export to Synchro…</source>
   <translation>Exportar a Synchro…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/export_model.py" />
   <source>Export to SUMO…</source>
   <translation>Exportar a SUMO…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>One page for each intersection, scenario and peak</source>
   <translation>Una página por intersección, escenario y hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>Full worksheets, of several pages each</source>
   <translation>Memorias de cálculo completas, de varias páginas cada una</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>None</source>
   <translation>Ninguno</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>Optional: your firm's styles and header</source>
   <translation>Opcional: los estilos y el encabezado de su empresa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>{name} figures</source>
   <translation>Figuras de {name}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/output/report.py" />
   <source>Write report</source>
   <translation>Generar informe</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Choose the CRS</source>
   <translation>Elija el SRC</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Choose the CRS that the model was drawn in.</source>
   <translation>Elija el SRC en el que se dibujó el modelo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Intersections imported: {count}.</source>
   <translation>Intersecciones importadas: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Import Synchro model</source>
   <translation>Importar modelo de Synchro</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>A known node needs its number, longitude and latitude in degrees.</source>
   <translation>Un nodo conocido necesita su número, y su longitud y latitud en grados.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Import Synchro Model…</source>
   <translation>Importar modelo de Synchro…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/import_model.py" />
   <source>Add Synchro File to Study…</source>
   <translation>Agregar archivo de Synchro al estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Your column</source>
   <translation>Su columna</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Values</source>
   <translation>Valores</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Holds</source>
   <translation>Contiene</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Add a layer of points, or a table, to the project first.</source>
   <translation>Añada antes al proyecto una capa de puntos o una tabla.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Match a column to a volume, or add the input fields.</source>
   <translation>Asocie una columna a un volumen, o añada los campos de entrada.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Columns matched: {count}.</source>
   <translation>Columnas asociadas: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>not used</source>
   <translation>sin usar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/own_layer.py" />
   <source>Use My Own Layer…</source>
   <translation>Usar mi propia capa…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Nothing: start empty</source>
   <translation>Nada: empezar vacío</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Open Study</source>
   <translation>Abrir estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Where to save the files</source>
   <translation>Dónde guardar los archivos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Tutorial (invented)</source>
   <translation>Tutorial (ficticio)</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>New Study…</source>
   <translation>Nuevo estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Copy the Layer into a New Study…</source>
   <translation>Copiar la capa a un nuevo estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Open Study…</source>
   <translation>Abrir estudio…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Open the Sample Study</source>
   <translation>Abrir el estudio de ejemplo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/study/start.py" />
   <source>Save the Tutorial's Files…</source>
   <translation>Guardar los archivos del tutorial…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Intersections that now have their {period} peak hour: {count}.</source>
   <translation>Intersecciones que ya tienen su hora pico {period}: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Items to check: {count}.</source>
   <translation>Puntos que revisar: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Check counts</source>
   <translation>Revisar aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Remove this intersection's raw counts from the study? This cannot be undone.</source>
   <translation>¿Quitar del estudio los aforos originales de esta intersección? No se puede deshacer.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Remove counts</source>
   <translation>Quitar aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>The counts were removed. The intersection keeps its volumes.</source>
   <translation>Se quitaron los aforos. La intersección conserva sus volúmenes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Attach Counts…</source>
   <translation>Adjuntar aforos…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Counts in the Study</source>
   <translation>Aforos del estudio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Use the AM Peak Hour</source>
   <translation>Usar la hora pico de la mañana</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Use the Midday Peak Hour</source>
   <translation>Usar la hora pico del mediodía</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Use the PM Peak Hour</source>
   <translation>Usar la hora pico de la tarde</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Check Counts</source>
   <translation>Revisar aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Remove This Intersection's Counts…</source>
   <translation>Quitar los aforos de esta intersección…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/counts.py" />
   <source>Multi-Period Analysis…</source>
   <translation>Análisis por periodos…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>A driveway is part of a Build scenario, so set those up first.</source>
   <translation>Un acceso al predio es parte de un escenario con proyecto, así que primero cree los escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>OK also saves your edits.</source>
   <translation>Aceptar también guarda sus cambios.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Compound</source>
   <translation>Compuesto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Linear</source>
   <translation>Lineal</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Click a turning volume for its make-up, or an intersection for all of them.</source>
   <translation>Haga clic en un volumen de giro para ver su composición, o en una intersección para verlos todos.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>New Impact Study…</source>
   <translation>Nuevo estudio de impacto…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Add Driveways</source>
   <translation>Añadir accesos al predio</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Make-Up of Volumes</source>
   <translation>Composición de los volúmenes</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/developments.py" />
   <source>Forecast Turns from Link Volumes…</source>
   <translation>Pronosticar giros con volúmenes de enlaces…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>The study has the peaks {names}.</source>
   <translation>El estudio tiene las horas pico {names}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>The name of the peak on the map:</source>
   <translation>Nombre de la hora pico que está en el mapa:</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>The peak is now called {name}.</source>
   <translation>La hora pico ahora se llama {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>The study has no peak but the one on the map.</source>
   <translation>El estudio no tiene más hora pico que la del mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Delete the traffic, trips and timing of this peak for good:</source>
   <translation>Eliminar definitivamente el tránsito, los viajes y los tiempos de esta hora pico:</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Peaks</source>
   <translation>Horas pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Fill Peaks from Counts</source>
   <translation>Llenar las horas pico con los aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Add Peak…</source>
   <translation>Agregar hora pico…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Rename Peak…</source>
   <translation>Renombrar hora pico…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/peaks.py" />
   <source>Delete Peak…</source>
   <translation>Eliminar hora pico…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/scenarios.py" />
   <source>Scenarios…</source>
   <translation>Escenarios…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/scenarios.py" />
   <source>Analyze All Scenarios…</source>
   <translation>Analizar todos los escenarios…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/commands/traffic/scenarios.py" />
   <source>Compare Scenarios…</source>
   <translation>Comparar escenarios…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Offsets need linked intersections. Choose Link Intersections first.</source>
   <translation>Los desfases necesitan intersecciones enlazadas. Elija primero Enlazar intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Corridor from {first} to {last}</source>
   <translation>Corredor de {first} a {last}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Whole network</source>
   <translation>Toda la red</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Least delay and stops</source>
   <translation>Mínima demora y paradas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Widest band</source>
   <translation>Banda más ancha</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Neither</source>
   <translation>Ninguno</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>For the widest band, pick a corridor in the Time-Space Diagram.</source>
   <translation>Para la banda más ancha, elija un corredor en el Diagrama espacio-tiempo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Press Optimize. Nothing changes until you use the timing.</source>
   <translation>Pulse Optimizar. Nada cambia hasta que use los tiempos.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/optimizer.py" />
   <source>Optimize offsets</source>
   <translation>Optimizar desfases</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/segment_map.py" />
   <source>Segments need linked intersections. Choose Link Intersections first.</source>
   <translation>Los segmentos necesitan intersecciones enlazadas. Elija primero Enlazar intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/segment_map.py" />
   <source>Click a segment to read its worksheet.</source>
   <translation>Haga clic en un segmento para leer su memoria de cálculo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/segment_map.py" />
   <source>Analyze street segments</source>
   <translation>Analizar segmentos de calle</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/segment_map.py" />
   <source>{layer}: segment LOS</source>
   <translation>{layer}: nivel de servicio de los segmentos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/segment_map.py" />
   <source>Segment Worksheet</source>
   <translation>Memoria de cálculo del segmento</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Undo</source>
   <translation>Deshacer</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Optimize…</source>
   <translation>Optimizar…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Export Figure…</source>
   <translation>Exportar figura…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Drag a signal left or right to change its offset.</source>
   <translation>Arrastre un semáforo a la izquierda o a la derecha para cambiar su desfase.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Arriving on green: {shares}</source>
   <translation>Llegadas en verde: {shares}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Make {movement} Lag</source>
   <translation>Atrasar {movement}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Make {movement} Lead</source>
   <translation>Adelantar {movement}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Change an offset</source>
   <translation>Cambiar un desfase</translation>
  </message>
  <message>
   <location filename="../plugin/gui/corridors/time_space.py" />
   <source>Change the order of a left turn</source>
   <translation>Cambiar el orden de un giro a la izquierda</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>The busiest peak hour</source>
   <translation>La hora pico más cargada</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>The {period} peak hour</source>
   <translation>La hora pico {period}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Nothing: only keep the counts</source>
   <translation>Nada: solo guardar los aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>{period} window</source>
   <translation>Franja {period}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Folder of count files</source>
   <translation>Carpeta de archivos de aforo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Read counts</source>
   <translation>Leer aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Reading…</source>
   <translation>Leyendo…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Choose a count file or a folder.</source>
   <translation>Elija un archivo de aforo o una carpeta.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>This file will be left out unless you correct it under Columns and choices.</source>
   <translation>Este archivo se omitirá, salvo que lo corrija en Columnas y opciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Chosen by you.</source>
   <translation>Elegida por usted.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/attach_dialog.py" />
   <source>Cannot be read</source>
   <translation>No se puede leer</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/choices_panel.py" />
   <source>Automatic</source>
   <translation>Automático</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/choices_panel.py" />
   <source>Click a column to change what it holds.</source>
   <translation>Haga clic en una columna para cambiar lo que contiene.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/choices_panel.py" />
   <source>Read column {column} as</source>
   <translation>Leer la columna {column} como</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/choices_panel.py" />
   <source>As read</source>
   <translation>Como se leyó</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/periods_dialog.py" />
   <source>Multi-period analysis</source>
   <translation>Análisis por periodos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/periods_dialog.py" />
   <source>{intersection} has no counts. Attach a count file first.</source>
   <translation>{intersection} no tiene aforos. Adjunte antes un archivo de aforo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/counts/periods_dialog.py" />
   <source>As for the peak hour</source>
   <translation>Como en la hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Count in</source>
   <translation>Aforo que entra</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Count out</source>
   <translation>Aforo que sale</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Future in</source>
   <translation>Futuro que entra</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Future out</source>
   <translation>Futuro que sale</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Base in</source>
   <translation>Base que entra</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Base out</source>
   <translation>Base que sale</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Optional: a travel model's base year, by which its error is corrected</source>
   <translation>Opcional: el año base de un modelo de demanda, con el que se corrige su error</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Forecast</source>
   <translation>Pronóstico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Load a Table…</source>
   <translation>Cargar una tabla…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Type the future volumes of an intersection's legs first.</source>
   <translation>Escriba primero los volúmenes futuros de los ramales de una intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Intersections with forecast turns in {name}: {count}.</source>
   <translation>Intersecciones con giros pronosticados en {name}: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/forecast_dialog.py" />
   <source>Forecasts by leg</source>
   <translation>Pronósticos por ramal</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Access leg</source>
   <translation>Ramal de acceso</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Turns allowed</source>
   <translation>Giros permitidos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Use an Existing Leg</source>
   <translation>Usar un ramal existente</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Remove the access, and its driveway</source>
   <translation>Quitar el acceso y su intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Shares from Counts</source>
   <translation>Según los aforos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>In proportion to the traffic at the gates that you chose, or else at all of them</source>
   <translation>En proporción al tránsito de las puertas elegidas o, si no hay, de todas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Click Gates</source>
   <translation>Marcar puertas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Remove the gate</source>
   <translation>Quitar la puerta</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Click the street at each driveway.</source>
   <translation>Haga clic en la calle en cada acceso al predio.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Click beside the street at each driveway, on the side of the site.</source>
   <translation>Haga clic junto a la calle en cada acceso, del lado del predio.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Click the circle of each leg that leads into the site, and again to drop it.</source>
   <translation>Haga clic en el círculo de cada ramal que lleva al predio, y otra vez para quitarlo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/gates_page.py" />
   <source>Click a gate and type its percentage, or 60/50 for in and out. Leave it empty to drop the gate.</source>
   <translation>Haga clic en una puerta y escriba su porcentaje, o 60/50 para entrada y salida. Déjelo vacío para quitar la puerta.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Development</source>
   <translation>Desarrollo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Add development</source>
   <translation>Añadir desarrollo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Delete development</source>
   <translation>Eliminar desarrollo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Draw its point or outline</source>
   <translation>Dibujar su punto o contorno</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Export developments' trips</source>
   <translation>Exportar los viajes de los desarrollos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Redo</source>
   <translation>Rehacer</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>New name</source>
   <translation>Nuevo nombre</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>The project</source>
   <translation>El proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Open In</source>
   <translation>Abierto en</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Click the site on the map.</source>
   <translation>Haga clic en el predio, en el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>As background traffic, it now opens in {name} too.</source>
   <translation>Como tránsito sin proyecto, ahora también se abre en {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/header.py" />
   <source>Click the site, or each of its corners. Right-click to finish.</source>
   <translation>Haga clic en el predio o en cada una de sus esquinas. Termine con el botón derecho.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/make_up_tool.py" />
   <source>It is as counted. Show a scenario to see growth and trips.</source>
   <translation>Es el aforado. Muestre un escenario para ver el crecimiento y los viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/options_page.py" />
   <source>Rates to use if the study names no peak</source>
   <translation>Tasas si el estudio no nombra hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/options_page.py" />
   <source>default: {value}</source>
   <translation>por defecto: {value}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Uses</source>
   <translation>Usos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Access and Gates</source>
   <translation>Accesos y puertas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Paths</source>
   <translation>Rutas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Pass-By</source>
   <translation>De paso</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Options</source>
   <translation>Opciones</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Done</source>
   <translation>Listo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Add a development to begin.</source>
   <translation>Añada un desarrollo para empezar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>It is not open in {name}, the scenario on the map.</source>
   <translation>No está abierto en {name}, el escenario del mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Next, add its land uses.</source>
   <translation>Ahora añada sus usos del suelo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>After the land uses, show how traffic gets in.</source>
   <translation>Después de los usos del suelo, indique por dónde entra el tránsito.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Next, say where the trips come from.</source>
   <translation>Ahora indique de dónde vienen los viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>Gates lie at the edge of the study. For nearer ones, use Cut Out a Study Area.</source>
   <translation>Las puertas están en el borde del estudio. Para tenerlas más cerca, use Recortar un área de estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/panel.py" />
   <source>{name}: {entering} trips in and {exiting} out are on the map.</source>
   <translation>{name}: hay en el mapa {entering} viajes que entran y {exiting} que salen.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/paths_page.py" />
   <source>Reroute</source>
   <translation>Cambiar ruta</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/paths_page.py" />
   <source>Split the Path</source>
   <translation>Dividir la ruta</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/paths_page.py" />
   <source>Use the Shortest</source>
   <translation>Usar la más corta</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/results.py" />
   <source>Trip Generation</source>
   <translation>Generación de viajes</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/results.py" />
   <source>Click an intersection on the map first.</source>
   <translation>Haga clic antes en una intersección del mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/site_editor.py" />
   <source>Click intersections that the path must pass, in order. Right-click to finish.</source>
   <translation>Haga clic, en orden, en las intersecciones por las que debe pasar la ruta. Termine con el botón derecho.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/site_editor.py" />
   <source>Click one of the circles at the ends of the legs.</source>
   <translation>Haga clic en uno de los círculos al final de los ramales.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Stream</source>
   <translation>Corriente</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Detour</source>
   <translation>Desvío</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Click Pass-By Streams</source>
   <translation>Marcar corrientes de paso</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Click Diverted Streams</source>
   <translation>Marcar corrientes desviadas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Reroute In</source>
   <translation>Cambiar entrada</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Reroute Out</source>
   <translation>Cambiar salida</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>By Volume</source>
   <translation>Por volumen</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Remove the stream</source>
   <translation>Quitar la corriente</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>No land use has a pass-by or diverted share yet.</source>
   <translation>Ningún uso del suelo tiene aún un porcentaje de viajes de paso o desviados.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>Pass-by drivers come from the passing traffic, by its volume in each peak.</source>
   <translation>Los conductores de paso salen del tránsito que pasa, según su volumen en cada hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/streams_page.py" />
   <source>For each stream, click the leg on which it arrives, then the one by which it leaves.</source>
   <translation>Para cada corriente, haga clic en el ramal por el que llega y luego en aquel por el que sale.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Add a Land Use</source>
   <translation>Añadir un uso</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Delete land use</source>
   <translation>Eliminar uso del suelo</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>An existing use that is removed</source>
   <translation>Uso existente que se elimina</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Rate</source>
   <translation>Tasa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Kind, for internal capture</source>
   <translation>Tipo, para la captura interna</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Your library</source>
   <translation>Su biblioteca</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Type a Rate or Trips</source>
   <translation>Escribir una tasa o viajes</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Choose Your Rate Library…</source>
   <translation>Elegir su biblioteca de tasas…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Save the Starter Library…</source>
   <translation>Guardar la biblioteca inicial…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Rate library</source>
   <translation>Biblioteca de tasas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/developments/uses_page.py" />
   <source>Land uses in the library: {count}.</source>
   <translation>Usos del suelo en la biblioteca: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/cell.py" />
   <source>Default</source>
   <translation>Por defecto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/dock.py" />
   <source>Set parameters on all {count} selected</source>
   <translation>Fijar parámetros en las {count} seleccionadas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/dock.py" />
   <source>Click a lane to change it.
Tab and Enter go to the next cell. You can paste rows.</source>
   <translation>Haga clic en un carril para cambiarlo.
Tab e Intro avanzan. Puede pegar filas.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/dock.py" />
   <source>{layer} could not be saved, and your changes are kept. {cause}</source>
   <translation>No se pudo guardar {layer}, y sus cambios se conservan. {cause}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>No result: see {field}</source>
   <translation>Sin resultado: vea {field}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Choose the control…</source>
   <translation>Elija el control…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>{method} (default)</source>
   <translation>{method} (por defecto)</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Major street: {names}</source>
   <translation>Calle principal: {names}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Major street: not set</source>
   <translation>Calle principal: sin fijar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Confirm the guessed control</source>
   <translation>Confirmar el control supuesto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Confirm the guessed lanes</source>
   <translation>Confirmar los carriles supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Confirm the guessed lanes and control</source>
   <translation>Confirmar carriles y control supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor.py" />
   <source>Confirm the guessed values</source>
   <translation>Confirmar los valores supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>guessed, not yet confirmed</source>
   <translation>supuesto, aún sin confirmar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>this scenario's own; inherited: {value}</source>
   <translation>propio de este escenario; heredado: {value}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>inherited</source>
   <translation>heredado</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>It leaves by the {leg}.</source>
   <translation>Sale por el {leg}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>proposed</source>
   <translation>propuesto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>set in {fields}</source>
   <translation>fijado en {fields}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/editor_state.py" />
   <source>from a wider field</source>
   <translation>de un campo más general</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>Intersection diagram</source>
   <translation>Diagrama de la intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>+ Leg</source>
   <translation>+ Ramal</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>Add a fifth or sixth leg</source>
   <translation>Añadir un quinto o sexto ramal</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>Add a lane</source>
   <translation>Añadir un carril</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>Remove this lane</source>
   <translation>Quitar este carril</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/intersection_view.py" />
   <source>Change this lane</source>
   <translation>Cambiar este carril</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/navigator.py" />
   <source>No intersection has that name or id</source>
   <translation>Ninguna intersección tiene ese nombre o id</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/pasting.py" />
   <source>The paste ({rows} × {columns} cells) does not fit from {field} on, so nothing was changed. Copy a block that fits, or field names such as EBL with their values below.</source>
   <translation>Lo pegado ({rows} × {columns} celdas) no cabe a partir de {field}, así que no se cambió nada. Copie un bloque que quepa, o nombres de campo como EBL con sus valores debajo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/rows.py" />
   <source>Name, id</source>
   <translation>Nombre, id</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/storing.py" />
   <source>{fields} set on {count} intersections.</source>
   <translation>Se fijó {fields} en {count} intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/editor/storing.py" />
   <source>Set {fields}</source>
   <translation>Fijar {fields}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/forms.py" />
   <source>Choose a file.</source>
   <translation>Elija un archivo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/forms.py" />
   <source>{file} exists. Press OK again to replace it.</source>
   <translation>{file} ya existe. Pulse Aceptar otra vez para reemplazarlo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/list_filter.py" />
   <source>Selected only</source>
   <translation>Solo las seleccionadas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/list_filter.py" />
   <source>Filter</source>
   <translation>Filtrar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/list_filter.py" />
   <source>Only the intersections that are selected on the map</source>
   <translation>Solo las intersecciones que están seleccionadas en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/map/degrees_tool.py" />
   <source>The map has no CRS. Add a basemap or a road layer first.</source>
   <translation>El mapa no tiene SRC. Agregue primero un mapa base o una capa de calles.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/area_tool.py" />
   <source>There is no intersection in that box. Drag another.</source>
   <translation>No hay ninguna intersección en ese recuadro. Arrastre otro.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/balance_dialog.py" />
   <source>Balance volumes</source>
   <translation>Equilibrar volúmenes</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/balance_dialog.py" />
   <source>Movements that were changed: {count}.</source>
   <translation>Movimientos que se cambiaron: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/balance_dialog.py" />
   <source>from {intersection}</source>
   <translation>desde {intersection}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/balance_dialog.py" />
   <source>This is a scenario: balanced volumes will replace its growth and trips. To balance the counts, switch to the base.</source>
   <translation>Esto es un escenario: los volúmenes equilibrados reemplazarán su crecimiento y sus viajes. Para equilibrar los aforos, cambie a la base.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/display.py" />
   <source>Draw links</source>
   <translation>Dibujar enlaces</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>Add link</source>
   <translation>Agregar enlace</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>Move link</source>
   <translation>Mover enlace</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>Bend link</source>
   <translation>Doblar enlace</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>Remove link</source>
   <translation>Quitar enlace</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>Straighten link</source>
   <translation>Enderezar enlace</translation>
  </message>
  <message>
   <location filename="../plugin/gui/network/link_tool.py" />
   <source>A link has {limit} bends at most.</source>
   <translation>Un enlace tiene {limit} quiebres como máximo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/page_dialog.py" />
   <source>There is nothing to save yet.</source>
   <translation>Aún no hay nada que guardar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/page_dialog.py" />
   <source>As on the map</source>
   <translation>Como en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/page_dialog.py" />
   <source>As in the criteria</source>
   <translation>Según los criterios</translation>
  </message>
  <message>
   <location filename="../plugin/gui/popup.py" />
   <source>Calculating the uncertainty…</source>
   <translation>Calculando la incertidumbre…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/results/neighbors.py" />
   <source>Update linked intersections</source>
   <translation>Actualizar las intersecciones enlazadas</translation>
  </message>
  <message>
   <location filename="../plugin/gui/results/watcher.py" />
   <source>The inputs have changed. Press Analyze.</source>
   <translation>Los datos han cambiado. Pulse Analizar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/results/watcher.py" />
   <source>Check stored results</source>
   <translation>Comprobar los resultados guardados</translation>
  </message>
  <message>
   <location filename="../plugin/gui/results/watcher.py" />
   <source>{layer}: the stored results of {count} intersections do not follow from their inputs and settings. Press Analyze.</source>
   <translation>{layer}: los resultados guardados de {count} intersecciones no corresponden a sus datos y ajustes. Pulse Analizar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/additions.py" />
   <source>% a year</source>
   <translation>% anual</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/choices.py" />
   <source>Check at least one scenario.</source>
   <translation>Marque al menos un escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/comparison.py" />
   <source>Compare Scenarios</source>
   <translation>Comparar escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/comparison.py" />
   <source>Show on Map</source>
   <translation>Mostrar en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/intersection_trips.py" />
   <source>Enter the trips, in veh/h, that {name} adds at {intersection}.</source>
   <translation>{intersection}: los veh/h que añade {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>The parent's</source>
   <translation>Los del padre</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>Counted {period} peak hour</source>
   <translation>Hora pico {period} aforada</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>The scenarios were changed meanwhile. Cancel, and open again.</source>
   <translation>Los escenarios cambiaron entretanto. Cancele y vuelva a abrir.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>New scenario</source>
   <translation>Nuevo escenario</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>Import Trips</source>
   <translation>Importar viajes</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>The intersection layer</source>
   <translation>La capa de intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/manager.py" />
   <source>Nothing</source>
   <translation>Nada</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/new_leg.py" />
   <source>The new leg renames some turns, also in the study's other peaks, scenarios and counts. That is saved at once, with your edits so far, and Undo does not reverse it.</source>
   <translation>El nuevo ramal cambia el nombre de algunos giros, también en las demás horas pico, escenarios y aforos del estudio. Eso se guarda de inmediato, junto con sus ediciones, y Deshacer no lo revierte.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/peak_bar.py" />
   <source>Analyze the other peaks</source>
   <translation>Analizar las demás horas pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/peak_bar.py" />
   <source>LOS {los}</source>
   <translation>NS {los}</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/peak_bar.py" />
   <source>no result</source>
   <translation>sin resultado</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/results.py" />
   <source>All Scenarios</source>
   <translation>Todos los escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/results.py" />
   <source>Save…</source>
   <translation>Guardar…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/results.py" />
   <source>Analyzing…</source>
   <translation>Analizando…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/results.py" />
   <source>Only the first {count} rows are shown. Save or copy to get all.</source>
   <translation>Solo se muestran las primeras {count} filas. Guarde o copie para obtenerlas todas.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/scenario_bar.py" />
   <source>Trips…</source>
   <translation>Viajes…</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/scenario_bar.py" />
   <source>The project trips that this scenario adds at this intersection</source>
   <translation>Los viajes del proyecto que este escenario añade en esta intersección</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/switch.py" />
   <source>Save your edits and show {name}?</source>
   <translation>¿Guardar sus cambios y mostrar {name}?</translation>
  </message>
  <message>
   <location filename="../plugin/gui/scenarios/switch.py" />
   <source>Show peak</source>
   <translation>Mostrar hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/gui/setting_boxes.py" />
   <source>default</source>
   <translation>por defecto</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>No input is marked as guessed.</source>
   <translation>Ningún dato está marcado como supuesto.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>Every intersection with traffic has a result.</source>
   <translation>Todas las intersecciones con tránsito tienen un resultado.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>No significant impact is left to mitigate.</source>
   <translation>No queda ningún impacto significativo por mitigar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>Analyze all scenarios</source>
   <translation>Analizar todos los escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>Start from a Synchro model, or from a layer of roads.</source>
   <translation>Empiece con un modelo de Synchro o con una capa de vías.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/guide.py" />
   <source>The study has changed since its analysis. Choose Analyze All Scenarios first.</source>
   <translation>El estudio ha cambiado desde su análisis. Elija primero Analizar todos los escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/page.py" />
   <source>More</source>
   <translation>Más</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Attach a folder of count files.</source>
   <translation>Adjunte una carpeta de archivos de aforo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Enter the land uses, driveways and trip distribution.</source>
   <translation>Introduzca los usos del suelo, los accesos y la distribución de viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Analyze Existing, No-Build and Build in each peak.</source>
   <translation>Analice la situación actual, sin proyecto y con proyecto en cada hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Find remedies for significant impacts.</source>
   <translation>Busque medidas para los impactos significativos.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Check the study, and write it as a Word document.</source>
   <translation>Revise el estudio y escríbalo como documento de Word.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The network has {count} intersections. Cut out those that you study.</source>
   <translation>La red tiene {count} intersecciones. Recorte las que va a estudiar.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The study has no intersections yet.</source>
   <translation>El estudio aún no tiene intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Site trips travel over links, and there are none yet.</source>
   <translation>Los viajes del proyecto circulan por enlaces, y aún no hay ninguno.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Intersections with guessed lanes or control: {count}.</source>
   <translation>Intersecciones con carriles o control supuestos: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Intersections: {count}.</source>
   <translation>Intersecciones: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>No intersection has volumes yet.</source>
   <translation>Ninguna intersección tiene volúmenes todavía.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The volumes are of one hour only. Add counts, or a Synchro file of another peak.</source>
   <translation>Los volúmenes son de una sola hora. Añada aforos o un archivo de Synchro de otra hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Intersections with no volumes in {peaks}: {count}.</source>
   <translation>Intersecciones sin volúmenes en {peaks}: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Intersections with volumes: {count} of {total}.</source>
   <translation>Intersecciones con volúmenes: {count} de {total}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Peaks: {list}.</source>
   <translation>Horas pico: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Choose the opening year and the growth rate.</source>
   <translation>Elija el año de apertura y la tasa de crecimiento.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The trips are typed in the scenarios.</source>
   <translation>Los viajes están escritos en los escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The project is {names}.</source>
   <translation>El proyecto es {names}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Place the project on the map.</source>
   <translation>Sitúe el proyecto en el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>{name} has no land uses yet.</source>
   <translation>{name} aún no tiene usos del suelo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>{name} has no driveway yet.</source>
   <translation>{name} aún no tiene ningún acceso.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>{name} has no trip distribution yet.</source>
   <translation>{name} aún no tiene distribución de viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>{name} is open in no scenario.</source>
   <translation>{name} no está abierto en ningún escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Analyze every scenario and peak. Signals go by {method}.</source>
   <translation>Analice todos los escenarios y horas pico. Los semáforos se analizan con {method}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>It follows from the analysis.</source>
   <translation>Depende del análisis.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Intersections still to mitigate: {count}.</source>
   <translation>Intersecciones por mitigar: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>Every significant impact is mitigated.</source>
   <translation>Todos los impactos significativos están mitigados.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>None is needed.</source>
   <translation>No hace falta ninguna.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>{file} is up to date.</source>
   <translation>{file} está al día.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/steps/status.py" />
   <source>The study is checked. Items that remain: {count}.</source>
   <translation>El estudio está revisado. Puntos pendientes: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/waiting.py" />
   <source>Cancel</source>
   <translation>Cancelar</translation>
  </message>
  <message>
   <location filename="../plugin/gui/workspace.py" />
   <source>There is no intersection layer. Open or start a study, or import a model.</source>
   <translation>No hay capa de intersecciones. Abra o cree un estudio, o importe un modelo.</translation>
  </message>
  <message>
   <location filename="../plugin/gui/workspace.py" />
   <source>Analyze intersections</source>
   <translation>Analizar intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/layers/adding.py" />
   <source>{layer} is not a layer of points. Choose New Study and copy the layer into it.</source>
   <translation>{layer} no es una capa de puntos. Elija Nuevo estudio y copie la capa en él.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/adding.py" />
   <source>{layer} cannot be edited.</source>
   <translation>{layer} no se puede editar.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/analysis.py" />
   <source>{layer} has no fields for volumes or lanes, such as EBT and EB_lanes. Choose Use My Own Layer to add them, or to match your own columns.</source>
   <translation>{layer} no tiene campos de volúmenes ni carriles, como EBT y EB_lanes. Elija Usar mi propia capa para añadirlos, o para asociar sus columnas.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/area.py" />
   <source>The study area has no polygon. Draw or select one.</source>
   <translation>El área de estudio no tiene ningún polígono. Dibuje o seleccione uno.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/area.py" />
   <source>The study area lies outside the intersections' CRS. Check the CRS of both.</source>
   <translation>El área de estudio queda fuera del SRC de las intersecciones. Revise el SRC de ambas.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>{layer} has these sets of volume columns: {sets}. Choose one.</source>
   <translation>{layer} tiene estos juegos de columnas de volumen: {sets}. Elija uno.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>{layer} has no field {field}.</source>
   <translation>{layer} no tiene el campo {field}.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>{first} and {second} are both matched to {field}. Keep one.</source>
   <translation>{first} y {second} están asociadas ambas a {field}. Deje solo una.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>{column} holds values such as {value}, which do not suit {field}.</source>
   <translation>{column} contiene valores como {value}, que no sirven para {field}.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>Named like input fields, but not used: {columns}.</source>
   <translation>Con nombre de campo de entrada, pero sin usar: {columns}.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>No column is matched to a volume.</source>
   <translation>Ninguna columna está asociada a un volumen.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>No column holds lanes such as L T TR: enter them in the editor.</source>
   <translation>Ninguna columna contiene carriles como L T TR: introdúzcalos en el editor.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>(no prefix)</source>
   <translation>(sin prefijo)</translation>
  </message>
  <message>
   <location filename="../plugin/layers/column_matching.py" />
   <source>{column} is matched to {value}, which is not an input field. Use a name such as NBL, EB_lanes or phf.</source>
   <translation>{column} está asociada a {value}, que no es un campo de entrada. Use un nombre como NBL, EB_lanes o phf.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/cover.py" />
   <source>{layer}, only where {filter}</source>
   <translation>{layer}, solo donde {filter}</translation>
  </message>
  <message>
   <location filename="../plugin/layers/cover.py" />
   <source>Intersection capacity study</source>
   <translation>Estudio de capacidad de intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/layers/csv_files.py" />
   <source>QGIS reads {read} of the {rows} rows of {file}. Look for a quotation mark inside a name, and remove it or save the file again from a spreadsheet.</source>
   <translation>QGIS lee {read} de las {rows} filas de {file}. Busque unas comillas dentro de un nombre y quítelas, o vuelva a guardar el archivo desde una hoja de cálculo.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/intersections.py" />
   <source>{layer} is a plain layer, and this is kept in a study. Choose New Study and copy the layer into it.</source>
   <translation>{layer} es una capa simple, y esto se guarda en un estudio. Elija Nuevo estudio y copie la capa en él.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/intersections.py" />
   <source>{layer} holds intersections from studies with different settings. Choose its settings under Study Settings, or use each study by itself.</source>
   <translation>{layer} contiene intersecciones de estudios con configuraciones distintas. Elija su configuración en Configuración del estudio, o use cada estudio por separado.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/intersections.py" />
   <source>{layer} has the filter {filter}, and the intersections that it hides are left out.</source>
   <translation>{layer} tiene el filtro {filter}, y se omiten las intersecciones que oculta.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/linked.py" />
   <source>The arrivals from upstream are being worked out.</source>
   <translation>Se están calculando las llegadas desde aguas arriba.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/new_study.py" />
   <source>The scenario {name} is the base of the new study, so no other scenario was copied. To keep them all, copy the study's intersection layer.</source>
   <translation>El escenario {name} es la base del nuevo estudio, por lo que no se copió ningún otro. Para conservarlos todos, copie la capa de intersecciones del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/new_study.py" />
   <source>Add intersection fields</source>
   <translation>Añadir campos de intersección</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reading.py" />
   <source>{layer} could not be read to its end. Check its file or its connection, then reload the layer.</source>
   <translation>No se pudo leer {layer} hasta el final. Revise su archivo o su conexión, y recargue la capa.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reserve.py" />
   <source>{layer}: reserve capacity to LOS {target}</source>
   <translation>{layer}: reserva de capacidad hasta NS {target}</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reserve.py" />
   <source>{layer}: reserve capacity</source>
   <translation>{layer}: capacidad de reserva</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reserve.py" />
   <source>Within LOS {target}: {spare}. Already worse: {failing}.</source>
   <translation>Dentro del NS {target}: {spare}. Ya peores: {failing}.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reserve.py" />
   <source>Within the criteria: {spare}. Already failing: {failing}.</source>
   <translation>Dentro de los criterios: {spare}. Ya incumplen: {failing}.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/reserve.py" />
   <source>Intersections with no figure: {count}. The field ic_note says why.</source>
   <translation>Sin cifra: {count}; ic_note dice por qué.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/settings.py" />
   <source>The values in {fields} were not converted, and are now read as {units}. Check them.</source>
   <translation>Los valores de {fields} no se convirtieron, y ahora se leen como {units}. Revíselos.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/writing/batch.py" />
   <source>{layer} could not be changed. Check that it is not read-only or in use by another program, and that the disk has room.</source>
   <translation>No se pudo modificar {layer}. Compruebe que no sea de solo lectura ni la use otro programa, y que haya espacio en disco.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/writing/fitting.py" />
   <source>{field} is a joined or virtual field, which cannot be written.</source>
   <translation>{field} es un campo unido o virtual, en el que no se puede escribir.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/writing/fitting.py" />
   <source>The field {field} cannot hold {value}. Change the field's type, or the value.</source>
   <translation>El campo {field} no admite {value}. Cambie el tipo del campo, o el valor.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/writing/steps.py" />
   <source>{layer} is read-only. Choose New Study and copy the layer into it.</source>
   <translation>{layer} es de solo lectura. Elija Nuevo estudio y copie la capa en él.</translation>
  </message>
  <message>
   <location filename="../plugin/layers/writing/steps.py" />
   <source>{layer} is being written. Try again in a moment.</source>
   <translation>Se está escribiendo {layer}. Inténtelo de nuevo en un momento.</translation>
  </message>
  <message>
   <location filename="../plugin/network/checking.py" />
   <source>Items that remain: {count}. Accepted: {accepted}.</source>
   <translation>Observaciones pendientes: {count}. Aceptadas: {accepted}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/checking.py" />
   <source>Say why this is acceptable. The remark is kept in the study.</source>
   <translation>Indique por qué esto es aceptable. El comentario se guarda en el estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>Select the intersections of the study area first.</source>
   <translation>Seleccione primero las intersecciones del área de estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>The new study has {count} of the {total} intersections, with their links, counts, peaks and scenarios.</source>
   <translation>El nuevo estudio tiene {count} de las {total} intersecciones, con sus enlaces, aforos, horas pico y escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>These legs become gates, and keep their lengths: {list}. Signals beyond them no longer affect the results.</source>
   <translation>Estos ramales pasan a ser puertas y conservan su longitud: {list}. Los semáforos situados más allá ya no afectan los resultados.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>These intersections, which scenarios add, are left out: {list}.</source>
   <translation>Se omiten estas intersecciones, que los escenarios agregan: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>These developments reach beyond the study area, so they are left out, and their trips within it become typed trips of the scenarios: {list}.</source>
   <translation>Estos desarrollos se extienden fuera del área de estudio, así que se omiten, y sus viajes dentro de ella pasan a ser viajes escritos en los escenarios: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/cutting.py" />
   <source>These scenarios do not have all the volumes that they had: {list}.</source>
   <translation>Estos escenarios no tienen todos los volúmenes que tenían: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/mapped.py" />
   <source>These intersections need an int_id of their own to be linked: {list}.</source>
   <translation>Estas intersecciones necesitan un int_id propio para poder enlazarse: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/new_legs.py" />
   <source>{layer} has unsaved edits. Save or discard them first.</source>
   <translation>{layer} tiene ediciones sin guardar. Guárdelas o descártelas primero.</translation>
  </message>
  <message>
   <location filename="../plugin/network/new_legs.py" />
   <source>Add a leg</source>
   <translation>Añadir un ramal</translation>
  </message>
  <message>
   <location filename="../plugin/network/proposing.py" />
   <source>Links need two intersections or more, each with an int_id of its own and a place on the map. Without places, type each neighbor's id in fields such as EB_from.</source>
   <translation>Los enlaces necesitan dos intersecciones o más, cada una con un int_id propio y un lugar en el mapa. Sin lugares, escriba el id de cada vecina en campos como EB_from.</translation>
  </message>
  <message>
   <location filename="../plugin/network/proposing.py" />
   <source>These intersections lie on no road of {layer}: {list}.</source>
   <translation>Estas intersecciones no están sobre ninguna vía de {layer}: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/network/proposing.py" />
   <source>The layer has no CRS, so the new links have no lengths.</source>
   <translation>La capa no tiene SRC, así que los nuevos enlaces no tienen longitud.</translation>
  </message>
  <message>
   <location filename="../plugin/network/proposing.py" />
   <source>New links between intersections: {count}. Legs that are gates: {gates}.</source>
   <translation>Nuevos enlaces entre intersecciones: {count}. Ramales que son puertas: {gates}.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/__init__.py" />
   <source>6. Analysis</source>
   <translation>6. Análisis</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/__init__.py" />
   <source>LOS,ICU,HCM,delay,queue</source>
   <translation>NS,ICU,HCM,demora,cola</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Copies a layer of intersections and adds their results in the ic_* fields. An intersection that cannot be analyzed gets the reason in ic_note, and stops no other.</source>
   <translation>Copia una capa de intersecciones y añade sus resultados en los campos ic_*. Una intersección que no puede analizarse recibe el motivo en ic_note, y no detiene a las demás.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Analyzed intersections</source>
   <translation>Intersecciones analizadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>The LOS of {count} intersections differs from the one that the input holds. The input carries no study settings, so the defaults were used. If it was copied from a study, give that study's profile in PROFILE.</source>
   <translation>El nivel de servicio de {count} intersecciones difiere del que tiene la entrada. La entrada no trae la configuración de un estudio, por lo que se usaron los valores predeterminados. Si se copió de un estudio, indique el perfil de ese estudio en PROFILE.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Analyze intersections in place</source>
   <translation>Analizar intersecciones en su capa</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Writes the results into the layer's own ic_* fields, and styles it.</source>
   <translation>Escribe los resultados en los campos ic_* de la propia capa, y le aplica estilo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Intersections</source>
   <translation>Intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/analyze.py" />
   <source>Selected intersections only</source>
   <translation>Solo las intersecciones seleccionadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/apply_style.py" />
   <source>Style intersections</source>
   <translation>Aplicar estilo a las intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/apply_style.py" />
   <source>Gives an analyzed layer one of the map styles, and saves it with the layer.</source>
   <translation>Da a una capa analizada uno de los estilos de mapa, y lo guarda con la capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/apply_style.py" />
   <source>Style</source>
   <translation>Estilo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/compare.py" />
   <source>Writes a row for each intersection under every method that applies, and as a signal, two-way stop, all-way stop and roundabout, with what was assumed for each.</source>
   <translation>Escribe una fila por intersección con cada método aplicable, y como semáforo, pare en dos accesos, pare en todos los accesos y glorieta, con los supuestos de cada caso.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/compare.py" />
   <source>Alternatives</source>
   <translation>Alternativas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/periods.py" />
   <source>Analyzes each intersection that has counts one quarter hour after another. At a signal, each period inherits the queues that the last one left. The window and the days are those with which the count was attached, unless they are given here.</source>
   <translation>Analiza cada intersección con aforos, un cuarto de hora tras otro. En un semáforo, cada periodo hereda las colas del anterior. La franja y los días son aquellos con los que se adjuntó el aforo, salvo que se indiquen aquí.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/periods.py" />
   <source>Window, as 16:00-18:00</source>
   <translation>Franja, como 16:00-18:00</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/periods.py" />
   <source>Days, as 2025-11-18 or Tue Wed Thu</source>
   <translation>Días, como 2025-11-18 o Tue Wed Thu</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/periods.py" />
   <source>Periods</source>
   <translation>Periodos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/reserve_capacity.py" />
   <source>Copies a layer of intersections and adds their results and ic_growth: the percent by which all volumes can grow, or must shrink, to stay within the study's criteria. ic_limit names the one that fails first. Given a growth rate, ic_year is the year in which it does. Where there is no figure, ic_note says why.</source>
   <translation>Copia una capa de intersecciones y añade sus resultados e ic_growth: el porcentaje en que todos los volúmenes pueden crecer, o deben reducirse, para cumplir los criterios del estudio. ic_limit indica el que se incumple primero. Con una tasa de crecimiento, ic_year es el año en que eso ocurre. Donde no hay cifra, ic_note explica por qué.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/reserve_capacity.py" />
   <source>Year of the volumes</source>
   <translation>Año de los volúmenes</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>Writes a point for each intersection and scenario, with the field scenario, its inputs and its results.</source>
   <translation>Escribe un punto por intersección y escenario, con el campo scenario, sus datos y sus resultados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>Compare scenarios</source>
   <translation>Comparar escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>Writes each intersection's change in LOS, ICU and delay from one scenario to another, and whether the study's settings make that a significant impact.</source>
   <translation>Escribe el cambio de NS, ICU y demora de cada intersección de un escenario a otro, y si los ajustes del estudio lo consideran un impacto significativo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>Before (empty: its baseline, or else its parent)</source>
   <translation>Antes (vacío: su referencia o, si no, su padre)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>Comparison</source>
   <translation>Comparación</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/analysis/scenario_results.py" />
   <source>OUTPUT is missing: say where to write the result.</source>
   <translation>Falta OUTPUT: indique dónde escribir el resultado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/__init__.py" />
   <source>3. Counts</source>
   <translation>3. Aforos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/__init__.py" />
   <source>turning movements,volumes,peak hour</source>
   <translation>giros,volúmenes,hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Reads a count file, or a folder of them, and matches each count to an intersection by id, coordinates or street names. The study keeps the raw counts, and the intersections get the volumes of one peak hour. A file that cannot be read does not stop the others.</source>
   <translation>Lee un archivo de aforo, o una carpeta, y asocia cada aforo a una intersección por id, coordenadas o nombres de calle. El estudio guarda los aforos originales, y las intersecciones reciben los volúmenes de una hora pico. Un archivo ilegible no detiene a los demás.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Intersections with new counts</source>
   <translation>Intersecciones con aforos nuevos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Count file</source>
   <translation>Archivo de aforo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Fill volumes from</source>
   <translation>Tomar los volúmenes de</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Attach to this int_id</source>
   <translation>Adjuntar a este int_id</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Rotate the legs clockwise</source>
   <translation>Girar los ramales en sentido horario</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Create intersections for counts with coordinates</source>
   <translation>Crear intersecciones para aforos con coordenadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Replace the intersections' earlier counts</source>
   <translation>Reemplazar los aforos anteriores de las intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Save my corrections for such files</source>
   <translation>Guardar mis correcciones para archivos así</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>{value} is not the int_id of one intersection.</source>
   <translation>{value} no es el int_id de una sola intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Fills the intersections' volumes from one peak hour of the study's counts.</source>
   <translation>Llena los volúmenes de las intersecciones con una hora pico de los aforos del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Lists missing intervals, approaches whose counts drop to zero, volume on a movement with no lane, and imbalance between neighboring intersections.</source>
   <translation>Lista los intervalos que faltan, los ramales que se quedan sin tráfico, el volumen en movimientos sin carril y el desbalance entre intersecciones vecinas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Imbalance allowed</source>
   <translation>Desbalance admitido</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Checks</source>
   <translation>Comprobaciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>Removes an intersection's raw counts from the study. Its volumes stay.</source>
   <translation>Quita del estudio los aforos originales de una intersección. Sus volúmenes se conservan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/counts.py" />
   <source>The intersection's int_id</source>
   <translation>El int_id de la intersección</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/peak_hours.py" />
   <source>Peak hours of a count file</source>
   <translation>Horas pico de un archivo de aforo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/peak_hours.py" />
   <source>Reads a turning-movement count in CSV, TSV, XLS or XLSX, and writes a row for each site, date and period with its volumes, PHF, heavy vehicles, pedestrians and bicycles. The log says how the file was understood, and why a period has no peak hour.</source>
   <translation>Lee un aforo direccional en CSV, TSV, XLS o XLSX, y escribe una fila por sitio, fecha y periodo con sus volúmenes, FHP, vehículos pesados, peatones y bicicletas. El registro dice cómo se interpretó el archivo, y por qué un periodo no tiene hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/peak_hours.py" />
   <source>Average the days</source>
   <translation>Promediar los días</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/counts/peak_hours.py" />
   <source>Peak hours</source>
   <translation>Horas pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/__init__.py" />
   <source>5. Developments</source>
   <translation>5. Desarrollos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/__init__.py" />
   <source>trips,impact,site,land use</source>
   <translation>viajes,impacto,predio,uso del suelo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Assign a site's trips</source>
   <translation>Asignar los viajes de un predio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Puts a site's trips on the movements of linked intersections, by the shortest paths that have lanes. A leg is an int_id and the approach that arrives on it. Pass-by drivers come from the traffic that passes the access legs. Add scenario takes the table as its trips.</source>
   <translation>Asigna los viajes de un predio a los movimientos de intersecciones enlazadas, por las rutas más cortas con carriles. Un ramal es un int_id y el acceso que llega por él. Los conductores de paso proceden del tránsito que pasa por los ramales de acceso. Añadir escenario toma la tabla como sus viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>New trips in</source>
   <translation>Viajes nuevos de entrada</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>New trips out</source>
   <translation>Viajes nuevos de salida</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Pass-by drivers</source>
   <translation>Conductores de paso</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Diverted drivers</source>
   <translation>Conductores desviados</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Streams were named for no drivers, so they are not used.</source>
   <translation>Se indicaron corrientes sin conductores, así que no se usan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Forecast turns from link volumes</source>
   <translation>Pronosticar giros a partir de volúmenes de enlaces</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Fits the counted turns to future hourly volumes on each leg, by the Furness method. The table has int_id, leg (EB for the west leg), in and out. With a model's base year in base_in and base_out, its error against the count is corrected first. Add scenario takes the result as its changed inputs.</source>
   <translation>Ajusta los giros aforados a los volúmenes horarios futuros de cada ramal, por el método de Furness. La tabla tiene int_id, leg (EB para el ramal oeste), in y out. Con el año base de un modelo en base_in y base_out, primero se corrige su error frente al aforo. Añadir escenario toma el resultado como sus datos cambiados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Correction of a model</source>
   <translation>Corrección de un modelo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/assign_trips.py" />
   <source>Turning volumes</source>
   <translation>Volúmenes de giro</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Change development</source>
   <translation>Cambiar desarrollo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Takes the parameters of Add development. What is left empty stays as it is, and a dash clears a list.</source>
   <translation>Toma los parámetros de Añadir desarrollo. Lo que se deja vacío no cambia, y un guion vacía una lista.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Role</source>
   <translation>Función</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Scenarios in which it opens, separated by ;</source>
   <translation>Escenarios en los que abre, separados por ;</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Scenarios in which it closes, separated by ;</source>
   <translation>Escenarios en los que cierra, separados por ;</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Point or outline</source>
   <translation>Punto o contorno</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Take the gates' shares from the counts</source>
   <translation>Tomar de los aforos los porcentajes de las puertas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>To the nearest trip</source>
   <translation>Al viaje más cercano</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Down to a whole trip</source>
   <translation>Hacia abajo, a un viaje entero</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Rounding of internal trips</source>
   <translation>Redondeo de los viajes internos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Adds a development to a study, as the project or as background traffic. It opens in the scenarios that you name and in those under them. Give it land uses with Set land use.</source>
   <translation>Añade un desarrollo a un estudio, como proyecto o como tránsito de fondo. Abre en los escenarios que indique y en los que dependen de ellos. Dele usos con Definir uso del suelo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>It is open in no scenario, so it adds no traffic yet.</source>
   <translation>No está abierto en ningún escenario, así que aún no añade tránsito.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Deletes a development and its trips. Its driveways stay.</source>
   <translation>Elimina un desarrollo y sus viajes. Sus accesos al predio se conservan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Takes a land use out of a development.</source>
   <translation>Quita un uso del suelo de un desarrollo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>It has no land use {name}.</source>
   <translation>No tiene el uso del suelo {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Set land use</source>
   <translation>Definir uso del suelo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Adds a land use to a development, or changes the one of that name. A new one takes its rates from the library, unless you give TRIPS: a rate (0.51), a line (T = 0.43 X + 20.5), a curve (Ln(T) = 0.76 Ln(X) + 3.95), a share (8% of daily) or a number (120 trips).</source>
   <translation>Añade un uso del suelo a un desarrollo, o cambia el de ese nombre. Uno nuevo toma sus tasas de la biblioteca, salvo que indique TRIPS: una tasa (0.51), una recta (T = 0.43 X + 20.5), una curva (Ln(T) = 0.76 Ln(X) + 3.95), un porcentaje del día (8% of daily) o un número (120 trips).</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>The peak of the next four, or Daily</source>
   <translation>La hora pico de los cuatro siguientes, o Daily</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Rate, equation or trips</source>
   <translation>Tasa, ecuación o viajes</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/developments.py" />
   <source>Name the peak that the rate and its shares are for, in PERIOD.</source>
   <translation>Indique en PERIOD la hora pico de la tasa y sus porcentajes.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Set up an impact study</source>
   <translation>Preparar un estudio de impacto</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Gives a study the peaks AM and PM, and the scenarios Existing, No-Build and Build for an opening year.</source>
   <translation>Da a un estudio las horas pico AM y PM, y los escenarios Actual, Sin proyecto y Con proyecto para un año de apertura.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Year of the counts</source>
   <translation>Año de los aforos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Opening year</source>
   <translation>Año de apertura</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Kind of growth</source>
   <translation>Tipo de crecimiento</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>The volumes on the map are of</source>
   <translation>Los volúmenes del mapa son de</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Add driveway</source>
   <translation>Añadir acceso al predio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Splits the street nearest to a point, in a scenario and those under it. The driveway takes the street's name, lanes and speed, and its through volumes follow its neighbors. It lies on the side of the development, or else on the side of the point.</source>
   <translation>Divide la calle más cercana a un punto, en un escenario y los que dependen de él. El acceso al predio toma el nombre, los carriles y la velocidad de la calle, y sus volúmenes de frente siguen a sus vecinas. Queda del lado del desarrollo o, si no, del lado del punto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Point</source>
   <translation>Punto</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Delete driveway</source>
   <translation>Eliminar acceso al predio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Deletes a driveway, and joins its neighbors again.</source>
   <translation>Elimina un acceso al predio y vuelve a unir sus vecinas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>The driveway's int_id</source>
   <translation>El int_id del acceso al predio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Writes the make-up of every volume in a scenario, and the trip generation, distribution and paths of the developments that are open in it.</source>
   <translation>Escribe la composición de cada volumen de un escenario, y la generación, distribución y rutas de los desarrollos abiertos en él.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Export the starter rate library</source>
   <translation>Exportar la biblioteca inicial de tasas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/developments/impact_study.py" />
   <source>Writes the starter trip rates as a spreadsheet, to add your own rows to.</source>
   <translation>Escribe las tasas iniciales en una hoja de cálculo, para que añada sus propias filas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/__init__.py" />
   <source>8. Mitigation</source>
   <translation>8. Mitigación</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/__init__.py" />
   <source>warrant,improvement,turn lane</source>
   <translation>criterio,mejora,carril de giro</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/fair_share.py" />
   <source>Writes, for each intersection and peak, the trips that a scenario adds to its baseline, their share of the entering traffic, and the project's fair share, both in percent.</source>
   <translation>Escribe, para cada intersección y hora pico, los viajes que un escenario añade a su referencia, su parte del tránsito que entra y la parte proporcional del proyecto, ambas en porcentaje.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/fair_share.py" />
   <source>Formula (empty: the study's)</source>
   <translation>Fórmula (vacío: la del estudio)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>For each intersection that fails the study's criteria, writes the proposals that meet them in every peak, least costly first. Each row is a whole intersection in one peak. An intersection with no proposal gets one row with the reason in ic_note. Name a scenario to keep every intersection's chosen proposal in the study: the first that is not unwarranted, too close to a signal or harmful to a neighbor.</source>
   <translation>Para cada intersección que incumple los criterios del estudio, escribe las propuestas que los cumplen en todas las horas pico, de menor a mayor costo. Cada fila es una intersección completa en una hora pico. Una intersección sin propuestas recibe una fila con el motivo en ic_note. Indique un escenario para guardar en el estudio la propuesta elegida de cada intersección: la primera que no sea injustificada, no quede demasiado cerca de un semáforo ni perjudique a una intersección vecina.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>Ruled out: legs such as EB, or {kinds}</source>
   <translation>Descartados: ramales como EB, o {kinds}</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>Most measures in one proposal</source>
   <translation>Máximo de medidas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>Most proposals to list</source>
   <translation>Máximo de propuestas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>Proposals</source>
   <translation>Propuestas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/find_mitigation.py" />
   <source>Intersections that fail the criteria: {failing}. Mitigation was found for {count} of them.</source>
   <translation>Intersecciones que incumplen los criterios: {failing}. Se encontró mitigación para {count} de ellas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/turn_lanes.py" />
   <source>Writes a row for each left and right turn in each peak: whether it warrants a lane of its own, and the storage that the lane needs.</source>
   <translation>Escribe una fila por cada giro a la izquierda y a la derecha en cada hora pico: si justifica un carril propio, y el almacenamiento que este necesita.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/turn_lanes.py" />
   <source>Major speed</source>
   <translation>Velocidad principal</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/turn_lanes.py" />
   <source>The published limits to use. If empty, those of the study's profile.</source>
   <translation>Los límites publicados que se usan. Si está vacío, los del perfil del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Tests MUTCD signal warrants 1, 2 and 3 and the multi-way stop volume criteria on a study's counts, with a scenario's growth and trips. With no day, the counted weekdays are averaged. An intersection with no count is tested for the peak-hour warrant alone.</source>
   <translation>Evalúa los criterios de semáforo 1, 2 y 3 del MUTCD y los criterios de volumen del pare en todos los accesos con los aforos de un estudio, más el crecimiento y los viajes de un escenario. Sin día, se promedian los días laborables aforados. En una intersección sin aforo solo se evalúa el criterio de hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Edition</source>
   <translation>Edición</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Day, as 2025-03-18</source>
   <translation>Día, como 2025-03-18</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Isolated community under 10,000</source>
   <translation>Población aislada de menos de 10 000</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Major lanes</source>
   <translation>Carriles principales</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Minor lanes</source>
   <translation>Carriles secundarios</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Minor right turns</source>
   <translation>Giros a la derecha secundarios</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Stopped delay</source>
   <translation>Demora por detención</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Minor-street delay</source>
   <translation>Demora de la calle secundaria</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Crashes</source>
   <translation>Siniestros</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Hour by hour</source>
   <translation>Hora a hora</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>None of these intersections has counts or lacks a signal. Import a count file into the study, or name a scenario to test its peak hours.</source>
   <translation>Ninguna de estas intersecciones tiene aforos ni carece de semáforo. Importe un archivo de aforos al estudio, o nombre un escenario para evaluar sus horas pico.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/mitigation/warrants.py" />
   <source>Enter a date as 2025-03-18.</source>
   <translation>Escriba una fecha como 2025-03-18.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/__init__.py" />
   <source>2. Network</source>
   <translation>2. Red</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/__init__.py" />
   <source>links,roads,Synchro,UTDF</source>
   <translation>enlaces,vías,Synchro,UTDF</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Import Synchro model (UTDF)</source>
   <translation>Importar modelo de Synchro (UTDF)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Reads Synchro's combined CSV into a layer of intersections. To put the model on the map, give the CRS that it was drawn in, or one or two nodes of known position. The log lists what was left out.</source>
   <translation>Lee el CSV combinado de Synchro en una capa de intersecciones. Para situar el modelo en el mapa, indique el SRC en que se dibujó, o uno o dos nodos de posición conocida. El registro lista lo que se omitió.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>UTDF file</source>
   <translation>Archivo UTDF</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>CRS of the model's coordinates</source>
   <translation>SRC de las coordenadas del modelo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Known node {number}</source>
   <translation>Nodo conocido {number}</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Position of known node {number}</source>
   <translation>Posición del nodo conocido {number}</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Study, which keeps the whole model for export</source>
   <translation>Estudio, que conserva todo el modelo para exportarlo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Give both {first} and {second}, or neither.</source>
   <translation>Indique {first} y {second}, o ninguno.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Add Synchro file to study</source>
   <translation>Agregar archivo de Synchro al estudio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Reads another Synchro file of the same streets into a study, by node number. Give a peak to take its traffic and timing, or a scenario to take all that differs. Either is added if the study does not have it.</source>
   <translation>Lee en un estudio otro archivo de Synchro de las mismas calles, por número de nodo. Indique un pico para tomar su tránsito y sus tiempos, o un escenario para tomar todo lo que difiera. Se agrega si el estudio no lo tiene.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Peak (empty: the one on the map)</source>
   <translation>Hora pico (vacío: la del mapa)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Scenario (empty: the base)</source>
   <translation>Escenario (vacío: la base)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Parent of a new scenario (empty: the base)</source>
   <translation>Padre de un escenario nuevo (vacío: la base)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/import_utdf.py" />
   <source>Name for the present peak, if the study has only one</source>
   <translation>Nombre del pico actual, si el estudio solo tiene uno</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Copies a layer of intersections and says which one lies at the far end of each leg, in fields such as EB_from and EB_dist. Links follow the road lines if there are any, and are otherwise proposed from positions and bearings. Links that are already there stay.</source>
   <translation>Copia una capa de intersecciones e indica cuál está en el otro extremo de cada ramal, en campos como EB_from y EB_dist. Los enlaces siguen las líneas de las vías si las hay y, si no, se proponen a partir de posiciones y rumbos. Los enlaces que ya existen se conservan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Longest link, ft or m (empty: a mile)</source>
   <translation>Enlace más largo, ft o m (vacío: una milla)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Replace the links that are already there</source>
   <translation>Reemplazar los enlaces que ya existen</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Linked intersections</source>
   <translation>Intersecciones enlazadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Makes a line for each approach, from its neighbor or its gate, with the volumes at both ends, their imbalance, and the queue of the stored result.</source>
   <translation>Crea una línea para cada acceso, desde su vecina o su puerta, con los volúmenes en ambos extremos, su desequilibrio y la cola del resultado guardado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Copies a layer of linked intersections, with the volumes changed as little as they can be so that what leaves each intersection arrives at the next. Leave out the links with driveways that were not counted, and hold the counts that you trust.</source>
   <translation>Copia una capa de intersecciones enlazadas, con los volúmenes cambiados lo menos posible para que lo que sale de cada intersección llegue a la siguiente. Omita los enlaces con accesos a predios que no se aforaron, y fije los aforos en los que confía.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Links, by where they arrive: 3:EB; 1:WB (empty: all)</source>
   <translation>Enlaces, por donde llegan: 3:EB; 1:WB (vacío: todos)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Counts to hold: 1; 3:EB; 4:NBL</source>
   <translation>Aforos que se fijan: 1; 3:EB; 4:NBL</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Change all counts as little as possible</source>
   <translation>Cambiar todos los aforos lo menos posible</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Scale each approach to the flow sent to it (HCM chapter 30)</source>
   <translation>Ajustar cada acceso al flujo que se le envía (capítulo 30 del HCM)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Rule</source>
   <translation>Regla</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>The manual's rule keeps the counts that enter the network from outside.</source>
   <translation>La regla del manual conserva los aforos que entran a la red desde fuera.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Balanced intersections</source>
   <translation>Intersecciones equilibradas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Changed volumes</source>
   <translation>Volúmenes cambiados</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Cut out a study area</source>
   <translation>Recortar un área de estudio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Makes a new study of some intersections, with their links, counts, peaks and scenarios. It takes those that are listed or lie in the study area, or else the selected ones.</source>
   <translation>Crea un nuevo estudio con algunas intersecciones y sus enlaces, aforos, horas pico y escenarios. Toma las que se enumeran o están en el área de estudio o, si no, las seleccionadas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>Intersections by int_id, separated by ;</source>
   <translation>Intersecciones por int_id, separadas por ;</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>IDS names {id}, but no intersection has that id.</source>
   <translation>IDS nombra {id}, pero ninguna intersección tiene ese id.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/network.py" />
   <source>No intersection lies in the study area.</source>
   <translation>Ninguna intersección está en el área de estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Find intersections in roads</source>
   <translation>Buscar intersecciones en vías</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Makes an intersection, with its legs, street names and lanes, wherever road lines meet. The field guessed lists what the roads did not say. Fields of the roads that are left empty here are recognized by their names.</source>
   <translation>Crea una intersección, con sus ramales, nombres de calle y carriles, dondequiera que se junten líneas de vías. El campo guessed lista lo que las vías no indicaban. Los campos de las vías que se dejen vacíos aquí se reconocen por su nombre.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Right-hand traffic</source>
   <translation>Circulación por la derecha</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Left-hand traffic</source>
   <translation>Circulación por la izquierda</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Finds intersections in road lines and adds those that an intersection layer lacks. The ones that it has keep their values.</source>
   <translation>Busca intersecciones en líneas de vías y añade las que le faltan a una capa de intersecciones. Las que ya tiene conservan sus valores.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Intersections added</source>
   <translation>Intersecciones añadidas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Replace values that are still marked as guessed</source>
   <translation>Reemplazar los valores aún marcados como supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Add deleted intersections again</source>
   <translation>Volver a añadir las intersecciones eliminadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Add intersection from a template</source>
   <translation>Añadir intersección desde una plantilla</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Adds one intersection with the usual lanes of a template.</source>
   <translation>Añade una intersección con los carriles habituales de una plantilla.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Position</source>
   <translation>Posición</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Template</source>
   <translation>Plantilla</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Along the selected roads</source>
   <translation>En las vías seleccionadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Extent</source>
   <translation>Extensión</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Only the intersection at</source>
   <translation>Solo la intersección en</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Which intersections</source>
   <translation>Qué intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Count driveways and alleys as roads</source>
   <translation>Contar accesos privados y callejones como vías</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Widest median, m</source>
   <translation>Mediana máxima, m</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Widest offset, m</source>
   <translation>Desalineación máxima, m</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/network/roads.py" />
   <source>Give only one of EXTENT, AREA and POINT.</source>
   <translation>Indique solo uno de EXTENT, AREA y POINT.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/__init__.py" />
   <source>9. Report and export</source>
   <translation>9. Informe y exportación</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/__init__.py" />
   <source>PDF,Word,Excel,table</source>
   <translation>PDF,Word,Excel,tabla</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/check_study.py" />
   <source>Lists what a reviewer would find in any scenario or peak: unbalanced links, long queues, guessed or ignored inputs, unusual counts, short splits, and differences between a scenario and its baseline. Items that were accepted with a remark are left out.</source>
   <translation>Enumera lo que un revisor encontraría en cualquier escenario u hora pico: enlaces desequilibrados, colas largas, datos supuestos o ignorados, aforos atípicos, repartos cortos y diferencias entre un escenario y su referencia. Se omiten las observaciones aceptadas con un comentario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/check_study.py" />
   <source>List accepted items too</source>
   <translation>Incluir también las observaciones aceptadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_model.py" />
   <source>Scenario (empty: the layer's own)</source>
   <translation>Escenario (vacío: el de la capa)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_model.py" />
   <source>Export to Synchro (UTDF)</source>
   <translation>Exportar a Synchro (UTDF)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_model.py" />
   <source>Writes one scenario and peak as Synchro's combined CSV, with its links, lanes, volumes, signs, timing and offsets. The log lists what the file cannot hold.</source>
   <translation>Escribe un escenario y un pico como CSV combinado de Synchro, con sus tramos, carriles, volúmenes, señales, tiempos y desfases. El registro indica lo que el archivo no puede guardar.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_model.py" />
   <source>Synchro file that the layer came from (empty: the one that its study keeps)</source>
   <translation>Archivo de Synchro del que procede la capa (vacío: el que conserva su estudio)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_model.py" />
   <source>Writes one scenario and peak as a SUMO simulation, with its streets, lanes, signal plans and an hour of traffic. The log says how to run it, and what was simplified.</source>
   <translation>Escribe un escenario y un pico como simulación de SUMO, con sus calles, carriles, planes semafóricos y una hora de tránsito. El registro indica cómo ejecutarla y qué se simplificó.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_table.py" />
   <source>Writes a row per intersection with its control, method, measure, LOS and notes. Results are computed afresh; with no method chosen, by the one that each intersection last had.</source>
   <translation>Escribe una fila por intersección con su control, método, medida, NS y notas. Los resultados se recalculan; si no se elige método, con el último de cada intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_table.py" />
   <source>Peaks, separated by ; (empty: the one on the map)</source>
   <translation>Horas pico, separadas por ; (vacío: la del mapa)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_table.py" />
   <source>Export scenario tables</source>
   <translation>Exportar tablas de escenarios</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/export_table.py" />
   <source>Writes tables with intersections down and scenarios across: level of service, impacts, approaches, lane groups, queues against storage, mitigation, crossings, volumes and notes. A CSV file holds one table.</source>
   <translation>Escribe tablas con las intersecciones en filas y los escenarios en columnas: nivel de servicio, impactos, accesos, grupos de carriles, colas frente al almacenamiento, mitigación, cruces, volúmenes y notas. Un archivo CSV contiene una sola tabla.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Drafts the study as a PDF, a Word document or one HTML file: findings, the standard tables and figures, and a worksheet for each intersection, scenario and peak.</source>
   <translation>Redacta el estudio como PDF, documento de Word o un solo archivo HTML: hallazgos, las tablas y figuras habituales, y una memoria de cálculo por intersección, escenario y hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Title</source>
   <translation>Título</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Prepared for</source>
   <translation>Preparado para</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Prepared by</source>
   <translation>Preparado por</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Map layout</source>
   <translation>Composición del mapa</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>A worksheet for each intersection, scenario and peak</source>
   <translation>Una memoria de cálculo por intersección, escenario y hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Sections to leave out, separated by ; ({keys})</source>
   <translation>Secciones que se omiten, separadas por ; ({keys})</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Word template</source>
   <translation>Plantilla de Word</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Paper</source>
   <translation>Papel</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Figures as SVG and PDF</source>
   <translation>Figuras en SVG y PDF</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>The project has no layout {name}.</source>
   <translation>El proyecto no tiene la composición {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>PAPER was not used: the template has its own.</source>
   <translation>No se usó PAPER: la plantilla tiene su propio papel.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Add the report's map layout</source>
   <translation>Añadir la composición del mapa del informe</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/report/report.py" />
   <source>Adds to the project the print layout from which the report draws its maps.</source>
   <translation>Añade al proyecto la composición de impresión con la que el informe dibuja sus mapas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/__init__.py" />
   <source>4. Scenarios and peaks</source>
   <translation>4. Escenarios y horas pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/__init__.py" />
   <source>growth,future,peak</source>
   <translation>crecimiento,futuro,hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Add peak</source>
   <translation>Agregar hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Adds a peak, such as PM, with the timing of the one on the map and no traffic yet. In a study with no peaks, the first name goes to the volumes that it already has.</source>
   <translation>Agrega una hora pico, como PM, con los tiempos de la del mapa y aún sin tránsito. En un estudio sin horas pico, el primer nombre se da a los volúmenes que ya tiene.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Show peak on the map</source>
   <translation>Mostrar una hora pico en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Puts a peak's traffic, timing and results into the study's layers.</source>
   <translation>Pone el tránsito, los tiempos y los resultados de una hora pico en las capas del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Rename peak</source>
   <translation>Renombrar hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Gives a peak another name. Its traffic, trips and timing stay, and a land use that has no rate of the new name keeps the one that it had.</source>
   <translation>Da otro nombre a una hora pico. Conserva su tránsito, sus viajes y su programación, y un uso de suelo sin tasa con el nuevo nombre mantiene la que tenía.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>The name that the peak is to have, of up to 20 characters.</source>
   <translation>El nombre que tendrá la hora pico, de hasta 20 caracteres.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Delete peak</source>
   <translation>Eliminar hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Deletes a peak's traffic, trips and timing from the base and every scenario.</source>
   <translation>Elimina el tránsito, los viajes y los tiempos de una hora pico de la base y de todos los escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Fill peaks from counts</source>
   <translation>Llenar las horas pico con los aforos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/peaks.py" />
   <source>Gives the study a peak for each peak hour in its counts (AM, MD and PM), with the counted traffic.</source>
   <translation>Da al estudio una hora pico por cada una de sus aforos (AM, MD y PM), con el tránsito aforado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Add scenario</source>
   <translation>Añadir escenario</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Adds a scenario to a study: its parent with counted volumes, growth, project trips and changes. The table of trips has int_id and a column for each movement, and may have rate or factor for an intersection's own growth. The table of changes has int_id and input fields.</source>
   <translation>Añade un escenario a un estudio: su padre con volúmenes aforados, crecimiento, viajes del proyecto y cambios. La tabla de viajes tiene int_id y una columna por movimiento, y puede tener rate o factor para el crecimiento propio de una intersección. La tabla de cambios tiene int_id y campos de entrada.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Parent</source>
   <translation>Padre</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Volumes from the counted peak hour</source>
   <translation>Volúmenes de la hora pico aforada</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Project trips</source>
   <translation>Viajes del proyecto</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Changed inputs</source>
   <translation>Datos cambiados</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Impacts against</source>
   <translation>Impactos frente a</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Trips, volumes and timing were given to the peak {name}.</source>
   <translation>Los viajes, volúmenes y tiempos se dieron a la hora pico {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Change scenario</source>
   <translation>Cambiar escenario</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Takes the parameters of Add scenario. What is left empty stays as it is. The base takes only a new name.</source>
   <translation>Toma los parámetros de Añadir escenario. Lo que se deja vacío queda como está. La base solo admite un nombre nuevo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Add the trips to those it has</source>
   <translation>Sumar los viajes a los que ya tiene</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>The base is the intersection layer itself. Edit that.</source>
   <translation>La base es la propia capa de intersecciones. Edite esa capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Delete scenario</source>
   <translation>Eliminar escenario</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Deletes a scenario that has no children.</source>
   <translation>Elimina un escenario que no tiene hijos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Show scenario on the map</source>
   <translation>Mostrar escenario en el mapa</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Adds a scenario's layer to the project, and hides the other scenarios.</source>
   <translation>Añade al proyecto la capa de un escenario, y oculta los demás escenarios.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Add scenarios from counts</source>
   <translation>Añadir escenarios desde aforos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/scenarios/scenarios.py" />
   <source>Adds a scenario for each peak hour in the study's counts: AM, midday and PM.</source>
   <translation>Añade un escenario por cada hora pico de los aforos del estudio: mañana, mediodía y tarde.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/__init__.py" />
   <source>1. Study</source>
   <translation>1. Estudio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/__init__.py" />
   <source>settings,profile,agency,fields</source>
   <translation>configuración,perfil,agencia,campos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/set_field.py" />
   <source>Set a field on many intersections</source>
   <translation>Fijar un campo en muchas intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/set_field.py" />
   <source>Sets one input, such as phf or EB_lanes, and stores the new results. Narrower fields that would override it, such as EBL_phf, are emptied.</source>
   <translation>Fija un dato, como phf o EB_lanes, y guarda los nuevos resultados. Se vacían los campos más específicos que lo anularían, como EBL_phf.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/set_field.py" />
   <source>Field</source>
   <translation>Campo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Change study settings</source>
   <translation>Cambiar ajustes del estudio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Changes some settings and analyzes the intersections again. Give one key = value a line, or separate them with semicolons: method.signal = clv; target = E. An empty value restores the default.</source>
   <translation>Cambia algunos ajustes y vuelve a analizar las intersecciones. Escriba una clave = valor por línea, o sepárelas con punto y coma: method.signal = clv; target = E. Un valor vacío restablece el valor por defecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Settings</source>
   <translation>Ajustes</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Apply agency profile</source>
   <translation>Aplicar perfil de organismo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Replaces a study's settings with those of a profile file or a preset, and analyzes the intersections again. The study keeps its units.</source>
   <translation>Reemplaza los ajustes de un estudio por los de un archivo de perfil o un perfil predefinido, y vuelve a analizar las intersecciones. El estudio conserva sus unidades.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Preset</source>
   <translation>Perfil predefinido</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Choose either a profile file or a preset.</source>
   <translation>Elija un archivo de perfil o un perfil predefinido, no ambos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Save agency profile</source>
   <translation>Guardar perfil de organismo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/settings.py" />
   <source>Writes a study's settings to a text file that other studies can load.</source>
   <translation>Escribe los ajustes de un estudio en un archivo de texto que otros estudios pueden cargar.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Create study</source>
   <translation>Crear estudio</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Makes a study GeoPackage, empty or from a copy of a layer of intersections.</source>
   <translation>Crea un GeoPackage de estudio, vacío o con la copia de una capa de intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Intersections to copy</source>
   <translation>Intersecciones que copiar</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>CRS of an empty study</source>
   <translation>SRC de un estudio vacío</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Adds the fields for control, lanes and volumes that a layer does not have.</source>
   <translation>Añade los campos de control, carriles y volúmenes que le falten a una capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Match my columns</source>
   <translation>Asociar mis columnas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Says which of a layer's own columns hold volumes, lanes and other inputs, without renaming them. Names such as NB_LEFT and Vol_EBT are recognized. The log lists each match.</source>
   <translation>Indica qué columnas de una capa contienen volúmenes, carriles y otros datos, sin cambiarles el nombre. Se reconocen nombres como NB_LEFT y Vol_EBT. El registro lista cada asociación.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Set of volumes, such as AM</source>
   <translation>Juego de volúmenes, como AM</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Further matches, as column=field with ; between them</source>
   <translation>Otras asociaciones, como columna=campo separadas por ;</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/study/study.py" />
   <source>Write each match as column=field: Left_N=NBL.</source>
   <translation>Escriba cada asociación como columna=campo: Left_N=NBL.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/__init__.py" />
   <source>7. Timing and corridors</source>
   <translation>7. Tiempos y corredores</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/__init__.py" />
   <source>signal,cycle,split,offset,coordination</source>
   <translation>semáforo,ciclo,reparto,desfase,coordinación</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>int_id at one end of a corridor (empty: the whole network)</source>
   <translation>int_id de un extremo del corredor (vacío: toda la red)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>int_id at its other end</source>
   <translation>int_id del otro extremo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Writes a line for each direction of each street between linked intersections, with its travel speed, stops and LOS by HCM chapter 18, and optionally the facilities of chapter 16. An intersection whose method is not an HCM method is analyzed by HCM 7.</source>
   <translation>Escribe una línea por cada sentido de cada calle entre intersecciones enlazadas, con su velocidad de viaje, paradas y nivel de servicio según el capítulo 18 del HCM y, si se pide, las vías del capítulo 16. Una intersección cuyo método no es del HCM se analiza con HCM 7.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Segments</source>
   <translation>Segmentos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Facilities</source>
   <translation>Vías</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Copies a layer of linked intersections, giving its signals the offsets with the least delay and stops, or a corridor the widest band. It can also choose a common cycle, splits and the order of left turns. The input is not changed.</source>
   <translation>Copia una capa de intersecciones enlazadas y da a sus semáforos los desfases con la mínima demora y paradas, o a un corredor la banda más ancha. También puede elegir un ciclo común, los repartos y el orden de los giros a la izquierda. La entrada no se modifica.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Objective</source>
   <translation>Objetivo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Signals to leave as they are, by int_id: 12; 14</source>
   <translation>Semáforos que quedan como están, por int_id: 12; 14</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Direction to favor</source>
   <translation>Sentido que se favorece</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Weight of that direction</source>
   <translation>Peso de ese sentido</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Seconds of delay that a stop counts for</source>
   <translation>Segundos de demora a los que equivale una parada</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Shortest common cycle, s (empty: the cycles stay)</source>
   <translation>Ciclo común más corto, s (vacío: los ciclos no cambian)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Longest common cycle, s</source>
   <translation>Ciclo común más largo, s</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Optimize the splits</source>
   <translation>Optimizar los repartos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Let protected left turns lead or lag</source>
   <translation>Permitir adelantar o atrasar los giros a la izquierda protegidos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/corridors.py" />
   <source>Retimed intersections</source>
   <translation>Intersecciones reprogramadas</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Copies a layer of intersections, giving each signal the cycle and splits with the least HCM delay, and its result under them. The input is not changed. A signal whose method has no delay is timed by HCM 7.</source>
   <translation>Copia una capa de intersecciones y da a cada semáforo el ciclo y los repartos de menor demora según el HCM, con su resultado. La entrada no se modifica. Un semáforo cuyo método no tiene demora se programa con el HCM 7.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Only coordinated signals keep theirs</source>
   <translation>Solo los semáforos coordinados conservan el suyo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Every signal keeps its cycle</source>
   <translation>Cada semáforo conserva su ciclo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Every cycle may change</source>
   <translation>Todos los ciclos pueden cambiar</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Highest v/c, to be met even if delay rises</source>
   <translation>v/c máxima, que se cumple aunque suba la demora</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Respect storage</source>
   <translation>Respetar el almacenamiento</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Compute yellow, red and walk</source>
   <translation>Calcular amarillo, rojo y peatones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Let a neighbor's delay rise if the total falls</source>
   <translation>Permitir que suba la demora de un vecino si baja la total</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>New splits change the platoons that reach the linked signals.</source>
   <translation>Los nuevos repartos cambian los pelotones que llegan a los semáforos enlazados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/optimize_timing.py" />
   <source>Signals retimed: {count}. Mean saving: {gain} s/veh.</source>
   <translation>Semáforos reprogramados: {count}. Ahorro medio: {gain} s/veh.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/timing_sheets.py" />
   <source>Timing sheets</source>
   <translation>Hojas de tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/timing_sheets.py" />
   <source>Writes a page to print for each signal: its timing in every peak, and its computed yellow, all-red and pedestrian times.</source>
   <translation>Escribe una página para imprimir por cada semáforo: sus tiempos en cada hora pico, y sus tiempos calculados de amarillo, todo rojo y peatones.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/algorithms/timing/timing_sheets.py" />
   <source>None of these intersections is a signal.</source>
   <translation>Ninguna de estas intersecciones es un semáforo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/base.py" />
   <source>traffic</source>
   <translation>tránsito</translation>
  </message>
  <message>
   <location filename="../plugin/processing/count_options.py" />
   <source>Seasonal factor</source>
   <translation>Factor estacional</translation>
  </message>
  <message>
   <location filename="../plugin/processing/count_options.py" />
   <source>One hour for all intersections</source>
   <translation>Una misma hora para todas las intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/count_options.py" />
   <source>Corrections</source>
   <translation>Correcciones</translation>
  </message>
  <message>
   <location filename="../plugin/processing/example_model.py" />
   <source>Whole study, from counts to report</source>
   <translation>Estudio completo, de los aforos al informe</translation>
  </message>
  <message>
   <location filename="../plugin/processing/example_model.py" />
   <source>Links the intersections, attaches a folder of counts, adds the future scenarios and a development, checks the study and writes the report. To make it your own, open this file in the Model Designer and save a copy: {file}</source>
   <translation>Enlaza las intersecciones, adjunta una carpeta de aforos, añade los escenarios futuros y un desarrollo, revisa el estudio y escribe el informe. Para adaptarlo, abra este archivo en el Diseñador de modelos y guarde una copia: {file}</translation>
  </message>
  <message>
   <location filename="../plugin/processing/example_model.py" />
   <source>Example model</source>
   <translation>Modelo de ejemplo</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/__init__.py" />
   <source>Keys for scripts: {keys}.</source>
   <translation>Claves para scripts: {keys}.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A copy of the intersections, with their results in the ic_* fields.</source>
   <translation>Una copia de las intersecciones, con sus resultados en los campos ic_*.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A table of the lane groups, with their flow, capacity, v/c, delay, LOS and queue.</source>
   <translation>Una tabla de los grupos de carriles, con su flujo, capacidad, v/c, demora, NS y cola.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A point for each intersection, scenario and peak. The map shows the worst letter on top.</source>
   <translation>Un punto por intersección, escenario y hora pico. El mapa muestra encima la peor letra.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>The scenario from which the change is measured, such as No-Build.</source>
   <translation>El escenario desde el que se mide el cambio, como el de sin proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>The scenario whose impact is judged, such as Build.</source>
   <translation>El escenario cuyo impacto se juzga, como el de con proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A point for each intersection and peak, with both results, their difference and the verdict.</source>
   <translation>Un punto por intersección y hora pico, con ambos resultados, su diferencia y el veredicto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A row for each intersection under each method and each control.</source>
   <translation>Una fila por intersección con cada método y cada control.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>The peak around which the stored count is analyzed.</source>
   <translation>La hora pico en torno a la cual se analiza el aforo guardado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>The hours to cover. Let them begin before a queue forms and end after it clears.</source>
   <translation>Las horas que se cubren. Conviene que empiecen antes de formarse la cola y terminen después de disiparse.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A row for each intersection and period, with its flow, delay, LOS and the queue that is left.</source>
   <translation>Una fila por intersección y período, con su flujo, demora, NS y la cola que queda.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>With a yearly growth rate, the output also has the first year that is worse than the target.</source>
   <translation>Con una tasa de crecimiento anual, la salida también tiene el primer año peor que el objetivo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>By default it is this year, plus the scenario's years of growth.</source>
   <translation>De forma predeterminada es este año, más los años de crecimiento del escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>A copy of the intersections, with their results, ic_growth and ic_year.</source>
   <translation>Una copia de las intersecciones, con sus resultados, ic_growth e ic_year.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/analysis.py" />
   <source>What the map shows of each intersection.</source>
   <translation>Lo que muestra el mapa de cada intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>A turning-movement count in CSV, TSV, XLS, XLSX or PDF.</source>
   <translation>Un aforo de giros en CSV, TSV, XLS, XLSX o PDF.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>The hours within which this peak hour must lie, from one time to another.</source>
   <translation>Las horas entre las que debe quedar esta hora pico, de una hora a otra.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>It multiplies the motor vehicles, as for the season. The stored counts stay as they were counted.</source>
   <translation>Multiplica los vehículos motorizados, por ejemplo por la temporada. Los aforos guardados quedan como se contaron.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Takes the hour with the most vehicles over all the intersections, in place of each one's own peak hour.</source>
   <translation>Toma la hora con más vehículos en el conjunto de las intersecciones, en lugar de la hora pico de cada una.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Whether a date such as 3/4/2025 is in March or in April.</source>
   <translation>Si una fecha como 3/4/2025 es de marzo o de abril.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Whether a row's time is that at which its interval starts or ends.</source>
   <translation>Si la hora de una fila es la del inicio o la del fin de su intervalo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Whether a heading such as North means the north leg or northbound traffic.</source>
   <translation>Si un encabezado como North se refiere al ramal norte o al tránsito hacia el norte.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Whether an empty cell means that no vehicle came, or that nothing was counted.</source>
   <translation>Si una celda vacía significa que no pasó ningún vehículo o que no se contó.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Which headings to believe where a workbook's sheets kept the wrong ones of a template.</source>
   <translation>Qué encabezados valen cuando las hojas de un libro conservaron los equivocados de una plantilla.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>What a column or a label holds, such as B=NBL; C:E=SB; Bank 1=trucks; Totals=ignore.</source>
   <translation>Lo que contiene una columna o un rótulo, como B=NBL; C:E=SB; Bank 1=trucks; Totals=ignore.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>A folder of turning-movement counts. All the count files in it are read.</source>
   <translation>Una carpeta de aforos de giros. Se leen todos los archivos de aforo que contiene.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>The peak hour whose volumes the intersections get. The study keeps the whole count in any case.</source>
   <translation>La hora pico cuyos volúmenes reciben las intersecciones. El estudio conserva el aforo completo en cualquier caso.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Puts the count on this intersection. If it is empty, counts are matched by id, position or street names.</source>
   <translation>Pone el aforo en esta intersección. Si está vacío, los aforos se asignan por id, posición o nombres de calles.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Turns the count's legs, where its north is not that of the map.</source>
   <translation>Gira los ramales del aforo, cuando su norte no es el del mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>A count that has coordinates and matches no intersection gets a new one, which then needs its lanes.</source>
   <translation>Un aforo con coordenadas que no coincide con ninguna intersección recibe una nueva, a la que luego le faltan los carriles.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Otherwise new counts join the earlier ones, and replace them only where their times overlap.</source>
   <translation>De lo contrario, los aforos nuevos se suman a los anteriores y solo los reemplazan donde coinciden sus horas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Applies these choices and corrections to every later file that has the same headings.</source>
   <translation>Aplica estas opciones y correcciones a todo archivo posterior que tenga los mismos encabezados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>Writes one row for the average of the days, in place of a row for each day.</source>
   <translation>Escribe una fila con el promedio de los días, en lugar de una fila por día.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>A row for each site, date and period, with its volumes, PHF and heavy vehicles.</source>
   <translation>Una fila por sitio, fecha y período, con sus volúmenes, FHP y vehículos pesados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>The peak hour of the stored counts whose volumes the intersections get.</source>
   <translation>La hora pico de los aforos guardados cuyos volúmenes reciben las intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>How much the traffic that leaves an intersection may differ from what arrives at the next.</source>
   <translation>Cuánto puede diferir el tránsito que sale de una intersección del que llega a la siguiente.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>A row for each finding, with its intersection and a sentence that explains it.</source>
   <translation>Una fila por hallazgo, con su intersección y una frase que lo explica.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/counts.py" />
   <source>The intersection whose stored counts are removed.</source>
   <translation>La intersección cuyos aforos guardados se eliminan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The year of the existing volumes, from which growth is reckoned.</source>
   <translation>El año de los volúmenes existentes, desde el que se calcula el crecimiento.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The year of the No-Build and Build scenarios.</source>
   <translation>El año de los escenarios sin proyecto y con proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The percent by which background traffic grows each year.</source>
   <translation>El porcentaje en que crece cada año el tránsito sin proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>If the study has neither peaks nor counts, the peak that takes the volumes that it has now.</source>
   <translation>Si el estudio no tiene horas pico ni aforos, la hora pico que recibe los volúmenes que tiene ahora.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A name for the new development, such as Canal Wharf.</source>
   <translation>Un nombre para el nuevo desarrollo, como Canal Wharf.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The name of one of the study's developments.</source>
   <translation>El nombre de uno de los desarrollos del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The legs by which the site joins the streets. 2:SB is the north leg of intersection 2, on which southbound traffic arrives.</source>
   <translation>Los ramales por los que el sitio se une a las calles. 2:SB es el ramal norte de la intersección 2, por el que llega el tránsito hacia el sur.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The legs by which trips enter and leave the study area. Their shares add up to 100; 1:EB=60/50 gives 60 % in and 50 % out.</source>
   <translation>Los ramales por los que los viajes entran y salen del área de estudio. Sus porcentajes suman 100; 1:EB=60/50 da 60 % de entrada y 50 % de salida.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Each path lists its movements in order, and the percent of its gate's trips that take it.</source>
   <translation>Cada ruta enumera sus movimientos en orden y el porcentaje de los viajes de su puerta que la toman.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The movements from which pass-by drivers come, each with its percent.</source>
   <translation>Los movimientos de los que provienen los conductores de paso, cada uno con su porcentaje.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The movements from which diverted drivers come, each with its percent. Diverted trips need them.</source>
   <translation>Los movimientos de los que provienen los conductores desviados, cada uno con su porcentaje. Los viajes desviados los necesitan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The project is the development whose impact is studied. Approved projects are background traffic.</source>
   <translation>El proyecto es el desarrollo cuyo impacto se estudia. Los proyectos aprobados son tránsito sin proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>It adds its trips in these scenarios, and in those under them.</source>
   <translation>Agrega sus viajes en estos escenarios y en los que dependen de ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>It adds no trips in these scenarios, or in those under them.</source>
   <translation>No agrega viajes en estos escenarios ni en los que dependen de ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Where the site is drawn on the map and in the report's figures.</source>
   <translation>Dónde se dibuja el sitio en el mapa y en las figuras del informe.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Sets the shares in proportion to the traffic at the gates, or at all gates if none is named.</source>
   <translation>Fija los porcentajes en proporción al tránsito de las puertas, o de todas las puertas si no se nombra ninguna.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The walking distance between the site's land uses, in feet or meters. A longer one lowers internal capture.</source>
   <translation>La distancia a pie entre los usos del suelo del sitio, en pies o metros. Una mayor reduce la captura interna.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The most trips that may stay inside the site. 0 turns internal capture off.</source>
   <translation>El máximo de viajes que pueden quedarse dentro del sitio. 0 desactiva la captura interna.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>How the trips between each pair of land uses become whole numbers.</source>
   <translation>Cómo se convierten en números enteros los viajes entre cada par de usos del suelo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>There is a warning if the pass-by trips, in plus out, exceed this share. It is usually 10 %.</source>
   <translation>Hay una advertencia si los viajes de paso, de entrada más salida, superan este porcentaje. Suele ser 10 %.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The period of the trip rates, such as PM, for a study that has no peaks.</source>
   <translation>El período de las tasas de viajes, como PM, para un estudio que no tiene horas pico.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The name of the land use, such as Office.</source>
   <translation>El nombre del uso del suelo, como Office.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A use that is on the site today and goes. The development is credited with its trips.</source>
   <translation>Un uso que hoy está en el sitio y desaparece. Sus viajes se descuentan al desarrollo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>In the unit of its rates, such as dwellings or thousands of square feet.</source>
   <translation>En la unidad de sus tasas, como viviendas o miles de pies cuadrados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A spreadsheet of trip rates. Without it, the rates come from your firm's library or the starter one.</source>
   <translation>Una hoja de cálculo de tasas de viajes. Sin ella, las tasas provienen de la biblioteca de su empresa o de la inicial.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The peak, such as AM, to which the rate and the shares in, pass-by and diverted apply.</source>
   <translation>La hora pico, como AM, a la que se aplican la tasa y los porcentajes de entrada, de paso y desviados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A rate (0.51), a line (T = 0.43 X + 20.5), a curve, a share (8% of daily) or a number (120 trips).</source>
   <translation>Una tasa (0.51), una recta (T = 0.43 X + 20.5), una curva, un porcentaje (8% of daily) o un número (120 trips).</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The share of the trips that enter the site. The rest leave it.</source>
   <translation>El porcentaje de los viajes que entran al sitio. El resto sale.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The share of the driveway trips that are made by drivers who already pass the site.</source>
   <translation>El porcentaje de los viajes del predio que hacen conductores que ya pasan frente al sitio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The share of the driveway trips that are made by drivers who leave a nearby street for the site.</source>
   <translation>El porcentaje de los viajes del predio que hacen conductores que se desvían de una calle cercana hacia el sitio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>It decides how many trips stay inside a site of mixed uses, by NCHRP Report 684.</source>
   <translation>Decide cuántos viajes se quedan dentro de un sitio de usos mixtos, según el informe NCHRP 684.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>What the size is measured in, as the report prints it: 1,000 sq ft.</source>
   <translation>En qué se mide el tamaño, tal como lo imprime el informe: 1,000 sq ft.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Where the rates come from. The report cites it.</source>
   <translation>De dónde provienen las tasas. El informe lo cita.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The share of the trips that go by transit, by bicycle or on foot, and add no vehicles.</source>
   <translation>El porcentaje de los viajes que se hacen en transporte público, en bicicleta o a pie, y no agregan vehículos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>It turns vehicle trips into person trips, for internal capture.</source>
   <translation>Convierte los viajes de vehículos en viajes de personas, para la captura interna.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The scenario in which the driveway is built. Those under it have it too.</source>
   <translation>El escenario en el que se construye el acceso al predio. Los que dependen de él también lo tienen.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A point on or beside the street, where the driveway meets it.</source>
   <translation>Un punto en la calle o junto a ella, donde se le une el acceso al predio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Three-quarter access has no left turn out. Right-in, right-out has no left turns at all.</source>
   <translation>Un acceso de tres cuartos no tiene giro a la izquierda de salida. Uno de entrada y salida por la derecha no tiene giros a la izquierda.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The development that gets the driveway as an access.</source>
   <translation>El desarrollo que recibe este acceso al predio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The driveway to delete, by its id in the scenario's layer.</source>
   <translation>El acceso al predio que se elimina, por su id en la capa del escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>New vehicles that enter the site in the hour, without pass-by and diverted drivers.</source>
   <translation>Vehículos nuevos que entran al sitio en la hora, sin los conductores de paso ni los desviados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>New vehicles that leave the site in the hour, without pass-by and diverted drivers.</source>
   <translation>Vehículos nuevos que salen del sitio en la hora, sin los conductores de paso ni los desviados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Drivers in the hour who stop on their way past the site. Each makes one trip in and one out.</source>
   <translation>Conductores en la hora que se detienen al pasar frente al sitio. Cada uno hace un viaje de entrada y uno de salida.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>Drivers in the hour who leave a nearby street for the site. Each makes one trip in and one out.</source>
   <translation>Conductores en la hora que se desvían de una calle cercana hacia el sitio. Cada uno hace un viaje de entrada y uno de salida.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A table of int_id, movement and trips, which Add scenario takes as its trips.</source>
   <translation>Una tabla de int_id, movement y trips, que Añadir escenario toma como sus viajes.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A table of int_id, leg, in and out, in vehicles per hour. It may also have base_in and base_out.</source>
   <translation>Una tabla de int_id, leg, in y out, en vehículos por hora. También puede tener base_in y base_out.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>How a forecast is corrected for the gap between the model's base year and the count.</source>
   <translation>Cómo se corrige un pronóstico por la diferencia entre el año base del modelo y el aforo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>A table of int_id and the future volume of each movement.</source>
   <translation>Una tabla de int_id y el volumen futuro de cada movimiento.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>The scenario whose volumes and open developments are written.</source>
   <translation>El escenario cuyos volúmenes y desarrollos abiertos se escriben.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>An XLSX workbook, with a sheet for each table.</source>
   <translation>Un libro XLSX, con una hoja por tabla.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/developments.py" />
   <source>An XLSX or CSV file with a row for each land use and period.</source>
   <translation>Un archivo XLSX o CSV con una fila por uso del suelo y período.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>Legs that cannot be widened, and kinds of measure that are not to be proposed: EB; roundabout.</source>
   <translation>Ramales que no se pueden ensanchar y tipos de medida que no deben proponerse: EB; roundabout.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>Retiming, and the work that a measure calls for, do not count toward this number.</source>
   <translation>El ajuste de tiempos y las obras que exige una medida no cuentan para este número.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The number of proposals for each intersection, from the least costly.</source>
   <translation>El número de propuestas por intersección, empezando por la menos costosa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A name for a new scenario that takes each intersection's first proposal. If it is empty, the study is not changed.</source>
   <translation>Un nombre para un nuevo escenario que recibe la primera propuesta de cada intersección. Si está vacío, el estudio no cambia.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The weight of one measure of this kind. Weights only order the proposals, and are not prices.</source>
   <translation>El peso de una medida de este tipo. Los pesos solo ordenan las propuestas y no son precios.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A row for each proposal and peak, with its measures, cautions and results.</source>
   <translation>Una fila por propuesta y hora pico, con sus medidas, precauciones y resultados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The major street's speed, in the study's units. If it is empty, the intersection's own speeds are used.</source>
   <translation>La velocidad de la calle principal, en las unidades del estudio. Si está vacía, se usan las velocidades de la intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The 11th edition tests each minor approach against its own lanes, and has other criteria for a stop.</source>
   <translation>La 11.ª edición prueba cada acceso secundario con sus propios carriles y tiene otros criterios para el pare.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The counted day to test. If it is empty, the counted weekdays are averaged.</source>
   <translation>El día aforado que se prueba. Si está vacío, se promedian los días laborables aforados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>It multiplies the counted traffic, as for the season, and not the project's trips.</source>
   <translation>Multiplica el tránsito aforado, por ejemplo por la temporada, y no los viajes del proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The signal warrants then use their 70 % limits.</source>
   <translation>Los criterios de semáforo usan entonces sus límites del 70 %.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The lanes that count on each approach of that street. If it is empty, all count, turn lanes too.</source>
   <translation>Los carriles que cuentan en cada acceso de esa calle. Si está vacío, cuentan todos, también los de giro.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The share of the minor street's right turns that count toward a signal.</source>
   <translation>El porcentaje de los giros a la derecha de la calle secundaria que cuentan para un semáforo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The measured total delay on a stopped approach in the peak hour, for Warrant 3. If it is empty, it is estimated.</source>
   <translation>La demora total medida en un acceso con pare en la hora pico, para el criterio 3. Si está vacía, se estima.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The measured average delay in the highest hour, for the multi-way stop. If it is empty, it is estimated.</source>
   <translation>La demora media medida en la hora de mayor volumen, para el pare en todos los accesos. Si está vacía, se estima.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>Crashes in 12 months that a multi-way stop could correct. If it is empty, the crash criteria are left out.</source>
   <translation>Siniestros en 12 meses que un pare en todos los accesos podría corregir. Si está vacío, se omiten los criterios de siniestros.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A row for each intersection, which says whether each warrant is met.</source>
   <translation>Una fila por intersección, que dice si se cumple cada criterio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A table of each hour's volumes, its limits and the tests that it counts for.</source>
   <translation>Una tabla con los volúmenes de cada hora, sus límites y las pruebas para las que cuenta.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A row for each turn and peak, with its finding and the storage that it needs.</source>
   <translation>Una fila por giro y hora pico, con su resultado y el almacenamiento que necesita.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>The traffic of which the project's trips are taken as a share.</source>
   <translation>El tránsito respecto del cual se calcula la proporción de los viajes del proyecto.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/mitigation.py" />
   <source>A row for each intersection and peak, with its traffic and the project's shares in percent.</source>
   <translation>Una fila por intersección y hora pico, con su tránsito y las proporciones del proyecto en porcentaje.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Where the new intersection lies on the map.</source>
   <translation>Dónde queda la nueva intersección en el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The control and lanes with which the intersection starts.</source>
   <translation>El control y los carriles con los que empieza la intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The intersection's name, such as Mill Ave &amp; Orchard St.</source>
   <translation>El nombre de la intersección, como Mill Ave &amp; Orchard St.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Takes only the intersections along the roads that are selected.</source>
   <translation>Toma solo las intersecciones a lo largo de las vías seleccionadas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A rectangle. Only the intersections inside it are taken.</source>
   <translation>Un rectángulo. Solo se toman las intersecciones que están dentro.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Takes only the intersection that is nearest to this point, within 40 m.</source>
   <translation>Toma solo la intersección más cercana a este punto, a menos de 40 m.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Main roads are those of class tertiary, collector or higher.</source>
   <translation>Las vías principales son las de clase terciaria, colectora o superior.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>OpenStreetMap's points of signals, stop signs and yield signs. Without them, the control is a guess.</source>
   <translation>Los puntos de OpenStreetMap de semáforos y señales de pare y de ceda el paso. Sin ellos, el control es una suposición.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>OpenStreetMap's turn restrictions. No lane is given a forbidden turn.</source>
   <translation>Las restricciones de giro de OpenStreetMap. Ningún carril recibe un giro prohibido.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Driveways and alleys then make intersections and legs, as streets do.</source>
   <translation>Los accesos privados y callejones forman entonces intersecciones y ramales, igual que las calles.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The roadways of a divided road make one intersection if they are no farther apart than this. It is usually 45 m.</source>
   <translation>Las calzadas de una vía dividida forman una sola intersección si no están más separadas que esto. Suele ser 45 m.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Side streets on opposite sides make one intersection if they are no farther apart than this. It is usually 25 m.</source>
   <translation>Las calles laterales de lados opuestos forman una sola intersección si no están más separadas que esto. Suele ser 25 m.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the street's name.</source>
   <translation>El campo que contiene el nombre de la calle.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds an OpenStreetMap class, or freeway, arterial, collector, ramp or driveway.</source>
   <translation>El campo que contiene una clase de OpenStreetMap, o freeway, arterial, collector, ramp o driveway.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds yes, 1 or FT for one-way as drawn, and -1 or TF for the other way.</source>
   <translation>El campo que contiene yes, 1 o FT para un solo sentido según el trazo, y -1 o TF para el sentido contrario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A field of yes or no. Such a road makes no intersection with those that it crosses.</source>
   <translation>Un campo de sí o no. Una vía así no forma intersección con las que cruza.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the road's level as a number. Roads that cross at different levels do not meet.</source>
   <translation>El campo que contiene el nivel de la vía como número. Las vías que se cruzan a distinto nivel no se encuentran.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds roundabout, circular or spui for the lines that form one.</source>
   <translation>El campo que contiene roundabout, circular o spui en las líneas que forman una.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the number of lanes in both directions together.</source>
   <translation>El campo que contiene el número de carriles de ambos sentidos juntos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the number of lanes in the direction in which the line is drawn.</source>
   <translation>El campo que contiene el número de carriles en el sentido en que se trazó la línea.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the number of lanes against the direction in which the line is drawn.</source>
   <translation>El campo que contiene el número de carriles en sentido contrario al trazo de la línea.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds a one-way road's lane arrows, as OpenStreetMap writes them or as L T TR.</source>
   <translation>El campo que contiene las flechas de carril de una vía de un solo sentido, como las escribe OpenStreetMap o como L T TR.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the lane arrows in the direction in which the line is drawn.</source>
   <translation>El campo que contiene las flechas de carril en el sentido en que se trazó la línea.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the lane arrows against the direction in which the line is drawn.</source>
   <translation>El campo que contiene las flechas de carril en sentido contrario al trazo de la línea.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The field that holds the speed limit, such as 35 mph.</source>
   <translation>El campo que contiene el límite de velocidad, como 35 mph.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Road lines in any CRS, such as OpenStreetMap's. They need not be split where they cross.</source>
   <translation>Líneas de vías en cualquier SRC, como las de OpenStreetMap. No necesitan estar divididas donde se cruzan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The side of the road on which traffic drives.</source>
   <translation>El lado de la vía por el que se circula.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A point for each intersection, with its legs, street names and lanes, and no volumes yet.</source>
   <translation>Un punto por intersección, con sus ramales, nombres de calles y carriles, y todavía sin volúmenes.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Reads the guessed lanes and controls from the roads again. Values that you changed or confirmed stay.</source>
   <translation>Vuelve a leer de las vías los carriles y controles supuestos. Los valores que usted cambió o confirmó se conservan.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Otherwise an intersection that you deleted after an earlier run stays out.</source>
   <translation>De lo contrario, una intersección que usted eliminó tras una ejecución anterior queda fuera.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A Synchro model, saved as a combined UTDF file (CSV).</source>
   <translation>Un modelo de Synchro, guardado como archivo UTDF combinado (CSV).</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The projected CRS in which the model was drawn. With no CRS and no known node, the model matches no basemap.</source>
   <translation>El SRC proyectado en el que se dibujó el modelo. Sin SRC ni nodo conocido, el modelo no coincide con ningún mapa base.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The number of a node whose true position you know. The model is moved there.</source>
   <translation>El número de un nodo cuya posición real conoce. El modelo se traslada allí.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The number of a second such node, far from the first. It sets the model's rotation and scale.</source>
   <translation>El número de un segundo nodo así, lejos del primero. Fija la rotación y la escala del modelo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Where that node truly lies on the map.</source>
   <translation>Dónde queda realmente ese nodo en el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A point for each intersection, with its lanes, volumes and timing.</source>
   <translation>Un punto por intersección, con sus carriles, volúmenes y tiempos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The model's streets as lines, for the map.</source>
   <translation>Las calles del modelo como líneas, para el mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A GeoPackage of the whole model. You need a study for counts, scenarios and developments.</source>
   <translation>Un GeoPackage de todo el modelo. Necesita un estudio para los aforos, escenarios y desarrollos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The peak that takes the file's traffic and timing. It is added if the study lacks it.</source>
   <translation>La hora pico que recibe el tránsito y los tiempos del archivo. Se agrega si el estudio no la tiene.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The scenario that takes all that differs in the file. It is added if the study lacks it.</source>
   <translation>El escenario que recibe todo lo que difiere en el archivo. Se agrega si el estudio no lo tiene.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>If the study has no peaks yet, the name for the volumes that it already has, such as AM.</source>
   <translation>Si el estudio aún no tiene horas pico, el nombre para los volúmenes que ya tiene, como AM.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Road lines for the links to follow. Without them, legs that face each other are joined.</source>
   <translation>Líneas de vías que seguirán los tramos. Sin ellas, se unen los ramales que quedan frente a frente.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Intersections farther apart than this are not linked. It is in the study's units.</source>
   <translation>Las intersecciones más separadas que esto no se enlazan. Va en las unidades del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Finds every link anew. Otherwise only the legs with no link get one.</source>
   <translation>Busca todos los tramos de nuevo. De lo contrario, solo reciben uno los ramales que no lo tienen.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A copy of the intersections, with each leg's neighbor and length.</source>
   <translation>Una copia de las intersecciones, con la vecina y la longitud de cada ramal.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>What the lines show when the layer is loaded.</source>
   <translation>Lo que muestran las líneas al cargar la capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A line for each approach, with its volumes, imbalance and queue.</source>
   <translation>Una línea por acceso, con sus volúmenes, desequilibrio y cola.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The links to balance, each named by the intersection and the approach at which it ends.</source>
   <translation>Los tramos que se equilibran, cada uno nombrado por la intersección y el acceso en que termina.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>Volumes that must not change: a whole intersection (1), an approach (3:EB) or a movement (4:NBL).</source>
   <translation>Volúmenes que no deben cambiar: una intersección completa (1), un acceso (3:EB) o un movimiento (4:NBL).</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A copy of the intersections, with the balanced volumes.</source>
   <translation>Una copia de las intersecciones, con los volúmenes equilibrados.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>A row for each movement that changed, with its volume before and after.</source>
   <translation>Una fila por cada movimiento que cambió, con su volumen antes y después.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/network.py" />
   <source>The intersections to keep, such as 3; 4; 7.</source>
   <translation>Las intersecciones que se conservan, como 3; 4; 7.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>Also lists the items that were accepted, each with its remark.</source>
   <translation>También enumera los puntos aceptados, cada uno con su comentario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A row for each item, with its intersection and a sentence that explains it.</source>
   <translation>Una fila por punto, con su intersección y una frase que lo explica.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>It is printed on the cover. If it is empty, the study's own is used.</source>
   <translation>Se imprime en la portada. Si está vacío, se usa el del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A print layout of the project from which the maps are drawn. Without one, they frame the intersections.</source>
   <translation>Una composición de impresión del proyecto a partir de la cual se dibujan los mapas. Sin ella, encuadran las intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>Ends the appendix with a page of calculations for each result.</source>
   <translation>Termina el apéndice con una página de cálculos por cada resultado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>Prints every line of the calculations and the parameters used. The report becomes much longer.</source>
   <translation>Imprime todas las líneas de los cálculos y los parámetros usados. El informe se alarga mucho.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>The keys of the sections that the report does without, such as warrants; counts.</source>
   <translation>Las claves de las secciones de las que prescinde el informe, como warrants; counts.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A .docx or .dotx of your firm. A Word report takes its styles, paper, headers and footers.</source>
   <translation>Un .docx o .dotx de su empresa. Un informe de Word toma sus estilos, papel, encabezados y pies de página.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>The size of the pages. A Word template has its own.</source>
   <translation>El tamaño de las páginas. Una plantilla de Word tiene el suyo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>The extension chooses the format: .docx for Word, .pdf or .html.</source>
   <translation>La extensión elige el formato: .docx para Word, .pdf o .html.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A folder that gets each figure as a file of its own.</source>
   <translation>Una carpeta que recibe cada figura como un archivo aparte.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>An XLSX workbook, or a CSV file, which holds one table.</source>
   <translation>Un libro XLSX, o un archivo CSV, que contiene una sola tabla.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>The table to write. All of them need an XLSX workbook.</source>
   <translation>La tabla que se escribe. Para todas hace falta un libro XLSX.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>What the plugin does not read of this file is carried over into the new one.</source>
   <translation>Lo que el complemento no lee de este archivo se traslada al nuevo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A combined UTDF file, for Synchro to read.</source>
   <translation>Un archivo UTDF combinado, para que lo lea Synchro.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/report.py" />
   <source>A folder for the simulation's network, signal plans and traffic.</source>
   <translation>Una carpeta para la red, los planes semafóricos y el tránsito de la simulación.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>A name for the new peak, such as PM or Saturday.</source>
   <translation>Un nombre para la nueva hora pico, como PM o Sábado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The name of one of the study's peaks, such as AM.</source>
   <translation>El nombre de una hora pico del estudio, como AM.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>A name for the new scenario, such as No-Build 2030.</source>
   <translation>Un nombre para el nuevo escenario, como Sin proyecto 2030.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The name of one of the study's scenarios, in any letter case.</source>
   <translation>El nombre de uno de los escenarios del estudio, en mayúsculas o minúsculas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>Takes the volumes from this peak hour of the study's counts, in place of the parent's.</source>
   <translation>Toma los volúmenes de esta hora pico de los aforos del estudio, en lugar de los del escenario padre.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The percent by which the parent's volumes grow each year. Give the years too.</source>
   <translation>El porcentaje en que crecen cada año los volúmenes del escenario padre. Indique también los años.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The number of years over which the rate applies.</source>
   <translation>El número de años durante los que se aplica la tasa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>It multiplies the parent's volumes, besides any yearly growth: 1.1 adds 10 %.</source>
   <translation>Multiplica los volúmenes del escenario padre, además del crecimiento anual: 1.1 agrega 10 %.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>A table of int_id and a column for each movement, or of int_id, movement and trips.</source>
   <translation>Una tabla con int_id y una columna por movimiento, o con int_id, movement y trips.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>A table of int_id and input fields. An empty cell changes nothing.</source>
   <translation>Una tabla con int_id y campos de entrada. Una celda vacía no cambia nada.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The scenario against which the impacts of this one are judged.</source>
   <translation>El escenario contra el que se juzgan los impactos de este.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>The peak that gets the trips, volumes and timing of the tables.</source>
   <translation>La hora pico que recibe los viajes, volúmenes y tiempos de las tablas.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/scenarios.py" />
   <source>Otherwise the table replaces the trips that the scenario has.</source>
   <translation>De lo contrario, la tabla reemplaza los viajes que tiene el escenario.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>A study, or any layer or table with fields such as EBT and EB_lanes.</source>
   <translation>Un estudio, o cualquier capa o tabla con campos como EBT y EB_lanes.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The method by which the intersections are analyzed.</source>
   <translation>El método con el que se analizan las intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Polygons. Only the intersections inside them are taken.</source>
   <translation>Polígonos. Solo se toman las intersecciones que están dentro.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Takes only the features that are selected in the layer.</source>
   <translation>Toma solo los objetos seleccionados en la capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The name of one of the study's scenarios. By default it is the one that the layer shows.</source>
   <translation>El nombre de uno de los escenarios del estudio. De forma predeterminada es el que muestra la capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Names of the study's scenarios, in any letter case. The base is Base.</source>
   <translation>Nombres de escenarios del estudio, en mayúsculas o minúsculas. La base es Base.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Names of the study's peaks, such as AM; PM.</source>
   <translation>Nombres de horas pico del estudio, como AM; PM.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The scenario from which this one inherits. By default it is the base.</source>
   <translation>El escenario del que hereda este. De forma predeterminada es la base.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>A file of an agency's settings, as Save agency profile writes it.</source>
   <translation>Un archivo con la configuración de una agencia, como lo escribe Guardar perfil de agencia.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The worst level of service that is acceptable.</source>
   <translation>El peor nivel de servicio aceptable.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>An HTML file with a page to read or print for each intersection.</source>
   <translation>Un archivo HTML con una página para leer o imprimir por cada intersección.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The name that it is to have from now on.</source>
   <translation>El nombre que tendrá de ahora en adelante.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Compound growth adds the rate to each year's volume. Linear growth adds the same volume every year.</source>
   <translation>El crecimiento compuesto aplica la tasa al volumen de cada año. El lineal suma el mismo volumen todos los años.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>Dates or weekdays, which are averaged over the same hour. Leave it empty for the usual choice of days.</source>
   <translation>Fechas o días de la semana, que se promedian en la misma hora. Déjelo vacío para usar la elección habitual de días.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/shared.py" />
   <source>The intersection layer of a study, or the study's GeoPackage.</source>
   <translation>La capa de intersecciones de un estudio, o el GeoPackage del estudio.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>A layer whose intersections the new study starts with. Leave it empty for an empty study.</source>
   <translation>Una capa con cuyas intersecciones empieza el nuevo estudio. Déjelo vacío para un estudio vacío.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>It is used only if there is no layer to copy. A copy keeps its layer's CRS.</source>
   <translation>Solo se usa si no hay una capa que copiar. Una copia conserva el SRC de su capa.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>The GeoPackage of the new study. A file of that name is replaced.</source>
   <translation>El GeoPackage del nuevo estudio. Se reemplaza un archivo con ese nombre.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>If the layer has several sets of volumes, such as AM_NBL and PM_NBL, the word that marks the one to use.</source>
   <translation>Si la capa tiene varios conjuntos de volúmenes, como AM_NBL y PM_NBL, la palabra que distingue el que se usará.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>Matches for the columns that are not recognized, such as Left_N=NBL; Thru_N=NBT.</source>
   <translation>Correspondencias para las columnas que no se reconocen, como Left_N=NBL; Thru_N=NBT.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>The name of an input field, such as phf, EB_lanes or NBL_bay.</source>
   <translation>El nombre de un campo de entrada, como phf, EB_lanes o NBL_bay.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>The new value, in the study's units. Leave it empty to clear the field, so that its default applies.</source>
   <translation>El nuevo valor, en las unidades del estudio. Déjelo vacío para borrar el campo y que se aplique su valor predeterminado.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>Settings as key = value, such as target = E; phf = 0.92. Those that you do not name stay as they are.</source>
   <translation>Ajustes como clave = valor, por ejemplo target = E; phf = 0.92. Los que no nombre quedan como están.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>A profile that comes with the plugin. Give either this or a file.</source>
   <translation>Un perfil incluido en el complemento. Indique este o un archivo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/study.py" />
   <source>A text file of the settings, which you can edit and share.</source>
   <translation>Un archivo de texto con los ajustes, que puede editar y compartir.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Which signals keep their cycle length, and get only new splits.</source>
   <translation>Qué semáforos conservan su ciclo y solo reciben nuevos repartos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Lane groups above this v/c are brought down to it, as far as the search can.</source>
   <translation>Los grupos de carriles por encima de este v/c se reducen hasta él, en la medida en que la búsqueda lo logre.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>No 95th-percentile queue is pushed past the length of its turn bay.</source>
   <translation>Ninguna cola del percentil 95 se lleva más allá de la longitud de su carril de giro.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Replaces the clearance and crossing times with those that the speeds and widths call for.</source>
   <translation>Reemplaza los tiempos de despeje y de cruce por los que exigen las velocidades y los anchos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>A copy of the intersections, with the new timing and the results under it.</source>
   <translation>Una copia de las intersecciones, con los nuevos tiempos y los resultados con ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>An HTML file with a page to print for each signal.</source>
   <translation>Un archivo HTML con una página para imprimir por cada semáforo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Give both ends for one corridor, which takes the way between them with the fewest turns.</source>
   <translation>Indique ambos extremos para un corredor, que toma el camino entre ellos con menos giros.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>A line for each direction of each segment, with its travel speed, stops and LOS.</source>
   <translation>Una línea por sentido de cada segmento, con su velocidad de viaje, paradas y NS.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>A line for each direction of each whole street or corridor, with its travel speed and LOS.</source>
   <translation>Una línea por sentido de cada calle o corredor completo, con su velocidad de viaje y NS.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>The widest band needs a corridor, and may add delay.</source>
   <translation>La banda más ancha necesita un corredor y puede agregar demora.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>These signals keep their timing, and the others are fitted to them.</source>
   <translation>Estos semáforos conservan sus tiempos y los demás se ajustan a ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>The direction of travel that counts for more, such as NB for northbound.</source>
   <translation>El sentido de circulación que pesa más, como NB para el sentido norte.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>That direction's delay counts so many times, or its band is so many times wider.</source>
   <translation>La demora de ese sentido cuenta tantas veces, o su banda es tantas veces más ancha.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>A higher figure favors fewer stops over less delay.</source>
   <translation>Una cifra mayor favorece menos paradas frente a menos demora.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Give both limits to find one cycle for all the signals. It is tried every 10 s between them.</source>
   <translation>Indique ambos límites para buscar un ciclo para todos los semáforos. Se prueba cada 10 s entre ellos.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>Also gives each signal the splits with the least delay.</source>
   <translation>También da a cada semáforo los repartos con menor demora.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/help/timing.py" />
   <source>It applies only to streets whose left turns are all protected only, so that no yellow trap arises.</source>
   <translation>Solo se aplica a calles cuyos giros a la izquierda son todos solo protegidos, para que no surja una trampa de amarillo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/outputs/destinations.py" />
   <source>{parameter} would replace the study {file}. Choose another name.</source>
   <translation>{parameter} reemplazaría el estudio {file}. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/outputs/destinations.py" />
   <source>{first} and {second} name the same file, so one would replace the other. Give each a file of its own.</source>
   <translation>{first} y {second} nombran el mismo archivo, por lo que uno reemplazaría al otro. Dé a cada uno su propio archivo.</translation>
  </message>
  <message>
   <location filename="../plugin/processing/outputs/sink.py" />
   <source>{path} could not be written: {cause}</source>
   <translation>No se pudo escribir {path}: {cause}</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/chosen_sites.py" />
   <source>Scenario (empty: that of the layer)</source>
   <translation>Escenario (vacío: el de la capa)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/chosen_sites.py" />
   <source>Peaks, separated by ; (empty: all)</source>
   <translation>Horas pico, separadas por ; (vacío: todas)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/options.py" />
   <source>Target LOS, a letter (empty: the study's)</source>
   <translation>NS objetivo, una letra (vacío: el del estudio)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/scenarios.py" />
   <source>Method (empty: as on the map)</source>
   <translation>Método (vacío: como en el mapa)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/scenarios.py" />
   <source>Scenarios, separated by ; (empty: all)</source>
   <translation>Escenarios, separados por ; (vacío: todos)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/site_parameters.py" />
   <source>Access legs, as 2:SB; 4:WB</source>
   <translation>Ramales de acceso, como 2:SB; 4:WB</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/site_parameters.py" />
   <source>Gates and their percent, as 1:EB=60; 3:WB=40</source>
   <translation>Puertas y su porcentaje, como 1:EB=60; 3:WB=40</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/site_parameters.py" />
   <source>Paths in place of the shortest, as 1 EBT, 2 EBL = 60; 1 EBL, 4 NBR = 40</source>
   <translation>Rutas en lugar de la más corta, como 1 EBT, 2 EBL = 60; 1 EBL, 4 NBR = 40</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/site_parameters.py" />
   <source>Pass-by streams, as 2 EBT = 60; 2 WBT = 40 (empty: by volume)</source>
   <translation>Corrientes de paso, como 2 EBT = 60; 2 WBT = 40 (vacío: por volumen)</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/site_parameters.py" />
   <source>Diverted streams, as 1 NBT = 100</source>
   <translation>Corrientes desviadas, como 1 NBT = 100</translation>
  </message>
  <message>
   <location filename="../plugin/processing/parameters/values.py" />
   <source>These are not parameters of this algorithm, and were not used: {list}.</source>
   <translation>Estos no son parámetros de este algoritmo y no se usaron: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>A two-way stop is graded by its worst lane, the others by their average delay. Signals have wider delay limits than stops and roundabouts.</source>
   <translation>Un pare en dos accesos se califica por su peor carril; los demás, por su demora media. Los semáforos tienen límites de demora más amplios que los pares y las glorietas.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>By control</source>
   <translation>Por control</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>Each method grades its own measure on its own scale, so their letters can differ.</source>
   <translation>Cada método califica su propia medida con su propia escala, así que las letras pueden diferir.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>By method</source>
   <translation>Por método</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>Defaults: {values}.</source>
   <translation>Por defecto: {values}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>{name} (in use)</source>
   <translation>{name} (en uso)</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>Graded</source>
   <translation>Se califica</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>95th queue, veh</source>
   <translation>Cola P95, veh</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>Assumed</source>
   <translation>Supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/reports/alternatives_page.py" />
   <source>No capacity</source>
   <translation>Sin capacidad</translation>
  </message>
  <message>
   <location filename="../plugin/reports/count_chart.py" />
   <source>veh/h</source>
   <translation>veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/reports/count_page.py" />
   <source>How the file was understood</source>
   <translation>Cómo se interpretó el archivo</translation>
  </message>
  <message>
   <location filename="../plugin/reports/count_page.py" />
   <source>Intervals: {count}, of {minutes} minutes. Days: {days}.</source>
   <translation>Intervalos: {count}, de {minutes} minutos. Días: {days}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/count_page.py" />
   <source>PHF</source>
   <translation>FHP</translation>
  </message>
  <message>
   <location filename="../plugin/reports/count_page.py" />
   <source>Days</source>
   <translation>Días</translation>
  </message>
  <message>
   <location filename="../plugin/reports/diagram/rings.py" />
   <source>Phase {number}: {movements}; {duration} s, of which {clearance} s is clearance</source>
   <translation>Fase {number}: {movements}; {duration} s, de los que {clearance} s son de despeje</translation>
  </message>
  <message>
   <location filename="../plugin/reports/mitigation_page.py" />
   <source>Changed fields</source>
   <translation>Campos cambiados</translation>
  </message>
  <message>
   <location filename="../plugin/reports/mitigation_page.py" />
   <source>Now LOS {los}: {figure}.</source>
   <translation>Ahora NS {los}: {figure}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/mitigation_page.py" />
   <source>Other criteria that fail: {count}.</source>
   <translation>Otros criterios incumplidos: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/mitigation_page.py" />
   <source>These meet the criteria, least costly first.</source>
   <translation>Estas cumplen los criterios, de menor a mayor costo.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/periods_page.py" />
   <source>Mean delay over all periods: {delay} s/veh.</source>
   <translation>Demora media de todos los periodos: {delay} s/veh.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/periods_page.py" />
   <source>Delay by lane group, s/veh</source>
   <translation>Demora por grupo de carriles, s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/reports/periods_page.py" />
   <source>Flow, veh/h</source>
   <translation>Flujo, veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/reports/periods_page.py" />
   <source>Queue left, veh</source>
   <translation>Cola restante, veh</translation>
  </message>
  <message>
   <location filename="../plugin/reports/periods_page.py" />
   <source>Worst</source>
   <translation>Peor</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/gathering.py" />
   <source>Study file</source>
   <translation>Archivo del estudio</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/gathering.py" />
   <source>Software</source>
   <translation>Software</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/gathering.py" />
   <source>An unofficial fit to Figure {figure}. Filled hours lie above the curve; ringed ones are too close to call.</source>
   <translation>Un ajuste no oficial a la figura {figure}. Las horas rellenas quedan sobre la curva; las rodeadas, demasiado cerca para decidir.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/layout.py" />
   <source>The scale is not known.</source>
   <translation>Se desconoce la escala.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/maps.py" />
   <source>{layer} has no positions to map.</source>
   <translation>{layer} no tiene posiciones que llevar al mapa.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/maps.py" />
   <source>{study} report map</source>
   <translation>Mapa del informe de {study}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/maps.py" />
   <source>Map of the level of service, {name}</source>
   <translation>Mapa del nivel de servicio, {name}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/maps.py" />
   <source>The layout {name} could not be drawn.</source>
   <translation>No se pudo dibujar la composición {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/pdf.py" />
   <source>the file is incomplete</source>
   <translation>el archivo está incompleto</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/pdf.py" />
   <source>Page {number}</source>
   <translation>Página {number}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/time_space.py" />
   <source>Time-space diagram, {corridor}, {name}</source>
   <translation>Diagrama espacio-tiempo, {corridor}, {name}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/writing.py" />
   <source>{file} must end in .pdf, .docx or .html.</source>
   <translation>{file} debe terminar en .pdf, .docx o .html.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/writing.py" />
   <source>A template applies only to a Word report. Save as .docx.</source>
   <translation>Una plantilla solo se aplica a un informe de Word. Guarde como .docx.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/report/writing.py" />
   <source>The report would replace its template. Choose another name.</source>
   <translation>El informe reemplazaría su plantilla. Elija otro nombre.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Lanes and volumes</source>
   <translation>Carriles y volúmenes</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Timing</source>
   <translation>Tiempos</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Worksheet</source>
   <translation>Memoria de cálculo</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>critical v/c</source>
   <translation>v/c crítico</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>worst: {lane}, {delay} s/veh</source>
   <translation>peor: {lane}, {delay} s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>worst: {lane}</source>
   <translation>peor: {lane}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>critical: {movements}</source>
   <translation>críticos: {movements}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>intersection delay {delay} s/veh</source>
   <translation>demora global {delay} s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Capacity, veh/h</source>
   <translation>Capacidad, veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Yellow is the clearance. Movements in parentheses are permitted.</source>
   <translation>El amarillo es el despeje. Los movimientos entre paréntesis son permitidos.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Bicycles, {approach}</source>
   <translation>Bicicletas, {approach}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Pedestrians, {leg}</source>
   <translation>Peatones, {leg}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Delay, s</source>
   <translation>Demora, s</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Lines are in the order of the method's source. Shaded cells govern the result.</source>
   <translation>Las líneas siguen el orden de la fuente del método. Las celdas sombreadas determinan el resultado.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/result_page.py" />
   <source>Traffic keeps left, so the method is mirrored: in the row labels, “left” is the turn across oncoming traffic. Movement names are the true ones.</source>
   <translation>Se circula por la izquierda, así que el método se refleja: en los rótulos de las filas, «izquierda» es el giro que cruza el tráfico opuesto. Los nombres de los movimientos son los reales.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/study_table.py" />
   <source>Spillback</source>
   <translation>Desborde de cola</translation>
  </message>
  <message>
   <location filename="../plugin/reports/study_table.py" />
   <source>Critical or worst movements</source>
   <translation>Movimientos críticos o peores</translation>
  </message>
  <message>
   <location filename="../plugin/reports/study_table.py" />
   <source>Worst crossing</source>
   <translation>Peor cruce</translation>
  </message>
  <message>
   <location filename="../plugin/reports/study_table.py" />
   <source>Pedestrian delay, s</source>
   <translation>Demora peatonal, s</translation>
  </message>
  <message>
   <location filename="../plugin/reports/study_table.py" />
   <source>Pedestrian score</source>
   <translation>Puntuación peatonal</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>Present</source>
   <translation>Actual</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>Optimized</source>
   <translation>Optimizado</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>Proposed</source>
   <translation>Propuesto</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>Splits</source>
   <translation>Repartos</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>This timing gives a delay of {delay} s/veh.</source>
   <translation>Estos tiempos dan una demora de {delay} s/veh.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>This timing adds {change} s of delay per vehicle.</source>
   <translation>Estos tiempos añaden {change} s de demora por vehículo.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_page.py" />
   <source>This timing saves {change} s per vehicle.</source>
   <translation>Estos tiempos ahorran {change} s por vehículo.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_sheet_page.py" />
   <source>This timing is proposed: none was entered.</source>
   <translation>Estos tiempos son propuestos: no se introdujo ninguno.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/timing_sheet_page.py" />
   <source>Computed intervals</source>
   <translation>Intervalos calculados</translation>
  </message>
  <message>
   <location filename="../plugin/reports/turn_lane_page.py" />
   <source>No turn here could have a lane of its own.</source>
   <translation>Aquí ningún giro podría tener un carril propio.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/turn_lane_page.py" />
   <source>Assumptions</source>
   <translation>Supuestos</translation>
  </message>
  <message>
   <location filename="../plugin/reports/turn_lane_page.py" />
   <source>Limit</source>
   <translation>Límite</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_page.py" />
   <source>Volumes are veh/h. ● and shading mark the hours that count; ? marks one too close to the fitted curve to call. Hours in italics overlap the others, and meet a warrant that those do not.</source>
   <translation>Los volúmenes van en veh/h. ● y el sombreado marcan las horas que cuentan; ? marca una demasiado cercana a la curva ajustada para decidir. Las horas en cursiva se solapan con las demás, y cumplen un criterio que aquellas no cumplen.</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_page.py" />
   <source>Average of {count} days, {first} to {last}</source>
   <translation>Promedio de {count} días, del {first} al {last}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_page.py" />
   <source>Stop: major / minor</source>
   <translation>Pare: principal / secundaria</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_plot.py" />
   <source>Minor street: {lanes}</source>
   <translation>Calle secundaria: {lanes}</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_plot.py" />
   <source>Major street, both approaches, veh/h</source>
   <translation>Calle principal, ambos accesos, veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/reports/warrant_plot.py" />
   <source>Minor street, one approach, veh/h</source>
   <translation>Calle secundaria, un acceso, veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/roads/merging.py" />
   <source>Of the intersections already in the layer, {kept} were left as they were and {changed} were filled in.</source>
   <translation>Ya existían: {kept} sin cambios, {changed} completadas.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/merging.py" />
   <source>Intersections that you deleted earlier were not added again: {count}.</source>
   <translation>Eliminadas antes, y no añadidas de nuevo: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/plane.py" />
   <source>The coordinates of {layer} do not fit its CRS, or that of the intersections. Set the right CRS in each layer's properties.</source>
   <translation>Las coordenadas de {layer} no corresponden a su SRC, o al de las intersecciones. Fije el SRC correcto en las propiedades de cada capa.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>All intersections</source>
   <translation>Todas las intersecciones</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>Intersections on main roads</source>
   <translation>Intersecciones en vías principales</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>Intersections of two main roads</source>
   <translation>Intersecciones de dos vías principales</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>{layer} has no CRS, so its units were taken as meters.</source>
   <translation>{layer} no tiene SRC, así que sus unidades se tomaron como metros.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>{layer} is not a layer of lines.</source>
   <translation>{layer} no es una capa de líneas.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>No road of {layer} is selected.</source>
   <translation>No hay ninguna vía de {layer} seleccionada.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/search.py" />
   <source>{layer} has no CRS, and seems to be in degrees. Set its CRS in its properties.</source>
   <translation>{layer} no tiene SRC, y parece estar en grados. Fije su SRC en sus propiedades.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Street name</source>
   <translation>Nombre de la calle</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Road class</source>
   <translation>Clase de vía</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>One-way</source>
   <translation>Sentido único</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Bridge</source>
   <translation>Puente</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Tunnel</source>
   <translation>Túnel</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Level</source>
   <translation>Nivel</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Lanes, both directions</source>
   <translation>Carriles, ambos sentidos</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Lanes, forward</source>
   <translation>Carriles, sentido directo</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Lanes, backward</source>
   <translation>Carriles, sentido inverso</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Turn lanes, one-way</source>
   <translation>Carriles de giro, sentido único</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Turn lanes, forward</source>
   <translation>Carriles de giro, sentido directo</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Turn lanes, backward</source>
   <translation>Carriles de giro, sentido inverso</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>In {layer}, T and F in {field} could mean true and false, or directions. Use yes, no and -1, or choose no one-way field.</source>
   <translation>En {layer}, T y F en {field} pueden significar verdadero y falso, o sentidos. Use yes, no y -1, o no elija campo de sentido único.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Values of {field} that were not understood, and were taken as empty: {count}, such as {value}.</source>
   <translation>Valores de {field} que no se entendieron y se tomaron como vacíos: {count}, como {value}.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/tags.py" />
   <source>Names such as {value} are garbled. Set the encoding in the properties of {layer}.</source>
   <translation>Nombres como {value} son ilegibles. Fije la codificación en las propiedades de {layer}.</translation>
  </message>
  <message>
   <location filename="../plugin/roads/templates.py" />
   <source>T, side street to the north</source>
   <translation>T, calle secundaria al norte</translation>
  </message>
  <message>
   <location filename="../plugin/roads/templates.py" />
   <source>T, side street to the east</source>
   <translation>T, calle secundaria al este</translation>
  </message>
  <message>
   <location filename="../plugin/roads/templates.py" />
   <source>T, side street to the south</source>
   <translation>T, calle secundaria al sur</translation>
  </message>
  <message>
   <location filename="../plugin/roads/templates.py" />
   <source>T, side street to the west</source>
   <translation>T, calle secundaria al oeste</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/layer_sync.py" />
   <source>{name} cannot be brought up to date.</source>
   <translation>No se puede actualizar {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/layer_sync.py" />
   <source>The edits to {name} are not saved.</source>
   <translation>Las ediciones de {name} no están guardadas.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/layer_sync.py" />
   <source>Without the plugin, this project will show {name} empty.</source>
   <translation>Sin el complemento, este proyecto mostrará {name} vacío.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>Fill peak</source>
   <translation>Llenar hora pico</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>{layer} has unsaved edits. Save or discard them before you show another peak.</source>
   <translation>{layer} tiene cambios sin guardar. Guárdelos o descártelos antes de mostrar otra hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>{name} is on the map. Show another peak first.</source>
   <translation>{name} está en el mapa. Muestre primero otra hora pico.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>Volumes that were not counted are taken as {name}.</source>
   <translation>Los volúmenes no aforados se toman como {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>{intersection} has the int_id {id}, which is empty or shared with another intersection. Peaks go by int_id, so give it one of its own.</source>
   <translation>{intersection} tiene el int_id {id}, que está vacío o se comparte con otra intersección. Las horas pico van por int_id, así que dele uno propio.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>{use} keeps its {old} rate in {new}.</source>
   <translation>{use} conserva su tasa de {old} en {new}.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/peaks.py" />
   <source>{use} now takes its {new} rate.</source>
   <translation>{use} toma ahora su tasa de {new}.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/saving_edits.py" />
   <source>A scenario keeps only inputs. These fields will be lost: {list}.</source>
   <translation>Un escenario solo guarda datos de entrada. Se perderán estos campos: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/scenario_layer.py" />
   <source>Unsaved edits</source>
   <translation>Ediciones sin guardar</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/store.py" />
   <source>The base is the intersection layer itself, and cannot be deleted.</source>
   <translation>La base es la propia capa de intersecciones, y no se puede eliminar.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/store.py" />
   <source>{field} is not an input that a scenario can change.</source>
   <translation>{field} no es un dato que un escenario pueda cambiar.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/store.py" />
   <source>The table {table} has a row of {name} that cannot be read: {row}. Correct or delete it.</source>
   <translation>La tabla {table} tiene una fila de {name} que no se puede leer: {row}. Corríjala o elimínela.</translation>
  </message>
  <message>
   <location filename="../plugin/scenarios/view_results.py" />
   <source>Analyze {name}</source>
   <translation>Analizar {name}</translation>
  </message>
  <message>
   <location filename="../plugin/storage/datasets.py" />
   <source>not a GeoPackage</source>
   <translation>no es un GeoPackage</translation>
  </message>
  <message>
   <location filename="../plugin/storage/datasets.py" />
   <source>{file} could not be changed, and is as it was: {cause}. Check that it is not read-only or in use by another program, and that the disk has room.</source>
   <translation>No se pudo modificar {file}, que sigue como estaba: {cause}. Compruebe que no sea de solo lectura ni lo use otro programa, y que haya espacio en disco.</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>Method used</source>
   <translation>Método usado</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>ICU, %</source>
   <translation>ICU, %</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>Worst delay, s/veh</source>
   <translation>Peor demora, s/veh</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>LOS by approach</source>
   <translation>NS por acceso</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>Longest queues, ft</source>
   <translation>Colas más largas, ft</translation>
  </message>
  <message>
   <location filename="../plugin/storage/schema.py" />
   <source>Queue longer than link</source>
   <translation>Cola más larga que el enlace</translation>
  </message>
  <message>
   <location filename="../plugin/storage/study.py" />
   <source>{file} is not an Intersection Capacity study. Add it as an ordinary layer.</source>
   <translation>{file} no es un estudio de Intersection Capacity. Añádalo como una capa normal.</translation>
  </message>
  <message>
   <location filename="../plugin/storage/study.py" />
   <source>{file} has study format {version}, and this plugin reads up to {known}. Upgrade the plugin. The file was not changed.</source>
   <translation>{file} tiene el formato de estudio {version}, y este complemento lee hasta el {known}. Actualice el complemento. El archivo no se modificó.</translation>
  </message>
  <message>
   <location filename="../plugin/storage/study.py" />
   <source>{file} has lost its intersections layer.</source>
   <translation>{file} ha perdido su capa de intersecciones.</translation>
  </message>
  <message>
   <location filename="../plugin/storage/study.py" />
   <source>{study} streets</source>
   <translation>Calles de {study}</translation>
  </message>
  <message>
   <location filename="../plugin/styles/approaches.py" />
   <source>Gray leg: no LOS</source>
   <translation>Brazo gris: sin NS</translation>
  </message>
  <message>
   <location filename="../plugin/styles/approaches.py" />
   <source>Legs: LOS by approach</source>
   <translation>Brazos: NS por acceso</translation>
  </message>
  <message>
   <location filename="../plugin/styles/catalog.py" />
   <source>Level of Service</source>
   <translation>Nivel de servicio</translation>
  </message>
  <message>
   <location filename="../plugin/styles/catalog.py" />
   <source>Volume to Capacity</source>
   <translation>Volumen/capacidad</translation>
  </message>
  <message>
   <location filename="../plugin/styles/catalog.py" />
   <source>LOS by Approach</source>
   <translation>NS por acceso</translation>
  </message>
  <message>
   <location filename="../plugin/styles/catalog.py" />
   <source>Turning Volumes</source>
   <translation>Volúmenes de giro</translation>
  </message>
  <message>
   <location filename="../plugin/styles/catalog.py" />
   <source>Failing Intersections Only</source>
   <translation>Solo intersecciones deficientes</translation>
  </message>
  <message>
   <location filename="../plugin/styles/findings.py" />
   <source>A warrant is met</source>
   <translation>Se cumple un criterio</translation>
  </message>
  <message>
   <location filename="../plugin/styles/findings.py" />
   <source>No warrant is met</source>
   <translation>No se cumple ningún criterio</translation>
  </message>
  <message>
   <location filename="../plugin/styles/findings.py" />
   <source>Not determined</source>
   <translation>Sin determinar</translation>
  </message>
  <message>
   <location filename="../plugin/styles/graduated.py" />
   <source>v/c, or ICU as a ratio</source>
   <translation>v/c, o ICU como razón</translation>
  </message>
  <message>
   <location filename="../plugin/styles/graduated.py" />
   <source>Two-way stops: worst lane</source>
   <translation>Pare en dos accesos: peor carril</translation>
  </message>
  <message>
   <location filename="../plugin/styles/graduated.py" />
   <source>Not given by the method</source>
   <translation>Sin esa cifra</translation>
  </message>
  <message>
   <location filename="../plugin/styles/legend.py" />
   <source>2 / 3 / 4 or more phases</source>
   <translation>2 / 3 / 4 o más fases</translation>
  </message>
  <message>
   <location filename="../plugin/styles/legend.py" />
   <source>Mixed methods</source>
   <translation>Métodos mezclados</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Two-way link</source>
   <translation>Enlace de doble sentido</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>One-way link</source>
   <translation>Enlace de un sentido</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>95th-percentile queue</source>
   <translation>Cola del percentil 95</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>{queue} {unit} in {length} {unit}</source>
   <translation>{queue} {unit} en {length} {unit}</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Off by over {percent:g} % and {count} veh/h</source>
   <translation>Difiere en más de {percent:g} % y {count} veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Arriving (gain), veh/h</source>
   <translation>Llegan (ganancia), veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Counted at one end</source>
   <translation>Aforado en un extremo</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Near balance</source>
   <translation>Casi en equilibrio</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Links and Gates</source>
   <translation>Enlaces y puertas</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Queues to Scale</source>
   <translation>Colas a escala</translation>
  </message>
  <message>
   <location filename="../plugin/styles/links.py" />
   <source>Link Volumes</source>
   <translation>Volúmenes de los enlaces</translation>
  </message>
  <message>
   <location filename="../plugin/styles/los.py" />
   <source>Worse than LOS {target}</source>
   <translation>Peor que NS {target}</translation>
  </message>
  <message>
   <location filename="../plugin/styles/los.py" />
   <source>Worse than the target of its control type</source>
   <translation>Peor que el objetivo de su tipo de control</translation>
  </message>
  <message>
   <location filename="../plugin/styles/map_tip.py" />
   <source>Worst lane LOS</source>
   <translation>NS del peor carril</translation>
  </message>
  <message>
   <location filename="../plugin/styles/map_tip.py" />
   <source>critical volume</source>
   <translation>volumen crítico</translation>
  </message>
  <message>
   <location filename="../plugin/styles/map_tip.py" />
   <source>delay</source>
   <translation>demora</translation>
  </message>
  <message>
   <location filename="../plugin/styles/reserve.py" />
   <source>Already worse than LOS {target}</source>
   <translation>Ya peor que NS {target}</translation>
  </message>
  <message>
   <location filename="../plugin/styles/reserve.py" />
   <source>Already fails the criteria</source>
   <translation>Ya incumple los criterios</translation>
  </message>
  <message>
   <location filename="../plugin/styles/reserve.py" />
   <source>Can grow {low} to {high} %</source>
   <translation>Puede crecer del {low} al {high} %</translation>
  </message>
  <message>
   <location filename="../plugin/styles/reserve.py" />
   <source>Can grow {low} % or more</source>
   <translation>Puede crecer el {low} % o más</translation>
  </message>
  <message>
   <location filename="../plugin/styles/reserve.py" />
   <source>No reduction is enough</source>
   <translation>Ninguna reducción basta</translation>
  </message>
  <message>
   <location filename="../plugin/styles/volumes.py" />
   <source>Volumes, veh/h</source>
   <translation>Volúmenes, veh/h</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>{file} and the study are in different units. Convert it in Synchro.</source>
   <translation>{file} y el estudio están en unidades distintas. Conviértalo en Synchro.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>No node of {file} has the number of an intersection in this study. Import it as a study of its own.</source>
   <translation>Ningún nodo de {file} tiene el número de una intersección de este estudio. Impórtelo como un estudio aparte.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>The study's own volumes are taken as {name}.</source>
   <translation>Los volúmenes propios del estudio se toman como {name}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>Name the peak or the scenario that the file describes.</source>
   <translation>Indique el pico o el escenario que describe el archivo.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>These inputs hold for all peaks, so the study's own were kept where the file differs: {list}.</source>
   <translation>Estos datos valen para todos los picos, así que se conservaron los del estudio donde el archivo difiere: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>These nodes are not in the study, and were left out: {list}.</source>
   <translation>Estos nodos no están en el estudio y se omitieron: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>These intersections are not in the file, and got no traffic from it: {list}.</source>
   <translation>Estas intersecciones no están en el archivo y no recibieron tránsito de él: {list}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>Intersections filled in the peak {name}: {count}.</source>
   <translation>Intersecciones completadas en el pico {name}: {count}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/adding.py" />
   <source>{name} now follows {file}. Intersections changed: {changed}; added: {added}; removed: {removed}.</source>
   <translation>{name} ahora sigue a {file}. Intersecciones modificadas: {changed}; agregadas: {added}; eliminadas: {removed}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>Place the model by a CRS or by nodes of known position, not both.</source>
   <translation>Sitúe el modelo por un SRC o por nodos de posición conocida, no por ambos.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>The model keeps its own coordinates and has no CRS, so it will not match a basemap.</source>
   <translation>El modelo conserva sus coordenadas y no tiene SRC, así que no coincidirá con un mapa base.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>{crs} is in degrees, and a Synchro model is in feet or meters. Choose the projected CRS that it was drawn in, or place it by nodes of known position.</source>
   <translation>{crs} está en grados, y un modelo de Synchro en pies o metros. Elija el SRC proyectado en que se dibujó, o sitúelo por nodos de posición conocida.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>Coordinates were converted to the units of {crs}.</source>
   <translation>Las coordenadas se convirtieron a las unidades de {crs}.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>Nodes {first} and {second} are {drawn:.0f} m apart in the model, and the positions given are {real:.0f} m apart. Check the node numbers, and that longitude comes before latitude.</source>
   <translation>Los nodos {first} y {second} distan {drawn:.0f} m en el modelo, y las posiciones dadas distan {real:.0f} m. Revise los números de nodo, y que la longitud vaya antes que la latitud.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>The model was scaled by {scale:.3f} to fit the two nodes.</source>
   <translation>El modelo se escaló por {scale:.3f} para ajustarlo a los dos nodos.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>The model has no node {node} with coordinates.</source>
   <translation>El modelo no tiene un nodo {node} con coordenadas.</translation>
  </message>
  <message>
   <location filename="../plugin/synchro/placement.py" />
   <source>Node {node} cannot lie at longitude {longitude:g}, latitude {latitude:g}. Give degrees, with the longitude first.</source>
   <translation>El nodo {node} no puede estar en la longitud {longitude:g}, latitud {latitude:g}. Indique grados, con la longitud primero.</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>Add Synchro File to Study</source>
   <translation>Agregar archivo de Synchro al estudio</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>Take</source>
   <translation>Tomar</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>Its traffic and timing, as a peak</source>
   <translation>Su tránsito y sus tiempos, como un pico</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>All that differs, as a scenario</source>
   <translation>Todo lo que difiere, como un escenario</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>Peak of the file</source>
   <translation>Pico del archivo</translation>
  </message>
  <message>
   <location filename="../forms/add_model.ui" />
   <source>Peak of the study so far</source>
   <translation>Pico del estudio hasta ahora</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Attach Counts</source>
   <translation>Adjuntar aforos</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Count file or folder</source>
   <translation>Archivo o carpeta de aforos</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Folder…</source>
   <translation>Carpeta…</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Windows</source>
   <translation>Franjas</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Tue Wed Thu, if counted</source>
   <translation>Tue Wed Thu, si se aforaron</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Dates such as 2025-11-18, or weekdays such as Tue Wed Thu. Several are averaged.</source>
   <translation>Fechas como 2025-11-18, o días de la semana como Tue Wed Thu. Si son varios, se promedian.</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Preview</source>
   <translation>Vista previa</translation>
  </message>
  <message>
   <location filename="../forms/attach_counts.ui" />
   <source>Columns and choices</source>
   <translation>Columnas y opciones</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Balance Volumes</source>
   <translation>Equilibrar volúmenes</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Check the links to balance. Leave out those with driveways or side streets that were not counted.</source>
   <translation>Marque los enlaces que se equilibrarán. Omita los que tienen accesos a predios o calles laterales que no se aforaron.</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Leaving</source>
   <translation>Salen</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Arriving</source>
   <translation>Llegan</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Gain</source>
   <translation>Ganancia</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Only the Unbalanced</source>
   <translation>Solo los desequilibrados</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Check the intersections or movements whose counts you trust. They are held as they are.</source>
   <translation>Marque las intersecciones o los movimientos en cuyos aforos confía. Se mantienen como están.</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Hold</source>
   <translation>Fijar</translation>
  </message>
  <message>
   <location filename="../forms/balance.ui" />
   <source>Balanced</source>
   <translation>Equilibrado</translation>
  </message>
  <message>
   <location filename="../forms/check_study.ui" />
   <source>Check Study</source>
   <translation>Revisar el estudio</translation>
  </message>
  <message>
   <location filename="../forms/check_study.ui" />
   <source>Why this is acceptable</source>
   <translation>Por qué esto es aceptable</translation>
  </message>
  <message>
   <location filename="../forms/check_study.ui" />
   <source>Accept</source>
   <translation>Aceptar</translation>
  </message>
  <message>
   <location filename="../forms/check_study.ui" />
   <source>Reopen</source>
   <translation>Reabrir</translation>
  </message>
  <message>
   <location filename="../forms/check_study.ui" />
   <source>Check Again</source>
   <translation>Revisar de nuevo</translation>
  </message>
  <message>
   <location filename="../forms/compare.ui" />
   <source>Compare Methods and Controls</source>
   <translation>Comparar métodos y controles</translation>
  </message>
  <message>
   <location filename="../forms/count_choices.ui" />
   <source>Also on the sheets with the same heading</source>
   <translation>También en las hojas con el mismo encabezado</translation>
  </message>
  <message>
   <location filename="../forms/cut_study.ui" />
   <source>Cut Out a Study Area</source>
   <translation>Recortar un área de estudio</translation>
  </message>
  <message>
   <location filename="../forms/cut_study.ui" />
   <source>New study</source>
   <translation>Nuevo estudio</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>This layer is read-only.</source>
   <translation>Esta capa es de solo lectura.</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Make a copy…</source>
   <translation>Hacer una copia…</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>How well do your intersections work?</source>
   <translation>¿Funcionan bien sus intersecciones?</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Start with the sample to see a finished study, or bring your own data.</source>
   <translation>Empiece por el ejemplo para ver un estudio terminado, o traiga sus propios datos.</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Open the sample</source>
   <translation>Abrir el ejemplo</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>New study…</source>
   <translation>Nuevo estudio…</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Open a study…</source>
   <translation>Abrir un estudio…</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Import a Synchro model…</source>
   <translation>Importar un modelo de Synchro…</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Use my own layer…</source>
   <translation>Usar mi propia capa…</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Do an impact study, step by step</source>
   <translation>Hacer un estudio de impacto, paso a paso</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Click an intersection on the map, select one, or find it by name.</source>
   <translation>Haga clic en una intersección del mapa, seleccione una o búsquela por nombre.</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Click an intersection</source>
   <translation>Elegir en el mapa</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Add an intersection</source>
   <translation>Añadir una intersección</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>This includes the control and the method. Narrower values, such as those of one movement, are emptied.</source>
   <translation>También el control y el método. Se vacían los valores más específicos, como los de un movimiento.</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Compare</source>
   <translation>Comparar</translation>
  </message>
  <message>
   <location filename="../forms/dock.ui" />
   <source>Save the layer's edits</source>
   <translation>Guardar las ediciones de la capa</translation>
  </message>
  <message>
   <location filename="../forms/editor_page.ui" />
   <source>More timing</source>
   <translation>Más tiempos</translation>
  </message>
  <message>
   <location filename="../forms/editor_page.ui" />
   <source>More parameters</source>
   <translation>Más parámetros</translation>
  </message>
  <message>
   <location filename="../forms/export_model.ui" />
   <source>Save as</source>
   <translation>Guardar como</translation>
  </message>
  <message>
   <location filename="../forms/export_table.ui" />
   <source>Export Study-Area Tables</source>
   <translation>Exportar tablas del área de estudio</translation>
  </message>
  <message>
   <location filename="../forms/fair_share.ui" />
   <source>Fair Share</source>
   <translation>Parte proporcional</translation>
  </message>
  <message>
   <location filename="../forms/fair_share.ui" />
   <source>Formula</source>
   <translation>Fórmula</translation>
  </message>
  <message>
   <location filename="../forms/forecast_turns.ui" />
   <source>Forecast Turns from Link Volumes</source>
   <translation>Pronosticar giros con volúmenes de enlaces</translation>
  </message>
  <message>
   <location filename="../forms/forecast_turns.ui" />
   <source>Type or load the future hourly volumes into and out of an intersection on each leg. The counted turns are fitted to them by the Furness method, and replace growth there in the peak on the map.</source>
   <translation>Escriba o cargue los volúmenes horarios futuros que entran y salen de una intersección por cada ramal. Los giros aforados se ajustan a ellos por el método de Furness y sustituyen allí al crecimiento en la hora pico del mapa.</translation>
  </message>
  <message>
   <location filename="../forms/forecast_turns.ui" />
   <source>Put the turns in</source>
   <translation>Poner los giros en</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Import Synchro Model</source>
   <translation>Importar modelo de Synchro</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Save study as</source>
   <translation>Guardar el estudio como</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Place on the map</source>
   <translation>Situar en el mapa</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Keep the model's own coordinates</source>
   <translation>Conservar las coordenadas del modelo</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>It was drawn in a CRS</source>
   <translation>Se dibujó en un SRC</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>I know where one or two nodes are</source>
   <translation>Sé dónde están uno o dos nodos</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Node number or street</source>
   <translation>Número de nodo o calle</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Longitude</source>
   <translation>Longitud</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Latitude</source>
   <translation>Latitud</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Pick on map</source>
   <translation>Elegir en el mapa</translation>
  </message>
  <message>
   <location filename="../forms/import_model.ui" />
   <source>Second (optional)</source>
   <translation>Segundo (opcional)</translation>
  </message>
  <message>
   <location filename="../forms/intersection_trips.ui" />
   <source>Project Trips</source>
   <translation>Viajes del proyecto</translation>
  </message>
  <message>
   <location filename="../forms/link_intersections.ui" />
   <source>Link Intersections</source>
   <translation>Enlazar intersecciones</translation>
  </message>
  <message>
   <location filename="../forms/link_intersections.ui" />
   <source>Joins each leg to the intersection at its far end. Check the links on the map afterward; one Undo takes them all back.</source>
   <translation>Une cada ramal con la intersección de su otro extremo. Revise después los enlaces en el mapa; un solo Deshacer los quita todos.</translation>
  </message>
  <message>
   <location filename="../forms/link_intersections.ui" />
   <source>Roads to follow</source>
   <translation>Vías que se siguen</translation>
  </message>
  <message>
   <location filename="../forms/link_intersections.ui" />
   <source>Longest link</source>
   <translation>Enlace más largo</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Find Mitigation</source>
   <translation>Buscar mitigación</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Allowed measures and their costs</source>
   <translation>Medidas permitidas y sus costos</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Restore Costs</source>
   <translation>Restablecer costos</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Legs that may be widened</source>
   <translation>Ramales que pueden ampliarse</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Apply as a Scenario</source>
   <translation>Aplicar como escenario</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Apply to This Layer</source>
   <translation>Aplicar a esta capa</translation>
  </message>
  <message>
   <location filename="../forms/mitigate.ui" />
   <source>Change the intersection in the scenario or layer on the map. It is one undo step.</source>
   <translation>Cambia la intersección en el escenario o la capa del mapa. Es un solo paso de deshacer.</translation>
  </message>
  <message>
   <location filename="../forms/navigator.ui" />
   <source>Find an intersection by name or id</source>
   <translation>Buscar por nombre o id</translation>
  </message>
  <message>
   <location filename="../forms/navigator.ui" />
   <source>Previous intersection</source>
   <translation>Intersección anterior</translation>
  </message>
  <message>
   <location filename="../forms/navigator.ui" />
   <source>Next intersection</source>
   <translation>Intersección siguiente</translation>
  </message>
  <message>
   <location filename="../forms/navigator.ui" />
   <source>Back to the steps</source>
   <translation>Volver a los pasos</translation>
  </message>
  <message>
   <location filename="../forms/new_impact_study.ui" />
   <source>New Impact Study</source>
   <translation>Nuevo estudio de impacto</translation>
  </message>
  <message>
   <location filename="../forms/new_impact_study.ui" />
   <source>Signals by</source>
   <translation>Semáforos según</translation>
  </message>
  <message>
   <location filename="../forms/new_study.ui" />
   <source>New Study</source>
   <translation>Nuevo estudio</translation>
  </message>
  <message>
   <location filename="../forms/new_study.ui" />
   <source>Copy intersections from</source>
   <translation>Copiar intersecciones de</translation>
  </message>
  <message>
   <location filename="../forms/new_study.ui" />
   <source>CRS</source>
   <translation>SRC</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>Optimize Offsets</source>
   <translation>Optimizar desfases</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>Signals</source>
   <translation>Semáforos</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>A stop counts for</source>
   <translation>Una parada equivale a</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source> s</source>
   <translation> s</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>Choose a common cycle</source>
   <translation>Elegir un ciclo común</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>Signals to leave as they are</source>
   <translation>Semáforos que quedan como están</translation>
  </message>
  <message>
   <location filename="../forms/optimize_offsets.ui" />
   <source>Optimize</source>
   <translation>Optimizar</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>Optimize Timing</source>
   <translation>Optimizar tiempos</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>Keep the cycle</source>
   <translation>Conservar el ciclo</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>A coordinated signal needs the cycle of its neighbors.</source>
   <translation>Un semáforo coordinado necesita el ciclo de sus vecinos.</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>Shortest cycle</source>
   <translation>Ciclo más corto</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>Longest cycle</source>
   <translation>Ciclo más largo</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>No lane group is pushed past a limit, and none that is past one gets worse.</source>
   <translation>Ningún grupo de carriles pasa a rebasar un límite, y no empeora ninguno que ya lo rebase.</translation>
  </message>
  <message>
   <location filename="../forms/optimize_timing.ui" />
   <source>Meet these even if delay rises</source>
   <translation>Cumplirlos aunque suba la demora</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Use My Own Layer</source>
   <translation>Usar mi propia capa</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Layer</source>
   <translation>Capa</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Say what each column holds. Your columns keep their names.</source>
   <translation>Indique qué contiene cada columna. Sus columnas conservan su nombre.</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Work on this layer</source>
   <translation>Trabajar en esta capa</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Add the input fields that it lacks</source>
   <translation>Añadir los campos de entrada que le faltan</translation>
  </message>
  <message>
   <location filename="../forms/own_layer.ui" />
   <source>Copy into a new study</source>
   <translation>Copiar a un nuevo estudio</translation>
  </message>
  <message>
   <location filename="../forms/peaks.ui" />
   <source>Add Peak</source>
   <translation>Agregar hora pico</translation>
  </message>
  <message>
   <location filename="../forms/peaks.ui" />
   <source>Lanes and control hold for every peak. The new peak starts with the timing that is on the map, and with no traffic.</source>
   <translation>Los carriles y el control valen para todas las horas pico. La nueva empieza con los tiempos del mapa y sin tránsito.</translation>
  </message>
  <message>
   <location filename="../forms/peaks.ui" />
   <source>The volumes so far are</source>
   <translation>Los volúmenes actuales son</translation>
  </message>
  <message>
   <location filename="../forms/peaks.ui" />
   <source>New peak</source>
   <translation>Nueva hora pico</translation>
  </message>
  <message>
   <location filename="../forms/periods.ui" />
   <source>Multi-Period Analysis</source>
   <translation>Análisis por periodos</translation>
  </message>
  <message>
   <location filename="../forms/periods.ui" />
   <source>Day</source>
   <translation>Día</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Write Report</source>
   <translation>Generar informe</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Open the report when it is written</source>
   <translation>Abrir el informe al terminar</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Sections, worksheets and figures</source>
   <translation>Secciones, memorias de cálculo y figuras</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Sections</source>
   <translation>Secciones</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Edit the Map's Layout…</source>
   <translation>Editar la composición del mapa…</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Arrange the Callouts…</source>
   <translation>Ordenar los recuadros…</translation>
  </message>
  <message>
   <location filename="../forms/report.ui" />
   <source>Also save each figure as SVG and PDF</source>
   <translation>Guardar también cada figura en SVG y PDF</translation>
  </message>
  <message>
   <location filename="../forms/reserve_capacity.ui" />
   <source>Reserve Capacity</source>
   <translation>Reserva de capacidad</translation>
  </message>
  <message>
   <location filename="../forms/reserve_capacity.ui" />
   <source>Adds a map layer with the percent by which each intersection's traffic can grow, and the year in which it passes the target.</source>
   <translation>Añade una capa con el porcentaje en que puede crecer el tráfico de cada intersección, y el año en que rebasa el objetivo.</translation>
  </message>
  <message>
   <location filename="../forms/reserve_capacity.ui" />
   <source>Not known</source>
   <translation>Se desconoce</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Add Intersections from Roads</source>
   <translation>Añadir intersecciones desde vías</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Open…</source>
   <translation>Abrir…</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Where</source>
   <translation>Dónde</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>In the map view</source>
   <translation>En la vista del mapa</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Inside polygons</source>
   <translation>Dentro de polígonos</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>The selected polygons, or else all of them</source>
   <translation>Los polígonos seleccionados o, si no hay, todos</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>In the whole layer</source>
   <translation>En toda la capa</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Add to</source>
   <translation>Añadir a</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>A new study</source>
   <translation>Un nuevo estudio</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Traffic keeps left</source>
   <translation>Se circula por la izquierda</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Metric units</source>
   <translation>Unidades métricas</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Link them along the roads</source>
   <translation>Enlazarlas a lo largo de las vías</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Road Fields</source>
   <translation>Campos de las vías</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>The two roadways of a divided street make one intersection if they are closer than the median width. So do side streets on opposite sides that are closer than the offset.</source>
   <translation>Las calzadas más próximas que la mediana forman una sola intersección. También las calles secundarias de lados opuestos más próximas que la desalineación.</translation>
  </message>
  <message>
   <location filename="../forms/roads.ui" />
   <source>Shape</source>
   <translation>Forma</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Add a child of this scenario</source>
   <translation>Añadir un hijo de este escenario</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Delete this scenario</source>
   <translation>Eliminar este escenario</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Move up</source>
   <translation>Subir</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Move down</source>
   <translation>Bajar</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>From Counts</source>
   <translation>Desde aforos</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Add a scenario for each counted peak hour</source>
   <translation>Añadir un escenario por cada hora pico aforada</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>The base is the study's intersection layer. A scenario starts as its parent and holds only what differs, so a correction to the parent reaches it. Press + to add one.</source>
   <translation>La base es la capa de intersecciones del estudio. Un escenario parte de su padre y solo guarda lo que difiere, así que una corrección en el padre le llega. Pulse + para añadir uno.</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Tables mark significant impacts against this scenario.</source>
   <translation>Las tablas marcan los impactos significativos frente a este escenario.</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Each year adds the same volume, in place of compounding</source>
   <translation>Cada año suma el mismo volumen, en lugar de crecer de forma compuesta</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Trips in veh/h are added after growth. The first two columns give an intersection its own growth.</source>
   <translation>Los viajes, en veh/h, se suman tras el crecimiento. Las dos primeras columnas dan a una intersección su propio crecimiento.</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Import Table…</source>
   <translation>Importar tabla…</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Project trips and own growth</source>
   <translation>Viajes del proyecto y crecimiento propio</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Make changes in the editor while this scenario is on the map. Saved ones are listed here.</source>
   <translation>Haga los cambios en el editor con este escenario en el mapa. Los guardados se listan aquí.</translation>
  </message>
  <message>
   <location filename="../forms/scenarios.ui" />
   <source>Inherit Again</source>
   <translation>Volver a heredar</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Study Settings</source>
   <translation>Ajustes del estudio</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Presets</source>
   <translation>Predefinidos</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Load…</source>
   <translation>Cargar…</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Default methods</source>
   <translation>Métodos por defecto</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Lengths and speeds in the intersections' own fields are not converted.</source>
   <translation>Las longitudes y velocidades de los campos de las intersecciones no se convierten.</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Methods and site</source>
   <translation>Métodos y sitio</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Limits. A control type with none of its own takes the first row.</source>
   <translation>Límites. Un tipo de control sin límite propio toma el de la primera fila.</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Rules</source>
   <translation>Reglas</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Rise allowed where the baseline fails</source>
   <translation>Aumento admitido si la referencia incumple</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Impact study</source>
   <translation>Estudio de impacto</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Values for</source>
   <translation>Valores para</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>Search</source>
   <translation>Buscar</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>An intersection's own fields come first, then the value for its method, then that for all methods. Gray values are defaults.</source>
   <translation>Primero van los campos de la intersección, luego el valor para su método y después el de todos los métodos. Los valores en gris son los predeterminados.</translation>
  </message>
  <message>
   <location filename="../forms/settings.ui" />
   <source>How well each input is known. These give every result its plus-or-minus; 0 leaves an input out. The defaults are those of ICU 2003, chapter 9.</source>
   <translation>Con qué precisión se conoce cada dato. De aquí sale el margen de cada resultado; 0 omite un dato. Los valores por defecto son los del ICU 2003, capítulo 9.</translation>
  </message>
  <message>
   <location filename="../forms/study_choices.ui" />
   <source>Selected</source>
   <translation>Seleccionadas</translation>
  </message>
  <message>
   <location filename="../forms/study_choices.ui" />
   <source>Inside the polygons of</source>
   <translation>Dentro de los polígonos de</translation>
  </message>
  <message>
   <location filename="../forms/study_choices.ui" />
   <source>If some polygons are selected, only those count.</source>
   <translation>Si hay polígonos seleccionados, solo cuentan esos.</translation>
  </message>
  <message>
   <location filename="../forms/time_space.ui" />
   <source>Saved corridors</source>
   <translation>Corredores guardados</translation>
  </message>
  <message>
   <location filename="../forms/time_space.ui" />
   <source>Delete</source>
   <translation>Eliminar</translation>
  </message>
  <message>
   <location filename="../forms/time_space.ui" />
   <source>Name of this corridor</source>
   <translation>Nombre de este corredor</translation>
  </message>
  <message>
   <location filename="../forms/time_space.ui" />
   <source>Save</source>
   <translation>Guardar</translation>
  </message>
  <message>
   <location filename="../forms/time_space.ui" />
   <source>The offset. You can also drag the signal, or use the arrow keys.</source>
   <translation>El desfase. También puede arrastrar el semáforo o usar las teclas de flecha.</translation>
  </message>
  <message>
   <location filename="../forms/timing_sheet.ui" />
   <source>Timing Sheet</source>
   <translation>Hoja de tiempos</translation>
  </message>
  <message>
   <location filename="../forms/turn_lanes.ui" />
   <source>Turn-Lane Warrants</source>
   <translation>Criterios de carril de giro</translation>
  </message>
  <message>
   <location filename="../forms/turn_lanes.ui" />
   <source>Left turns</source>
   <translation>Giros a la izquierda</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>Multiplies the count, for the season or for growth.</source>
   <translation>Multiplica el aforo, por estacionalidad o crecimiento.</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>The share that counts toward a signal.</source>
   <translation>La parte que cuenta para un semáforo.</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>Measured</source>
   <translation>Medida</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>On the worst minor approach in the peak hour, in vehicle-hours.</source>
   <translation>En el peor acceso secundario durante la hora pico, en vehículos-hora.</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>Estimate</source>
   <translation>Estimar</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>The average in the highest hour.</source>
   <translation>El promedio en la hora más alta.</translation>
  </message>
  <message>
   <location filename="../forms/warrants.ui" />
   <source>In 12 months, of kinds that a multi-way stop can correct.</source>
   <translation>En 12 meses, de tipos que un pare en todos los accesos puede corregir.</translation>
  </message>
 </context>
</TS>
