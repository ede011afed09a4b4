<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;%1×</source>
        <translation>&amp;%1×</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Ranura %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>&amp;Recientes</translation>
    </message>
    <message>
        <source>Play the &amp;demo</source>
        <translation>&amp;Jugar a la demo</translation>
    </message>
    <message>
        <source>Cartridge &amp;information</source>
        <translation>&amp;Información del cartucho</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>C&amp;onfiguración…</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Nueva ventana</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>&amp;Cerrar ventana</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Game</source>
        <translation>&amp;Juego</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Advance one frame</source>
        <translation>&amp;Avanzar un fotograma</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Reiniciar</translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>Ava&amp;nce rápido</translation>
    </message>
    <message>
        <source>S&amp;low motion</source>
        <translation>&amp;Cámara lenta</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Velocidad</translation>
    </message>
    <message>
        <source>M&amp;odel (restarts the game)</source>
        <translation>&amp;Modelo (reinicia el juego)</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automático</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-B)</source>
        <translation>&amp;Game Boy (DMG-B)</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color (CGB-E)</source>
        <translation>Game Boy &amp;Color (CGB-E)</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Silenciar</translation>
    </message>
    <message>
        <source>Stop in the &amp;debugger</source>
        <translation>&amp;Detener en el depurador</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>&amp;Estado</translation>
    </message>
    <message>
        <source>&amp;Save state</source>
        <translation>&amp;Guardar estado</translation>
    </message>
    <message>
        <source>&amp;Load state</source>
        <translation>&amp;Cargar estado</translation>
    </message>
    <message>
        <source>&amp;All states…</source>
        <translation>&amp;Todos los estados…</translation>
    </message>
    <message>
        <source>&amp;Current slot</source>
        <translation>&amp;Ranura actual</translation>
    </message>
    <message>
        <source>&amp;Undo load</source>
        <translation>&amp;Deshacer carga</translation>
    </message>
    <message>
        <source>&amp;Resume where you left off</source>
        <translation>C&amp;ontinuar donde lo dejaste</translation>
    </message>
    <message>
        <source>Save &amp;to a file…</source>
        <translation>Guardar en un &amp;archivo…</translation>
    </message>
    <message>
        <source>Load &amp;from a file…</source>
        <translation>Cargar de&amp;sde un archivo…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Window &amp;size</source>
        <translation>&amp;Tamaño de la ventana</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Pantalla completa</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>En&amp;lace</translation>
    </message>
    <message>
        <source>&amp;New linked window</source>
        <translation>&amp;Nueva ventana enlazada</translation>
    </message>
    <message>
        <source>New linked window with &amp;another cartridge…</source>
        <translation>Nueva &amp;ventana enlazada con otro cartucho…</translation>
    </message>
    <message>
        <source>Demo for &amp;two players</source>
        <translation>&amp;Demo para dos</translation>
    </message>
    <message>
        <source>&amp;Connect to window</source>
        <translation>&amp;Conectar a una ventana</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>D&amp;esconectar</translation>
    </message>
    <message>
        <source>&amp;Sound from</source>
        <translation>&amp;Sonido de</translation>
    </message>
    <message>
        <source>Player &amp;1</source>
        <translation>Jugador &amp;1</translation>
    </message>
    <message>
        <source>Player &amp;2</source>
        <translation>Jugador &amp;2</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Herramientas</translation>
    </message>
    <message>
        <source>&amp;Cheats…</source>
        <translation>&amp;Trucos…</translation>
    </message>
    <message>
        <source>Take a &amp;screenshot</source>
        <translation>&amp;Capturar la pantalla</translation>
    </message>
    <message>
        <source>&amp;Record sound…</source>
        <translation>&amp;Grabar sonido…</translation>
    </message>
    <message>
        <source>Record &amp;buttons…</source>
        <translation>Grabar &amp;botones…</translation>
    </message>
    <message>
        <source>S&amp;tatistics</source>
        <translation>&amp;Estadísticas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Ay&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>&amp;About Dotwire</source>
        <translation>&amp;Acerca de Dotwire</translation>
    </message>
    <message>
        <source>&amp;Host over the network…</source>
        <translation>Crear partida en &amp;red…</translation>
    </message>
    <message>
        <source>&amp;Join over the network…</source>
        <translation>&amp;Unirse por la red…</translation>
    </message>
    <message>
        <source>Ask to &amp;rewind</source>
        <translation>&amp;Pedir rebobinar</translation>
    </message>
    <message>
        <source>5 seconds</source>
        <translation>5 segundos</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30 segundos</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 minutos</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 minutos</translation>
    </message>
    <message>
        <source>Close &amp;game</source>
        <translation>Cerrar ju&amp;ego</translation>
    </message>
    <message>
        <source>Resume from the time &amp;before</source>
        <translation>Continuar desde la &amp;vez anterior</translation>
    </message>
    <message>
        <source>Re&amp;plug the cable</source>
        <translation>Reconectar el c&amp;able</translation>
    </message>
    <message>
        <source>Re&amp;wind a few seconds</source>
        <translation>Re&amp;bobinar unos segundos</translation>
    </message>
    <message>
        <source>Settings for this &amp;game…</source>
        <translation>Configuración de este &amp;juego…</translation>
    </message>
    <message>
        <source>Load state, &amp;keep my save</source>
        <translation>Cargar estado y &amp;mantener mi partida</translation>
    </message>
    <message>
        <source>&amp;Delete state</source>
        <translation>E&amp;liminar estado</translation>
    </message>
    <message>
        <source>&amp;Next slot</source>
        <translation>Ranura &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous slot</source>
        <translation>Ranura &amp;anterior</translation>
    </message>
    <message>
        <source>Save &amp;in</source>
        <translation>G&amp;uardar en</translation>
    </message>
    <message>
        <source>Load fro&amp;m</source>
        <translation>Cargar de la ra&amp;nura</translation>
    </message>
    <message>
        <source>Undo sa&amp;ve or delete</source>
        <translation>D&amp;eshacer guardado o eliminación</translation>
    </message>
    <message>
        <source>Batter&amp;y saves…</source>
        <translation>&amp;Partidas guardadas…</translation>
    </message>
    <message>
        <source>Take a screenshot &amp;as shown</source>
        <translation>Capturar tal como &amp;se ve</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copiar la &amp;imagen</translation>
    </message>
    <message>
        <source>&amp;Video</source>
        <translation>&amp;Vídeo</translation>
    </message>
    <message>
        <source>Record a &amp;video…</source>
        <translation>Grabar un &amp;vídeo…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF…</source>
        <translation>Grabar un &amp;GIF…</translation>
    </message>
    <message>
        <source>&amp;Save the last 30 seconds</source>
        <translation>Guardar los últimos 30 &amp;segundos</translation>
    </message>
    <message>
        <source>Save the &amp;last 30 seconds as a GIF</source>
        <translation>Guardar los últimos 30 segundos &amp;como GIF</translation>
    </message>
    <message>
        <source>&amp;Menu over the game</source>
        <translation>&amp;Menú sobre el juego</translation>
    </message>
    <message>
        <source>Player &amp;3</source>
        <translation>Jugador &amp;3</translation>
    </message>
    <message>
        <source>Player &amp;4</source>
        <translation>Jugador &amp;4</translation>
    </message>
    <message>
        <source>Game Boy &amp;Pocket (MGB)</source>
        <translation>Game Boy &amp;Pocket (MGB)</translation>
    </message>
    <message>
        <source>&amp;Super Game Boy (SGB)</source>
        <translation>&amp;Super Game Boy (SGB)</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;2 (SGB2)</source>
        <translation>Super Game Boy &amp;2 (SGB2)</translation>
    </message>
    <message>
        <source>Game Boy Ad&amp;vance (AGB)</source>
        <translation>Game Boy Ad&amp;vance (AGB)</translation>
    </message>
    <message>
        <source>&amp;Earlier revisions</source>
        <translation>&amp;Revisiones anteriores</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-0)</source>
        <translation>&amp;Game Boy (DMG-0)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;0)</source>
        <translation>Game Boy Color (CGB-&amp;0)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;A)</source>
        <translation>Game Boy Color (CGB-&amp;A)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;B)</source>
        <translation>Game Boy Color (CGB-&amp;B)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;C)</source>
        <translation>Game Boy Color (CGB-&amp;C)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;D)</source>
        <translation>Game Boy Color (CGB-&amp;D)</translation>
    </message>
    <message>
        <source>Demo for &amp;four players</source>
        <translation>Demo para cua&amp;tro</translation>
    </message>
    <message>
        <source>Pr&amp;inter</source>
        <translation>&amp;Impresora</translation>
    </message>
    <message>
        <source>Another pro&amp;gram…</source>
        <translation>Otro pro&amp;grama…</translation>
    </message>
    <message>
        <source>&amp;Use the four-player adapter</source>
        <translation>Usar e&amp;l adaptador para cuatro jugadores</translation>
    </message>
    <message>
        <source>All in &amp;one window</source>
        <translation>T&amp;odos en una ventana</translation>
    </message>
    <message>
        <source>&amp;Menus act on</source>
        <translation>Los &amp;menús actúan sobre</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Todos</translation>
    </message>
    <message>
        <source>Poc&amp;ket Camera</source>
        <translation>&amp;Pocket Camera</translation>
    </message>
    <message>
        <source>Show it the &amp;test card</source>
        <translation>Mostrarle la &amp;carta de ajuste</translation>
    </message>
    <message>
        <source>Show it a &amp;picture file…</source>
        <translation>Mostrarle un archivo de &amp;imagen…</translation>
    </message>
    <message>
        <source>Use the &amp;webcam</source>
        <translation>Usar la cámara &amp;web</translation>
    </message>
    <message>
        <source>&amp;Export photos…</source>
        <translation>&amp;Exportar fotos…</translation>
    </message>
</context>
<context>
    <name>AudioView</name>
    <message>
        <source>Pulse 1</source>
        <translation>Pulso 1</translation>
    </message>
    <message>
        <source>Pulse 2</source>
        <translation>Pulso 2</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Onda</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Ruido</translation>
    </message>
</context>
<context>
    <name>CameraDialogs</name>
    <message>
        <source>Choose a picture for the camera</source>
        <translation>Elegir una imagen para la cámara</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Imágenes (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos los archivos (%1)</translation>
    </message>
    <message>
        <source>Choose a folder for the photos</source>
        <translation>Elegir una carpeta para las fotos</translation>
    </message>
</context>
<context>
    <name>Captures</name>
    <message>
        <source>Screenshot saved as %1</source>
        <translation>Captura guardada como %1</translation>
    </message>
    <message>
        <source>Recording sound</source>
        <translation>Grabando sonido</translation>
    </message>
    <message>
        <source>Recording buttons</source>
        <translation>Grabando botones</translation>
    </message>
    <message>
        <source>The picture is in the clipboard</source>
        <translation>La imagen está en el portapapeles</translation>
    </message>
    <message>
        <source>Stopped recording sound</source>
        <translation>La grabación de sonido ha terminado</translation>
    </message>
</context>
<context>
    <name>CheatsDialog</name>
    <message>
        <source>Cheats</source>
        <translation>Trucos</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Códigos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Nombre (opcional)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Añadir</translation>
    </message>
    <message>
        <source>Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.</source>
        <translation>Game Genie (00A-17B-C49) o GameShark (010238CD). Une varios con +.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Quitar</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Double-click a code or a name to change it.</source>
        <translation>Haz doble clic en un código o un nombre para cambiarlo.</translation>
    </message>
    <message>
        <source>Import cheats</source>
        <translation>Importar trucos</translation>
    </message>
    <message>
        <source>RetroArch cheats</source>
        <translation>Trucos de RetroArch</translation>
    </message>
    <message>
        <source>The file has no new cheats.</source>
        <translation>El archivo no tiene trucos nuevos.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>Se añadió %n truco. Márcalo para usarlo.</numerusform>
            <numerusform>Se añadieron %n trucos. Marca los que quieras.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
</context>
<context>
    <name>CodeView</name>
    <message>
        <source>Go to an address or a symbol. Click left of a line for a breakpoint.</source>
        <translation>Ir a una dirección o un símbolo. Clic en el margen: punto de interrupción.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir a</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Game Boy and Game Boy Color emulator</source>
        <translation>Emulador de Game Boy y Game Boy Color</translation>
    </message>
    <message>
        <source>Start games in this boot ROM of your own.</source>
        <translation>Iniciar los juegos con tu propia ROM de arranque.</translation>
    </message>
    <message>
        <source>Start stopped in the debugger.</source>
        <translation>Iniciar detenido en el depurador.</translation>
    </message>
    <message>
        <source>Open the debugger with a breakpoint at a symbol or a hex address.</source>
        <translation>Abrir el depurador con un punto de interrupción en un símbolo o una dirección hexadecimal.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ayuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar la versión.</translation>
    </message>
    <message>
        <source>Give one cartridge, and a second one with --link.</source>
        <translation>Indica un solo cartucho, y el segundo con --link.</translation>
    </message>
    <message>
        <source>--debug and --break need a cartridge.</source>
        <translation>--debug y --break necesitan un cartucho.</translation>
    </message>
    <message>
        <source>--link needs a cartridge for each player: dotwire ROM --link ROM2</source>
        <translation>--link necesita un cartucho por jugador: dotwire ROM --link ROM2</translation>
    </message>
    <message>
        <source>The cartridge to play, or a folder to show as the library.</source>
        <translation>El cartucho con el que jugar, o una carpeta que mostrar como biblioteca.</translation>
    </message>
    <message>
        <source>Start in full screen.</source>
        <translation>Empezar en pantalla completa.</translation>
    </message>
    <message>
        <source>Play &lt;ROM2&gt; in a linked window. May be given three times, for four players.</source>
        <translation>Jugar a &lt;ROM2&gt; en una ventana enlazada. Puede indicarse tres veces, para cuatro jugadores.</translation>
    </message>
    <message>
        <source>At most four consoles can be linked.</source>
        <translation>Se pueden enlazar cuatro consolas como máximo.</translation>
    </message>
</context>
<context>
    <name>CommandView</name>
    <message>
        <source>Answers</source>
        <translation>Respuestas</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Type a command, or help</source>
        <translation>Escribe un comando, o help</translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message>
        <source>Your own game goes back too, with its battery save. The save that you have now is kept among the older ones.</source>
        <translation>Tu juego también retrocede, con su partida guardada. La que tienes ahora se conserva entre las anteriores.</translation>
    </message>
    <message>
        <source>&amp;Agree</source>
        <translation>&amp;Aceptar</translation>
    </message>
    <message>
        <source>&amp;Refuse</source>
        <translation>&amp;Rechazar</translation>
    </message>
    <message>
        <source>A request from your partner</source>
        <translation>Petición del otro jugador</translation>
    </message>
    <message>
        <source>Your partner wants to load a state on every console.</source>
        <translation>El otro jugador quiere cargar un estado en todas las consolas.</translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>El otro jugador quiere rebobinar todas las consolas %n minuto.</numerusform>
            <numerusform>El otro jugador quiere rebobinar todas las consolas %n minutos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>El otro jugador quiere rebobinar todas las consolas %n segundo.</numerusform>
            <numerusform>El otro jugador quiere rebobinar todas las consolas %n segundos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ControlsPage</name>
    <message>
        <source>Stick &amp;dead zone</source>
        <translation>&amp;Zona muerta de la palanca</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Ru&amp;mble with cartridges that have a motor</source>
        <translation>&amp;Vibrar con los cartuchos que tienen motor</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>S&amp;wap pads</source>
        <translation>&amp;Intercambiar mandos</translation>
    </message>
    <message>
        <source>&amp;Set all</source>
        <translation>Asignar &amp;todo</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Restablecer</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Cambiar</translation>
    </message>
    <message>
        <source>&amp;Add another</source>
        <translation>&amp;Añadir otra</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Click a button to change its key</source>
        <translation>Haz clic en un botón para cambiar su tecla</translation>
    </message>
    <message>
        <source>Press a key…</source>
        <translation>Pulsa una tecla…</translation>
    </message>
    <message>
        <source>No gamepad. Plug one in at any time.</source>
        <translation>No hay mando. Conecta uno cuando quieras.</translation>
    </message>
    <message>
        <source>Gamepad: %1</source>
        <translation>Mando: %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Control</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Mando</translation>
    </message>
    <message>
        <source>&amp;One player</source>
        <translation>&amp;Un jugador</translation>
    </message>
    <message>
        <source>&amp;Two players at one keyboard</source>
        <translation>&amp;Dos jugadores en un teclado</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Plantillas</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jugador %1</translation>
    </message>
    <message>
        <source>For all players</source>
        <translation>Para todos los jugadores</translation>
    </message>
    <message>
        <source>With player %1</source>
        <translation>Con el jugador %1</translation>
    </message>
</context>
<context>
    <name>Crash</name>
    <message>
        <source>The game has crashed</source>
        <translation>El juego se ha bloqueado</translation>
    </message>
    <message>
        <source>%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.</source>
        <translation>%1 ejecutó un código de operación no válido, que ha bloqueado la CPU. Reinicia el juego para seguir jugando.</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Depurar</translation>
    </message>
    <message>
        <source>&amp;Save crash report…</source>
        <translation>&amp;Guardar informe de fallo…</translation>
    </message>
    <message>
        <source>Save crash report</source>
        <translation>Guardar informe de fallo</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Archivos de texto</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Elegir: %1</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>Borrar: %1</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Elegir una carpeta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Elegir un archivo</translation>
    </message>
</context>
<context>
    <name>Game</name>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
</context>
<context>
    <name>GameCommands</name>
    <message>
        <source>Save a state</source>
        <translation>Guardar un estado</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Load a state</source>
        <translation>Cargar un estado</translation>
    </message>
    <message>
        <source>Record sound</source>
        <translation>Grabar sonido</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Archivos de audio</translation>
    </message>
    <message>
        <source>Record buttons</source>
        <translation>Grabar botones</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>Archivos de entrada</translation>
    </message>
    <message>
        <source>The cable was unplugged and plugged back in</source>
        <translation>El cable se ha desconectado y vuelto a conectar</translation>
    </message>
    <message>
        <source>Record a video</source>
        <translation>Grabar un vídeo</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Vídeos</translation>
    </message>
</context>
<context>
    <name>GameSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Configuración de %1</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>This game uses the general settings. What you change here applies to it alone.</source>
        <translation>Este juego usa la configuración general. Lo que cambies aquí solo se aplica a él.</translation>
    </message>
    <message>
        <source>This game has settings of its own, shown in bold:</source>
        <translation>Este juego tiene ajustes propios, en negrita:</translation>
    </message>
    <message>
        <source>Use the general settings</source>
        <translation>Usar la configuración general</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>HistoryView</name>
    <message>
        <source>No instruction has run under the debugger yet.</source>
        <translation>Aún no se ha ejecutado ninguna instrucción en el depurador.</translation>
    </message>
</context>
<context>
    <name>HostDialog</name>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Esperando al otro jugador…</translation>
    </message>
    <message>
        <source>Host a game</source>
        <translation>Crear una partida</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Send the other players the invitation, to paste under Link › Join.</source>
        <translation>Envía la invitación a los demás jugadores para que la peguen en Enlace › Unirse por la red.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Invitación</translation>
    </message>
    <message>
        <source>&amp;Show this game to others on the home network</source>
        <translation>&amp;Mostrar esta partida en la red local</translation>
    </message>
    <message>
        <source>Ask the &amp;router to open the port</source>
        <translation>Pedir al &amp;router que abra el puerto</translation>
    </message>
    <message>
        <source>Co&amp;py invitation</source>
        <translation>&amp;Copiar invitación</translation>
    </message>
    <message>
        <source>%1, with a cable</source>
        <translation>%1, con cable</translation>
    </message>
    <message>
        <source>%1, with the four-player adapter</source>
        <translation>%1, con el adaptador para cuatro jugadores</translation>
    </message>
    <message>
        <source>%1, all on this Super Game Boy</source>
        <translation>%1, todos en esta Super Game Boy</translation>
    </message>
    <message>
        <source>P&amp;layers</source>
        <translation>&amp;Jugadores</translation>
    </message>
    <message>
        <source>For players outside your home network, tick that, or have your router forward UDP port %1 to this computer and give them its public address.</source>
        <translation>Para jugadores fuera de tu red local, marca esa casilla, o redirige el puerto UDP %1 del router a este equipo y dales su dirección pública.</translation>
    </message>
</context>
<context>
    <name>InfoDialogs</name>
    <message>
        <source>Correct</source>
        <translation>Correcto</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Incorrecto</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy y Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy Color only</source>
        <translation>Solo Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy</source>
        <translation>Game Boy</translation>
    </message>
    <message>
        <source>No mapper</source>
        <translation>Sin mapper</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>pila</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>reloj</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>vibración</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Integrado</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versión</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Hecho para</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>Header checksum</source>
        <translation>Checksum de la cabecera</translation>
    </message>
    <message>
        <source>Global checksum</source>
        <translation>Checksum global</translation>
    </message>
    <message>
        <source>Cartridge information</source>
        <translation>Información del cartucho</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>About Dotwire</source>
        <translation>Acerca de Dotwire</translation>
    </message>
    <message>
        <source>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;A Game Boy and Game Boy Color emulator, with a link cable between windows.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. It uses Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy is a trademark of Nintendo, which has no part in Dotwire.&lt;/small&gt;&lt;/p&gt;</source>
        <translation>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;Un emulador de Game Boy y Game Boy Color, con cable link entre ventanas.&lt;/p&gt;&lt;p&gt;Software libre con licencia MIT. Usa Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy es una marca de Nintendo, que no tiene relación con Dotwire.&lt;/small&gt;&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Atajo</translation>
    </message>
    <message>
        <source>The link has ended</source>
        <translation>El enlace ha terminado</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jugador %1</translation>
    </message>
</context>
<context>
    <name>Inputs</name>
    <message>
        <source>Right</source>
        <translation>Derecha</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Izquierda</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Arriba</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Abajo</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Select</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Turbo A</source>
        <translation>Turbo A</translation>
    </message>
    <message>
        <source>Turbo B</source>
        <translation>Turbo B</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Avance rápido</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Rebobinar</translation>
    </message>
    <message>
        <source>Tilt left</source>
        <translation>Inclinar a la izquierda</translation>
    </message>
    <message>
        <source>Tilt right</source>
        <translation>Inclinar a la derecha</translation>
    </message>
    <message>
        <source>Tilt up</source>
        <translation>Inclinar hacia arriba</translation>
    </message>
    <message>
        <source>Tilt down</source>
        <translation>Inclinar hacia abajo</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guía</translation>
    </message>
    <message>
        <source>Left stick click</source>
        <translation>Clic de la palanca izq.</translation>
    </message>
    <message>
        <source>Right stick click</source>
        <translation>Clic de la palanca der.</translation>
    </message>
    <message>
        <source>Left shoulder</source>
        <translation>Botón superior izq.</translation>
    </message>
    <message>
        <source>Right shoulder</source>
        <translation>Botón superior der.</translation>
    </message>
    <message>
        <source>D-pad ↑</source>
        <translation>Cruceta ↑</translation>
    </message>
    <message>
        <source>D-pad ↓</source>
        <translation>Cruceta ↓</translation>
    </message>
    <message>
        <source>D-pad ←</source>
        <translation>Cruceta ←</translation>
    </message>
    <message>
        <source>D-pad →</source>
        <translation>Cruceta →</translation>
    </message>
    <message>
        <source>Left stick ←</source>
        <translation>Palanca izq. ←</translation>
    </message>
    <message>
        <source>Left stick →</source>
        <translation>Palanca izq. →</translation>
    </message>
    <message>
        <source>Left stick ↑</source>
        <translation>Palanca izq. ↑</translation>
    </message>
    <message>
        <source>Left stick ↓</source>
        <translation>Palanca izq. ↓</translation>
    </message>
    <message>
        <source>Right stick ←</source>
        <translation>Palanca der. ←</translation>
    </message>
    <message>
        <source>Right stick →</source>
        <translation>Palanca der. →</translation>
    </message>
    <message>
        <source>Right stick ↑</source>
        <translation>Palanca der. ↑</translation>
    </message>
    <message>
        <source>Right stick ↓</source>
        <translation>Palanca der. ↓</translation>
    </message>
    <message>
        <source>Left trigger</source>
        <translation>Gatillo izquierdo</translation>
    </message>
    <message>
        <source>Right trigger</source>
        <translation>Gatillo derecho</translation>
    </message>
</context>
<context>
    <name>JoinDialog</name>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Unirse</translation>
    </message>
    <message>
        <source>Join a game</source>
        <translation>Unirse a una partida</translation>
    </message>
    <message>
        <source>C&amp;ode</source>
        <translation>&amp;Código</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Una dirección es un nombre o cuatro números separados por puntos, seguidos de dos puntos y el puerto.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Buscando la dirección…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>No se encontró ninguna dirección IPv4 para %1.</translation>
    </message>
    <message>
        <source>Connecting to your partner…</source>
        <translation>Conectando con el otro jugador…</translation>
    </message>
    <message>
        <source>Enter the code as well.</source>
        <translation>Escribe también el código.</translation>
    </message>
    <message>
        <source>Paste the host’s invitation, or choose a game nearby and type its code.</source>
        <translation>Pega la invitación del anfitrión, o elige una partida cercana y escribe su código.</translation>
    </message>
    <message>
        <source>&amp;Games nearby</source>
        <translation>&amp;Partidas cercanas</translation>
    </message>
    <message>
        <source>&amp;Address or invitation</source>
        <translation>&amp;Dirección o invitación</translation>
    </message>
</context>
<context>
    <name>KeyNames</name>
    <message>
        <source>Key %1</source>
        <translation>Tecla %1</translation>
    </message>
    <message>
        <source>Left Shift</source>
        <translation>Mayús izq.</translation>
    </message>
    <message>
        <source>Right Shift</source>
        <translation>Mayús der.</translation>
    </message>
    <message>
        <source>Left Ctrl</source>
        <translation>Ctrl izq.</translation>
    </message>
    <message>
        <source>Right Ctrl</source>
        <translation>Ctrl der.</translation>
    </message>
    <message>
        <source>Keypad %1</source>
        <translation>Num. %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 %2 %3 %4    A: %5    B: %6    Start: %7    Select: %8</source>
        <translation>%1 %2 %3 %4    A: %5    B: %6    Start: %7    Select: %8</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Retroceso</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Left Alt</source>
        <translation>Alt izquierda</translation>
    </message>
    <message>
        <source>Right Alt</source>
        <translation>Alt derecha</translation>
    </message>
    <message>
        <source>Left Meta</source>
        <translation>Meta izquierda</translation>
    </message>
    <message>
        <source>Right Meta</source>
        <translation>Meta derecha</translation>
    </message>
    <message>
        <source>AltGr</source>
        <translation>AltGr</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <extracomment>The name of the language of this file, in that language.</extracomment>
        <translation>Español</translation>
    </message>
    <message>
        <source>translator-credits</source>
        <extracomment>Who made this translation. It shows in the About box.</extracomment>
        <translation>La traducción al español la hizo un modelo de lenguaje.</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Frame %1: sent $%2, received $%3, on its own clock</source>
        <translation>Fotograma %1: $%2 enviado, $%3 recibido, con su propio reloj</translation>
    </message>
    <message>
        <source>Frame %1: sent $%2, received $%3, on the other console’s clock</source>
        <translation>Fotograma %1: $%2 enviado, $%3 recibido, con el reloj de la otra consola</translation>
    </message>
    <message>
        <source>No byte has passed the link port since the debugger was opened.</source>
        <translation>No ha pasado ningún byte por el puerto link desde que se abrió el depurador.</translation>
    </message>
</context>
<context>
    <name>LiveSession</name>
    <message>
        <source>You cannot rewind any further</source>
        <translation>No se puede rebobinar más</translation>
    </message>
    <message>
        <source>You cannot rewind while another program is plugged in</source>
        <translation>No se puede rebobinar con otro programa conectado</translation>
    </message>
</context>
<context>
    <name>LostShortcuts</name>
    <message>
        <source>With %1 bound, these shortcuts don’t work in a game: %2</source>
        <translation>Con %1 asignada, estos atajos no funcionan en un juego: %2</translation>
    </message>
    <message>
        <source>With %1 bound, these shortcuts need %2 in a game: %3</source>
        <translation>Con %1 asignada, estos atajos necesitan %2 en un juego: %3</translation>
    </message>
</context>
<context>
    <name>MemoryMapView</name>
    <message>
        <source>Red: written. Green: read. Blue: run. Click a byte to open it.</source>
        <translation>Rojo: escrito. Verde: leído. Azul: ejecutado. Haz clic en un byte para abrirlo.</translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Area of memory</source>
        <translation>Zona de memoria</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir a</translation>
    </message>
    <message>
        <source>Go to an address or a symbol</source>
        <translation>Ir a una dirección o un símbolo</translation>
    </message>
    <message>
        <source>%1 = $%2 (%3). Type hex digits to change it.</source>
        <translation>%1 = $%2 (%3). Escribe dígitos hexadecimales para cambiarlo.</translation>
    </message>
    <message>
        <source>%1 bank %2</source>
        <translation>%1, banco %2</translation>
    </message>
</context>
<context>
    <name>NetworkPage</name>
    <message>
        <source>Every address of this computer</source>
        <translation>Todas las direcciones de este equipo</translation>
    </message>
    <message>
        <source>&amp;Host at</source>
        <translation>&amp;Escuchar en</translation>
    </message>
    <message>
        <source>Input &amp;delay in frames</source>
        <translation>&amp;Retardo de entrada en fotogramas</translation>
    </message>
    <message>
        <source>UDP &amp;port</source>
        <translation>&amp;Puerto UDP</translation>
    </message>
    <message>
        <source>In network play, your button presses are delayed by this much. Raise it if your partner sees the game jump.</source>
        <translation>En red, tus botones actúan con este retardo. Auméntalo si el otro jugador ve saltos en el juego.</translation>
    </message>
    <message>
        <source>Nobody can connect until you choose Link › Host.</source>
        <translation>No se abre ningún puerto hasta que elijas Enlace › Crear partida en red.</translation>
    </message>
</context>
<context>
    <name>ObjectView</name>
    <message>
        <source>%1: X %2, Y %3, tile $%4, palette %5</source>
        <translation>%1: X %2, Y %3, tile $%4, paleta %5</translation>
    </message>
    <message>
        <source>bank 1</source>
        <translation>banco 1</translation>
    </message>
    <message>
        <source>X flip</source>
        <translation>volteo X</translation>
    </message>
    <message>
        <source>Y flip</source>
        <translation>volteo Y</translation>
    </message>
    <message>
        <source>behind</source>
        <translation>detrás</translation>
    </message>
    <message>
        <source>Objects that are off the screen have a darker background.</source>
        <translation>Los objetos fuera de la pantalla tienen un fondo más oscuro.</translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message>
        <source>Choose a cartridge</source>
        <translation>Elegir un cartucho</translation>
    </message>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>Este archivo contiene %n cartucho:</numerusform>
            <numerusform>Este archivo contiene %n cartuchos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Open a cartridge</source>
        <translation>Abrir un cartucho</translation>
    </message>
    <message>
        <source>Cartridges (%1)</source>
        <translation>Cartuchos (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos los archivos (%1)</translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message>
        <source>This system doesn’t allow the JIT, so the slower interpreter runs the game.</source>
        <translation>Este sistema no permite el JIT, así que el juego usa el intérprete, más lento.</translation>
    </message>
    <message>
        <source>copy %1</source>
        <translation>copia %1</translation>
    </message>
    <message>
        <source>%1 The game starts without it.</source>
        <translation>%1 El juego se inicia sin ROM de arranque.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>Hay %n truco activado</numerusform>
            <numerusform>Hay %n trucos activados</numerusform>
        </translation>
    </message>
    <message>
        <source>This game needs a Game Boy Color. Choose one under Game › Model.</source>
        <translation>Este juego necesita una Game Boy Color. Elígela en Juego › Modelo.</translation>
    </message>
    <message>
        <source>This game has settings of its own</source>
        <translation>Este juego tiene su propia configuración</translation>
    </message>
</context>
<context>
    <name>OtherProgramDialog</name>
    <message>
        <source>Link to another program</source>
        <translation>Enlazar con otro programa</translation>
    </message>
    <message>
        <source>Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One side listens, and the other connects.</source>
        <translation>Conecta un emulador, un servidor de intercambios o un adaptador de cable que use el protocolo de enlace de BGB. Un lado escucha y el otro se conecta.</translation>
    </message>
    <message>
        <source>There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can call.</source>
        <translation>No hay contraseña. Mientras Dotwire escucha en 127.0.0.1, solo pueden conectarse programas de este equipo.</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>&amp;Conectar</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Escuchar</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Dirección</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Una dirección es un nombre o cuatro números separados por puntos, seguidos de dos puntos y el puerto.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Buscando la dirección…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>No se encontró ninguna dirección IPv4 para %1.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Shade %1</source>
        <translation>Tono %1</translation>
    </message>
    <message>
        <source>The system’s default</source>
        <translation>El predeterminado del sistema</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (no conectado)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Dispositivo</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modelo</translation>
    </message>
    <message>
        <source>The system’s language</source>
        <translation>Idioma del sistema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Scaling</source>
        <translation>&amp;Escalado</translation>
    </message>
    <message>
        <source>Whole multiples</source>
        <translation>Múltiplos enteros</translation>
    </message>
    <message>
        <source>Fit the window</source>
        <translation>Ajustar a la ventana</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Aspecto</translation>
    </message>
    <message>
        <source>Sharp</source>
        <translation>Nítido</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suave</translation>
    </message>
    <message>
        <source>LCD grid</source>
        <translation>Rejilla LCD</translation>
    </message>
    <message>
        <source>&amp;Blend frames, for games that flicker to look transparent</source>
        <translation>&amp;Mezclar fotogramas, para la transparencia por parpadeo</translation>
    </message>
    <message>
        <source>Game Boy &amp;palette</source>
        <translation>&amp;Paleta de Game Boy</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Classic green</source>
        <translation>Verde clásico</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>Pocket</translation>
    </message>
    <message>
        <source>Backlit</source>
        <translation>Retroiluminado</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Personalizada</translation>
    </message>
    <message>
        <source>Click a shade to make a palette of your own.</source>
        <translation>Haz clic en un tono para crear tu propia paleta.</translation>
    </message>
    <message>
        <source>Game Boy Color</source>
        <translation>Game Boy Color</translation>
    </message>
    <message>
        <source>&amp;Correct the colours to those of the real screen</source>
        <translation>Ajustar &amp;los colores a los de la pantalla real</translation>
    </message>
    <message>
        <source>&amp;Volume</source>
        <translation>&amp;Volumen</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>&amp;Latency</source>
        <translation>&amp;Latencia</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Raise it if the sound crackles.</source>
        <translation>Auméntala si el sonido se entrecorta.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>Pulse &amp;1</source>
        <translation>Pulso &amp;1</translation>
    </message>
    <message>
        <source>Pulse &amp;2</source>
        <translation>Pulso &amp;2</translation>
    </message>
    <message>
        <source>&amp;Wave</source>
        <translation>&amp;Onda</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Ruido</translation>
    </message>
    <message>
        <source>&amp;Game Boy boot ROM</source>
        <translation>ROM de arranque de &amp;Game Boy</translation>
    </message>
    <message>
        <source>&amp;Color boot ROM</source>
        <translation>&amp;ROM de arranque de Color</translation>
    </message>
    <message>
        <source>&amp;Battery saves</source>
        <translation>&amp;Partidas guardadas</translation>
    </message>
    <message>
        <source>Beside each cartridge</source>
        <translation>Junto a cada cartucho</translation>
    </message>
    <message>
        <source>&amp;States</source>
        <translation>&amp;Estados</translation>
    </message>
    <message>
        <source>Scree&amp;nshots</source>
        <translation>&amp;Capturas de pantalla</translation>
    </message>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n vez la velocidad</numerusform>
            <numerusform>%n veces la velocidad</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>&amp;Avance rápido</translation>
    </message>
    <message>
        <source>As fast as possible</source>
        <translation>Lo más rápido posible</translation>
    </message>
    <message>
        <source>&amp;Pause while another program has the focus</source>
        <translation>Pausar mientras &amp;otro programa esté activo</translation>
    </message>
    <message>
        <source>Offer to &amp;resume a game where it was closed</source>
        <translation>Ofrecer continuar un &amp;juego donde se cerró</translation>
    </message>
    <message>
        <source>Another language applies the next time you start Dotwire.</source>
        <translation>El cambio de idioma se aplica la próxima vez que inicies Dotwire.</translation>
    </message>
    <message>
        <source>Memory at po&amp;wer-on</source>
        <translation>Memoria al ence&amp;nder</translation>
    </message>
    <message>
        <source>Noise, as in a real console</source>
        <translation>Ruido, como en una consola real</translation>
    </message>
    <message>
        <source>Zeros, which some homebrew needs</source>
        <translation>Ceros, que necesita algún homebrew</translation>
    </message>
    <message>
        <source>These five apply to the next game you open. No boot ROM is needed.</source>
        <translation>Estos cinco ajustes se aplican al próximo juego que abras. No hace falta ROM de arranque.</translation>
    </message>
    <message>
        <source>Frames to run ahea&amp;d</source>
        <translation>&amp;Fotogramas de adelanto</translation>
    </message>
    <message>
        <source>Takes away the game’s own delay after a button. Too many make the picture jump.</source>
        <translation>Quita el retraso propio del juego tras pulsar un botón. Con demasiados, la imagen da saltos.</translation>
    </message>
    <message>
        <source>&amp;Keep in step with a display of 60 or 120 Hz</source>
        <translation>Seguir el ritmo de una pantalla de 60 o 120 &amp;Hz</translation>
    </message>
    <message>
        <source>These apply the next time you open this game.</source>
        <translation>Se aplican la próxima vez que abras este juego.</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliva</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>Sepia</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Ámbar</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Hielo</translation>
    </message>
    <message>
        <source>Meadow</source>
        <translation>Pradera</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Atardecer</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marrón</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Dark brown</source>
        <translation>Marrón oscuro</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Azul oscuro</translation>
    </message>
    <message>
        <source>Pastel</source>
        <translation>Pastel</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Verde oscuro</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fondo</translation>
    </message>
    <message>
        <source>Objects %1</source>
        <translation>Objetos %1</translation>
    </message>
    <message>
        <source>Shader &amp;file</source>
        <translation>Archivo del s&amp;hader</translation>
    </message>
    <message>
        <source>Game Boy dot matrix</source>
        <translation>Matriz de puntos de Game Boy</translation>
    </message>
    <message>
        <source>Game Boy Color subpixels</source>
        <translation>Subpíxeles de Game Boy Color</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>Bordes suavizados</translation>
    </message>
    <message>
        <source>Your own shader</source>
        <translation>Shader propio</translation>
    </message>
    <message>
        <source>S&amp;trength</source>
        <translation>&amp;Intensidad</translation>
    </message>
    <message>
        <source>Whole multiples, unless borders would be wide</source>
        <translation>Múltiplos enteros, salvo con bordes anchos</translation>
    </message>
    <message>
        <source>&amp;Drawing</source>
        <translation>&amp;Dibujo</translation>
    </message>
    <message>
        <source>With the graphics card, if there is one</source>
        <translation>Con la tarjeta gráfica, si la hay</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Sin la tarjeta gráfica</translation>
    </message>
    <message>
        <source>With OpenGL, even where it is slow</source>
        <translation>Con OpenGL, aunque sea lento</translation>
    </message>
    <message>
        <source>&amp;Border</source>
        <translation>&amp;Marco</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Oculto</translation>
    </message>
    <message>
        <source>The game’s own</source>
        <translation>El del juego</translation>
    </message>
    <message>
        <source>The game’s own, or else Dotwire’s</source>
        <translation>El del juego o, si no tiene, el de Dotwire</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color games show their border too</source>
        <translation>Los &amp;juegos de Game Boy Color también muestran su marco</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;palette</source>
        <translation>&amp;Paleta de Super Game Boy</translation>
    </message>
    <message>
        <source>The game’s own colours</source>
        <translation>Los colores del juego</translation>
    </message>
    <message>
        <source>A monochrome game that was made for the Super Game Boy starts on one. For any other game, choose it under Game › Model.</source>
        <translation>Un juego monocromo hecho para Super Game Boy se inicia en él. Para cualquier otro juego, elígelo en Juego › Modelo.</translation>
    </message>
</context>
<context>
    <name>PaletteView</name>
    <message>
        <source>OBJ %1</source>
        <translation>OBJ %1</translation>
    </message>
    <message>
        <source>BG %1</source>
        <translation>BG %1</translation>
    </message>
</context>
<context>
    <name>PrinterWindow</name>
    <message>
        <source>Game Boy Printer</source>
        <translation>Game Boy Printer</translation>
    </message>
    <message>
        <source>Open &amp;folder</source>
        <translation>&amp;Abrir carpeta</translation>
    </message>
    <message>
        <source>&amp;Unplug</source>
        <translation>&amp;Desconectar</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimiendo…</translation>
    </message>
    <message>
        <source>This sheet may get more parts. Unplugging saves it as it is.</source>
        <translation>Esta hoja puede tener más partes. Al desconectar se guarda tal cual.</translation>
    </message>
    <message>
        <source>Ready. Print from the game, and each sheet is saved with your screenshots.</source>
        <translation>Lista. Imprime desde el juego y cada hoja se guardará con tus capturas.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Vaciar la lista</translation>
    </message>
</context>
<context>
    <name>RegisterView</name>
    <message>
        <source>CPU awake</source>
        <translation>CPU activa</translation>
    </message>
    <message>
        <source>CPU halted</source>
        <translation>CPU en HALT</translation>
    </message>
    <message>
        <source>CPU switching speed</source>
        <translation>CPU cambiando de velocidad</translation>
    </message>
    <message>
        <source>CPU stopped</source>
        <translation>CPU en STOP</translation>
    </message>
    <message>
        <source>CPU locked</source>
        <translation>CPU bloqueada</translation>
    </message>
    <message>
        <source>%1, line %2, ROM bank %3</source>
        <extracomment>%1 is the state of the CPU, and %2 the line of the screen that is being drawn.</extracomment>
        <translation>%1, línea %2, banco ROM %3</translation>
    </message>
</context>
<context>
    <name>SavesDialog</name>
    <message>
        <source>Battery saves</source>
        <translation>Partidas guardadas</translation>
    </message>
    <message>
        <source>Older saves</source>
        <translation>Partidas anteriores</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Guardada</translation>
    </message>
    <message>
        <source>Kept from</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Restoring, importing or copying a save starts its game again. The save that it replaces is kept among the older ones.</source>
        <translation>Restaurar, importar o copiar una partida reinicia su juego. La partida sustituida se conserva entre las anteriores.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurar</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Copy to &amp;player 2</source>
        <translation>Copiar al &amp;jugador 2</translation>
    </message>
    <message>
        <source>Copy from &amp;player 1</source>
        <translation>Copiar del &amp;jugador 1</translation>
    </message>
    <message>
        <source>Player 2 now has a copy of this save.</source>
        <translation>El jugador 2 ya tiene una copia de esta partida.</translation>
    </message>
    <message>
        <source>Dotwire or SameBoy</source>
        <translation>Dotwire o SameBoy</translation>
    </message>
    <message>
        <source>mGBA or VBA</source>
        <translation>mGBA o VBA</translation>
    </message>
    <message>
        <source>Emulators store this game’s save in two ways. If the game finds an imported save damaged, choose the other.</source>
        <translation>Los emuladores guardan la partida de este juego de dos maneras. Si el juego ve dañada una partida importada, elige la otra.</translation>
    </message>
    <message>
        <source>Import and export &amp;files of</source>
        <translation>Archivos en el &amp;formato de</translation>
    </message>
    <message>
        <source>When you opened the game</source>
        <translation>Al abrir el juego</translation>
    </message>
    <message>
        <source>Before a state, a rewind or another program changed it</source>
        <translation>Antes de que la cambiara un estado, un rebobinado u otro programa</translation>
    </message>
    <message>
        <source>Before you chose another save</source>
        <translation>Antes de elegir otra partida</translation>
    </message>
    <message>
        <source>This game has no older saves yet.</source>
        <translation>Este juego aún no tiene partidas anteriores.</translation>
    </message>
    <message>
        <source>Import a save</source>
        <translation>Importar una partida</translation>
    </message>
    <message>
        <source>Export the save</source>
        <translation>Exportar la partida</translation>
    </message>
    <message>
        <source>Exported as %1</source>
        <translation>Exportada como %1</translation>
    </message>
    <message>
        <source>This game has no battery save</source>
        <translation>Este juego no guarda partidas</translation>
    </message>
</context>
<context>
    <name>ScreenSaver</name>
    <message>
        <source>Playing a game</source>
        <translation>Hay un juego en marcha</translation>
    </message>
</context>
<context>
    <name>SettingsFile</name>
    <message>
        <source>The settings were damaged, so the defaults are in use. The file is kept as %1.</source>
        <translation>La configuración estaba dañada, así que se usan los valores predeterminados. El archivo se conserva como %1.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be replaced.</source>
        <translation>%1 está dañado y no se puede reemplazar.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes last only until Dotwire closes.</source>
        <translation>No se puede escribir %1, así que los cambios solo duran hasta que cierres Dotwire.</translation>
    </message>
</context>
<context>
    <name>ShaderFile</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
</context>
<context>
    <name>ShortcutsPage</name>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Atajo</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Restablecer</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Cambiar</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Borrar</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Mando</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search for a command or a key</source>
        <translation>Buscar una orden o una tecla</translation>
    </message>
</context>
<context>
    <name>StateSlots</name>
    <message>
        <source>Cannot be read</source>
        <translation>No se puede leer</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vacía</translation>
    </message>
    <message>
        <source>State %1 saved</source>
        <translation>Estado %1 guardado</translation>
    </message>
    <message>
        <source>State %1 loaded</source>
        <translation>Estado %1 cargado</translation>
    </message>
    <message>
        <source>State %1 is empty</source>
        <translation>El estado %1 está vacío</translation>
    </message>
    <message>
        <source>State %1 is back to what it held before</source>
        <translation>El estado %1 vuelve a tener su contenido anterior</translation>
    </message>
    <message>
        <source>State saved as %1</source>
        <translation>Estado guardado como %1</translation>
    </message>
    <message>
        <source>%1 loaded</source>
        <translation>Se cargó %1</translation>
    </message>
    <message>
        <source>Load undone</source>
        <translation>Carga deshecha</translation>
    </message>
    <message>
        <source>Not resumed: the game has saved since then</source>
        <translation>No se continuó: el juego ha guardado desde entonces</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>Partida reanudada</translation>
    </message>
    <message>
        <source>This game has no earlier place to resume from</source>
        <translation>Este juego no tiene un punto anterior desde el que continuar</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>Ranura %1: %2</translation>
    </message>
    <message>
        <source>State %1 loaded, and your save kept</source>
        <translation>Estado %1 cargado; tu partida se mantiene</translation>
    </message>
    <message>
        <source>State %1 deleted</source>
        <translation>Estado %1 eliminado</translation>
    </message>
    <message>
        <source>State %1 has nothing to undo</source>
        <translation>No hay nada que deshacer en el estado %1</translation>
    </message>
</context>
<context>
    <name>StatesDialog</name>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Ranuras</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Cargar</translation>
    </message>
    <message>
        <source>&amp;Save here</source>
        <translation>&amp;Guardar aquí</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Ranura %1</translation>
    </message>
    <message>
        <source>Load, &amp;keep my save</source>
        <translation>Cargar y &amp;mantener mi partida</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
</context>
<context>
    <name>Statistics</name>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>JIT</source>
        <translation>JIT</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>Intérprete</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Fotogramas por segundo</translation>
    </message>
    <message>
        <source>Blocks compiled</source>
        <translation>Bloques compilados</translation>
    </message>
    <message>
        <source>Blocks run a frame</source>
        <translation>Bloques por fotograma</translation>
    </message>
    <message>
        <source>Game time compiled</source>
        <translation>Tiempo de juego compilado</translation>
    </message>
    <message>
        <source>Game time interpreted</source>
        <translation>Tiempo de juego interpretado</translation>
    </message>
    <message>
        <source>Game time skipped</source>
        <translation>Tiempo de juego omitido</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
</context>
<context>
    <name>StatisticsPanel</name>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Speed and engine</source>
        <translation>Velocidad y motor</translation>
    </message>
    <message>
        <source>Hottest blocks</source>
        <translation>Bloques más activos</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Ejecuciones</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
</context>
<context>
    <name>SuperGameBoyView</name>
    <message>
        <source>No packet has come.</source>
        <translation>No ha llegado ningún paquete.</translation>
    </message>
    <message>
        <source>This console is not a Super Game Boy.</source>
        <translation>Esta consola no es un Super Game Boy.</translation>
    </message>
    <message>
        <source>Cell %1, %2: palette %3</source>
        <translation>Celda %1, %2: paleta %3</translation>
    </message>
    <message>
        <source>Palette %1, colour %2: $%3</source>
        <translation>Paleta %1, color %2: $%3</translation>
    </message>
    <message>
        <source>The screen’s cells, the four palettes, and each packet with its frame</source>
        <translation>Las celdas de la pantalla, las cuatro paletas y cada paquete con su fotograma</translation>
    </message>
</context>
<context>
    <name>TextGrid</name>
    <message>
        <source>&amp;Copy all</source>
        <translation>&amp;Copiar todo</translation>
    </message>
</context>
<context>
    <name>TileMapView</name>
    <message>
        <source>$9800 and $9C00. Red: the viewport. Blue: the window.</source>
        <translation>$9800 y $9C00. Rojo: el área visible. Azul: la ventana.</translation>
    </message>
    <message>
        <source>$%1, column %2, row %3: tile $%4, attributes $%5</source>
        <translation>$%1, columna %2, fila %3: tile $%4, atributos $%5</translation>
    </message>
</context>
<context>
    <name>TileView</name>
    <message>
        <source>The tiles at $8000, $8800 and $9000, with a row for each bank.</source>
        <translation>Los tiles en $8000, $8800 y $9000, con una fila por banco.</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Shades of grey</source>
        <translation>Escala de grises</translation>
    </message>
    <message>
        <source>Background palette %1</source>
        <translation>Paleta de fondo %1</translation>
    </message>
    <message>
        <source>Object palette %1</source>
        <translation>Paleta de objetos %1</translation>
    </message>
    <message>
        <source>Tile $%1 at %2</source>
        <translation>Tile $%1 en %2</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
</context>
<context>
    <name>VideoCapture</name>
    <message>
        <source>%1 is saved, but parts are missing: the game ran faster than it could be recorded.</source>
        <translation>%1 se ha guardado, pero faltan partes: el juego iba más rápido de lo que se podía grabar.</translation>
    </message>
</context>
<context>
    <name>VideoJob</name>
    <message>
        <source>%1 is still being written. Choose another name.</source>
        <translation>%1 todavía se está escribiendo. Elige otro nombre.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Loaded the save %1. Progress goes to %2.</source>
        <translation>Se cargó la partida %1. El progreso se guarda en %2.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 again.</source>
        <translation>El progreso vuelve a guardarse en %1.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 instead.</source>
        <translation>El progreso se guarda en %1 en su lugar.</translation>
    </message>
    <message>
        <source>%1 cannot be written either, so progress is not being saved. Make room on the disk before you close the game.</source>
        <translation>Tampoco se puede escribir %1, así que el progreso no se está guardando. Libera espacio en el disco antes de cerrar el juego.</translation>
    </message>
    <message>
        <source>%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank.</source>
        <translation>%1 solo tiene %2 de los %3 bytes que guarda este cartucho; el resto empieza en blanco.</translation>
    </message>
    <message>
        <source>%1 held more than this cartridge keeps, so the original was copied to %2.</source>
        <translation>%1 contenía más de lo que guarda este cartucho, así que el original se copió en %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code. Game Genie codes read like 00A-17B-C49, and GameShark codes like 010238CD.</source>
        <translation>«%1» no es un código. Los de Game Genie son como 00A-17B-C49, y los de GameShark, como 010238CD.</translation>
    </message>
    <message>
        <source>The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit.</source>
        <translation>El código Game Genie %1 apunta a una dirección fuera de la ROM. Revisa los dígitos.</translation>
    </message>
    <message>
        <source>The GameShark code %1 is for an address outside the RAM. Look for a wrong digit.</source>
        <translation>El código GameShark %1 apunta a una dirección fuera de la RAM. Revisa los dígitos.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a bank, an address and a name, such as 01:4000 Main.</source>
        <translation>%1, línea %2: «%3» no es un banco, una dirección y un nombre, como 01:4000 Main.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 tiene %n línea más así.</numerusform>
            <numerusform>%1 tiene %n líneas más así.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>No se puede leer %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.</source>
        <translation>%1 no es una traza: la línea %2 no es texto UTF-8 de %3 caracteres como máximo.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 no existe.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 es una carpeta, no un archivo.</translation>
    </message>
    <message>
        <source>%1 cannot be read: permission is denied.</source>
        <translation>No se puede leer %1: permiso denegado.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>No se puede escribir %1: su carpeta no existe.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only.</source>
        <translation>No se puede escribir %1: el archivo o su carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>No se puede escribir %1: el disco está lleno.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>No se puede escribir %1: %2.</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MiB.</source>
        <translation>%1 es demasiado grande: el límite es de %2 MiB.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a button. Join a, b, start, select, up, down, left and right with +, or write - for none.</source>
        <translation>%1, línea %2: «%3» no es un botón. Une a, b, start, select, up, down, left y right con +, o escribe - para ninguno.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a frame number. A line reads like &quot;300 a+right&quot;.</source>
        <translation>%1, línea %2: «%3» no es un número de fotograma. Ejemplo de línea: «300 a+right».</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 has no buttons. Write - for none.</source>
        <translation>%1, línea %2: el fotograma %3 no tiene botones. Escribe - para ninguno.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 comes after frame %4. Put the lines in order.</source>
        <translation>%1, línea %2: el fotograma %3 va después del %4. Ordena las líneas.</translation>
    </message>
    <message>
        <source>%1 is full: a WAV file holds at most 4 GiB.</source>
        <translation>%1 está lleno: un archivo WAV admite 4 GiB como máximo.</translation>
    </message>
    <message>
        <source>%1 is too large when unpacked: the limit is %2 MiB.</source>
        <translation>%1 es demasiado grande al descomprimirlo: el límite es de %2 MiB.</translation>
    </message>
    <message>
        <source>%1 is too large: it unpacks to more than %2 MiB.</source>
        <translation>%1 es demasiado grande: descomprimido ocupa más de %2 MiB.</translation>
    </message>
    <message>
        <source>%1 holds no Game Boy cartridge.</source>
        <translation>%1 no contiene ningún cartucho de Game Boy.</translation>
    </message>
    <message>
        <source>%1 holds no cartridge named %2, but: %3.</source>
        <translation>%1 no contiene ningún cartucho llamado %2, sino: %3.</translation>
    </message>
    <message>
        <source>%1 holds several cartridges: %2.</source>
        <translation>%1 contiene varios cartuchos: %2.</translation>
    </message>
    <message>
        <source>%1 is an archive, and unpacking it takes libarchive, which is not installed.</source>
        <translation>%1 es un archivo comprimido y para abrirlo hace falta libarchive, que no está instalado.</translation>
    </message>
    <message>
        <source>%1 needs a password. Unpack it first.</source>
        <translation>%1 necesita contraseña. Descomprímelo primero.</translation>
    </message>
    <message>
        <source>%1 is a damaged archive, or of a kind that cannot be unpacked (%2).</source>
        <translation>%1 es un archivo comprimido dañado o de un tipo que no se puede abrir (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 tiene %n byte, pero una ROM de arranque del modelo %2 tiene %3.</numerusform>
            <numerusform>%1 tiene %n bytes, pero una ROM de arranque del modelo %2 tiene %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Applied the patch %1; the cartridge&apos;s file is unchanged.</source>
        <translation>Se aplicó el parche %1; el archivo del cartucho no cambia.</translation>
    </message>
    <message>
        <source>%1 needs an unknown mapper (cartridge type %2).</source>
        <translation>%1 necesita un mapper desconocido (tipo de cartucho %2).</translation>
    </message>
    <message>
        <source>%1 needs the %2 mapper, which Dotwire does not have.</source>
        <translation>%1 necesita el mapper %2, que Dotwire no admite.</translation>
    </message>
    <message>
        <source>%1 has a wrong logo, so a real console would not start it.</source>
        <translation>%1 tiene un logotipo incorrecto, así que no arrancaría en una consola real.</translation>
    </message>
    <message>
        <source>%1 has a wrong header checksum, so a real console would not start it.</source>
        <translation>%1 tiene un checksum de cabecera incorrecto, así que no arrancaría en una consola real.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, though its header says %3. The file&apos;s size is used.</source>
        <translation>%1 tiene %2 bytes, aunque su cabecera indica %3. Se usa el tamaño del archivo.</translation>
    </message>
    <message>
        <source>%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 es un cartucho de Game Boy Advance (GBA). Dotwire ejecuta juegos de Game Boy y Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 es un juego de Nintendo DS. Dotwire ejecuta juegos de Game Boy y Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 es un cartucho de NES. Dotwire ejecuta juegos de Game Boy y Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a GBS music file, not a cartridge.</source>
        <translation>%1 es un archivo de música GBS, no un cartucho.</translation>
    </message>
    <message>
        <source>%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.</source>
        <translation>%1 es un parche. Ponlo junto al cartucho, con el mismo nombre, y abre el cartucho.</translation>
    </message>
    <message>
        <source>%1 is a save state. Open its cartridge, then load the state.</source>
        <translation>%1 es un estado guardado. Abre su cartucho y luego carga el estado.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vacío.</translation>
    </message>
    <message>
        <source>%1 is a battery save. Open its cartridge, and the save is loaded with it.</source>
        <translation>%1 es una partida guardada. Abre su cartucho y se cargará con él.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save.</source>
        <translation>%1 no es un cartucho de Game Boy: no tiene cabecera. Por su tamaño, puede ser una partida guardada.</translation>
    </message>
    <message>
        <source>%1 is too short to be a Game Boy cartridge.</source>
        <translation>%1 es demasiado corto para ser un cartucho de Game Boy.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header.</source>
        <translation>%1 no es un cartucho de Game Boy: no tiene cabecera.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: its result would be over %2 MiB.</source>
        <translation>No se aplicó el parche %1: el resultado superaría los %2 MiB.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: the cartridge has it already.</source>
        <translation>No se aplicó el parche %1: el cartucho ya lo tiene.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is for a cartridge with the checksum %2, and this one has %3.</source>
        <translation>No se aplicó el parche %1: es para un cartucho con el checksum %2, y este tiene %3.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is damaged.</source>
        <translation>No se aplicó el parche %1: está dañado.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Dotwire. Update Dotwire to load it.</source>
        <translation>%1 se guardó con una versión más reciente de Dotwire. Actualiza Dotwire para cargarlo.</translation>
    </message>
    <message>
        <source>%1 is a state of two linked consoles. Link two, then load it.</source>
        <translation>%1 es un estado de dos consolas enlazadas. Enlaza dos y luego cárgalo.</translation>
    </message>
    <message>
        <source>%1 is a state of one console, and two are linked.</source>
        <translation>%1 es un estado de una sola consola, y hay dos enlazadas.</translation>
    </message>
    <message>
        <source>%1 is a state of another version of this game.</source>
        <translation>%1 es un estado de otra versión de este juego.</translation>
    </message>
    <message>
        <source>%1 is a state of another game, &quot;%2&quot;.</source>
        <translation>%1 es un estado de otro juego, «%2».</translation>
    </message>
    <message>
        <source>%1 was saved before the game had started, while a boot ROM ran.</source>
        <translation>%1 se guardó antes de que empezara el juego, mientras se ejecutaba una ROM de arranque.</translation>
    </message>
    <message>
        <source>%1 is a state of the model %2, which this version of Dotwire does not have.</source>
        <translation>%1 es un estado del modelo %2, que esta versión de Dotwire no tiene.</translation>
    </message>
    <message>
        <source>%1 is from another version of Dotwire, so picture and sound may take a moment to settle.</source>
        <translation>%1 es de otra versión de Dotwire, así que la imagen y el sonido pueden tardar un momento en estabilizarse.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be loaded.</source>
        <translation>%1 está dañado y no se puede cargar.</translation>
    </message>
    <message>
        <source>%1 is a pipe that nothing writes to.</source>
        <translation>%1 es una tubería en la que nada escribe.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is kept, but not set: %4</source>
        <translation>%1, línea %2: «%3» se conserva, pero no se activa: %4</translation>
    </message>
    <message>
        <source>This game&apos;s save is in use, so this window has a save of its own: %1.</source>
        <translation>La partida de este juego está en uso, así que esta ventana tiene la suya: %1.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 has no room for a copy of %3.</source>
        <translation>No se cargó %1 porque en %2 no hay sitio para una copia de %3.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 cannot be written.</source>
        <translation>No se cargó %1 porque no se puede escribir %2.</translation>
    </message>
    <message>
        <source>Another program changed %1, and there is no room for a copy.</source>
        <translation>Otro programa ha cambiado %1 y no hay sitio para una copia.</translation>
    </message>
    <message>
        <source>Another program changed %1. What it wrote is kept in %2.</source>
        <translation>Otro programa ha cambiado %1. Lo que escribió se conserva en %2.</translation>
    </message>
    <message>
        <source>%1 is not a clock that Dotwire knows, so the clock starts at zero.</source>
        <translation>%1 no es un reloj que Dotwire conozca, así que el reloj empieza en cero.</translation>
    </message>
    <message>
        <source>%1 is in use by a game that is running. Close that game first.</source>
        <translation>Un juego en marcha está usando %1. Ciérralo primero.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked, and is left out.</source>
        <translation>No se puede descomprimir %1, y se omite.</translation>
    </message>
    <message>
        <source>%1 is packed with Deflate64, and is damaged or needs libunarr installed. Unpack it with another program, such as unzip.</source>
        <translation>%1 está comprimido con Deflate64, y está dañado o necesita libunarr. Descomprímelo con otro programa, como unzip.</translation>
    </message>
    <message>
        <source>%1 has only half of its logo, so of the real consoles only a Game Boy Color would start it.</source>
        <translation>%1 solo tiene la mitad del logotipo, así que de las consolas reales solo lo arrancaría una Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the game&apos;s .gb or .gbc file.</source>
        <translation>%1 es una versión para la Analogue Pocket, que ninguna Game Boy puede ejecutar. Usa el archivo .gb o .gbc del juego.</translation>
    </message>
    <message>
        <source>%1 has a GBX footer that is damaged, or of an unknown version.</source>
        <translation>%1 tiene un pie GBX dañado o de una versión desconocida.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is not named after the cartridge.</source>
        <translation>No se aplicó el parche %1: no se llama como el cartucho.</translation>
    </message>
    <message>
        <source>%1 is packed more than %2 layers deep. Unpack it first.</source>
        <translation>%1 está comprimido en más de %2 capas. Descomprímelo primero.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a Game Genie or GameShark code, and is left out. A line reads like &quot;on 010238CD: Endless lives&quot;.</source>
        <translation>%1, línea %2: «%3» no es un código de Game Genie ni de GameShark, y se omite. Una línea es como «on 010238CD: Vidas infinitas».</translation>
    </message>
    <message>
        <source>%1 was saved before Dotwire patched or rearranged this cartridge. If the game goes wrong, reset it.</source>
        <translation>%1 se guardó antes de que Dotwire parcheara o reordenara este cartucho. Si el juego falla, reinícialo.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a setting, and is ignored. A line reads like &quot;scale=3&quot;.</source>
        <translation>%1, línea %2: «%3» no es un ajuste, y se ignora. Una línea es como «scale=3».</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; has a value that makes no sense, so the default is used.</source>
        <translation>%1, línea %2: «%3» tiene un valor sin sentido, así que se usa el predeterminado.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: only one patch can be used at a time.</source>
        <translation>No se aplicó el parche %1: solo se aplica uno.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is left out, because it has no complete Game Genie or GameShark code.</source>
        <translation>%1, línea %2: se omite «%3» porque no tiene un código completo de Game Genie o GameShark.</translation>
    </message>
    <message>
        <source>%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = &quot;010238CD&quot;.</source>
        <translation>%1 no tiene trucos en el formato de RetroArch, con líneas como cheat0_code = &quot;010238CD&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks.</source>
        <translation>%1 no es un estado de Dotwire ni uno con bloques BESS, o bien está dañado.</translation>
    </message>
    <message>
        <source>Video needs the program FFmpeg. Install the package ffmpeg and try again.</source>
        <translation>El vídeo necesita el programa FFmpeg. Instala el paquete ffmpeg y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>%1 cannot be written: a video’s name ends in .mp4 or .gif.</source>
        <translation>No se puede escribir %1: el nombre de un vídeo termina en .mp4 o .gif.</translation>
    </message>
    <message>
        <source>%1 ends early: the disk is full. What was written is kept.</source>
        <translation>%1 termina antes de tiempo: el disco está lleno. Se conserva lo ya escrito.</translation>
    </message>
    <message>
        <source>%1 ends early: FFmpeg was stopped. What was written is kept.</source>
        <translation>%1 termina antes de tiempo: FFmpeg se ha detenido. Se conserva lo ya escrito.</translation>
    </message>
    <message>
        <source>%1 ends early. What was written is kept. FFmpeg says: %2</source>
        <translation>%1 termina antes de tiempo. Se conserva lo ya escrito. FFmpeg dice: %2</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2.</source>
        <translation>No se puede iniciar %1: %2.</translation>
    </message>
    <message>
        <source>The game has started again with the save that you chose.</source>
        <translation>El juego se ha reiniciado con la partida que elegiste.</translation>
    </message>
    <message>
        <source>%1 is not a battery save.</source>
        <translation>%1 no es una partida guardada.</translation>
    </message>
    <message>
        <source>Player 2’s save is in use in another window. Copy the save from that window.</source>
        <translation>La partida del jugador 2 está en uso en otra ventana. Copia la partida desde esa ventana.</translation>
    </message>
    <message>
        <source>%1 has more than 64 million pixels. Choose a smaller picture.</source>
        <translation>%1 tiene más de 64 millones de píxeles. Elige una imagen más pequeña.</translation>
    </message>
    <message>
        <source>%1 is not a PNG picture.</source>
        <translation>%1 no es una imagen PNG.</translation>
    </message>
    <message>
        <source>%1 is a state of another number of consoles: it has %2, not %3.</source>
        <translation>%1 es un estado de otro número de consolas: tiene %2, no %3.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded while another program is plugged in.</source>
        <translation>No se puede cargar %1 mientras haya otro programa conectado.</translation>
    </message>
    <message>
        <source>In network play the camera sees the test card.</source>
        <translation>En el juego en red, la cámara ve la carta de ajuste.</translation>
    </message>
    <message>
        <source>While buttons are recorded, the camera keeps seeing this picture.</source>
        <translation>Mientras se graban los botones, la cámara sigue viendo esta imagen.</translation>
    </message>
    <message>
        <source>%1 is not a picture that Dotwire can read.</source>
        <translation>%1 no es una imagen que Dotwire pueda leer.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a record of a .cdb file.</source>
        <translation>%1, línea %2: «%3» no es un registro de un archivo .cdb.</translation>
    </message>
</context>
<context>
    <name>dotwire::CallDialog</name>
    <message>
        <source>C&amp;hoose cartridge…</source>
        <translation>E&amp;legir cartucho…</translation>
    </message>
    <message>
        <source>Connected. Waiting for your partner to be ready…</source>
        <translation>Conectado. Esperando a que el otro jugador esté listo…</translation>
    </message>
    <message>
        <source>%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.</source>
        <translation>%1 no es el cartucho del otro jugador, «%2». Tiene que ser exactamente la misma versión.</translation>
    </message>
    <message>
        <source>%1 of %2 players are here. Waiting for the others…</source>
        <translation>Hay %1 de %2 jugadores. Esperando a los demás…</translation>
    </message>
    <message>
        <source>Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own copy of that cartridge.</source>
        <translation>El otro jugador juega a «%1». Todas las consolas se ejecutan en cada equipo, así que Dotwire necesita tu propia copia de ese cartucho.</translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message>
        <source>The camera sees the test card.</source>
        <translation>La cámara ve la carta de ajuste.</translation>
    </message>
    <message>
        <source>The camera has no photos yet</source>
        <translation>La cámara aún no tiene fotos</translation>
    </message>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n foto guardada en %1</numerusform>
            <numerusform>%n fotos guardadas en %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::DebugLink</name>
    <message>
        <source>%1 was rebuilt, and has started again.</source>
        <translation>%1 se recompiló y se ha reiniciado.</translation>
    </message>
    <message>
        <source>%1 has been rebuilt since it was opened, so the symbols may not fit the game that is running. Open it again to run the new one.</source>
        <translation>%1 se recompiló después de abrirlo, así que los símbolos pueden no corresponder al juego en marcha. Ábrelo de nuevo para ejecutar el nuevo.</translation>
    </message>
</context>
<context>
    <name>dotwire::DebuggerWindow</name>
    <message>
        <source>&amp;Continue</source>
        <translation>&amp;Continuar</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>P&amp;ausar</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>&amp;Paso</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>&amp;Siguiente</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>Salir de la &amp;rutina</translation>
    </message>
    <message>
        <source>Fra&amp;me</source>
        <translation>&amp;Fotograma</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Pas&amp;o atrás</translation>
    </message>
    <message>
        <source>&amp;Run back</source>
        <translation>&amp;Ejecutar hacia atrás</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Depurador</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Depurar</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Comandos</translation>
    </message>
    <message>
        <source>&amp;Other console</source>
        <translation>O&amp;tra consola</translation>
    </message>
    <message>
        <source>Rese&amp;t the game</source>
        <translation>Reiniciar el &amp;juego</translation>
    </message>
    <message>
        <source>&amp;Undo patch</source>
        <translation>&amp;Deshacer parche</translation>
    </message>
    <message>
        <source>Sa&amp;ve crash report…</source>
        <translation>&amp;Guardar informe de fallo…</translation>
    </message>
    <message>
        <source>C&amp;lose and play on</source>
        <translation>Cerrar &amp;y seguir jugando</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>Desensamblado</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Línea de comandos</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registros</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Pila de llamadas</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memoria</translation>
    </message>
    <message>
        <source>Tile maps</source>
        <translation>Mapas de tiles</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Link cable</source>
        <translation>Cable link</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tiles</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objetos</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>Paletas</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Memory map</source>
        <translation>Mapa de memoria</translation>
    </message>
    <message>
        <source>Show &amp;all views at once</source>
        <translation>&amp;Mostrar todas las vistas a la vez</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restablecer la disposición</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En ejecución</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>Detenido en %1</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2 (Player %3)</source>
        <translation>%1 - Depurador: %2 (jugador %3)</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2</source>
        <translation>%1 - Depurador: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, fotograma %2</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>dotwire::GameList</name>
    <message>
        <source>Favourite</source>
        <translation>Favorito</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hoy</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ayer</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Cannot be played</source>
        <translation>No se puede jugar</translation>
    </message>
</context>
<context>
    <name>dotwire::GamePage</name>
    <message>
        <source>● Recording</source>
        <translation>● Grabando</translation>
    </message>
    <message>
        <source>Click here to resume from %1</source>
        <translation>Haz clic aquí para continuar la partida del %1</translation>
    </message>
    <message>
        <source>Press %1 or click here to resume from %2</source>
        <translation>Pulsa %1 o haz clic aquí para continuar la partida del %2</translation>
    </message>
    <message>
        <source>Round trip %1 ms</source>
        <translation>Ping %1 ms</translation>
    </message>
</context>
<context>
    <name>dotwire::GameWindow</name>
    <message>
        <source>%1 (Player %2) - Dotwire</source>
        <translation>%1 (jugador %2) - Dotwire</translation>
    </message>
    <message>
        <source>%1 - Dotwire</source>
        <translation>%1 - Dotwire</translation>
    </message>
    <message>
        <source>Dotwire</source>
        <translation>Dotwire</translation>
    </message>
</context>
<context>
    <name>dotwire::Gamepads</name>
    <message>
        <source>Gamepad</source>
        <translation>Mando</translation>
    </message>
    <message>
        <source>Gamepads cannot be used: %1</source>
        <translation>No se pueden usar mandos: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::InputRouter</name>
    <message>
        <source>Player %1’s gamepad: %2</source>
        <translation>Mando del jugador %1: %2</translation>
    </message>
    <message>
        <source>Player %1’s gamepad is unplugged</source>
        <translation>El mando del jugador %1 se ha desconectado</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryMenus</name>
    <message>
        <source>Last played</source>
        <translation>Última partida</translation>
    </message>
    <message>
        <source>Time played</source>
        <translation>Tiempo de juego</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Add a folder of games</source>
        <translation>Añadir una carpeta de juegos</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Añadir carpeta…</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Quitar de la biblioteca</translation>
    </message>
    <message>
        <source>Look for new games</source>
        <translation>Buscar juegos nuevos</translation>
    </message>
    <message>
        <source>All games</source>
        <translation>Todos los juegos</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoritos</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryPage</name>
    <message>
        <source>Type to search</source>
        <translation>Escribe para buscar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Juegos</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Ordenar por</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Añadir carpeta…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jugar</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorito</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Cuadrícula</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Looking for games…</source>
        <translation>Buscando juegos…</translation>
    </message>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n juego</numerusform>
            <numerusform>%n juegos</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking file %L1 of %L2…</source>
        <translation>Comprobando el archivo %L1 de %L2…</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>No se puede leer %1.</translation>
    </message>
    <message>
        <source>No game matches your search.</source>
        <translation>Ningún juego coincide con la búsqueda.</translation>
    </message>
    <message>
        <source>No favourites yet. Give a game a star to keep it here.</source>
        <translation>Aún no hay favoritos. Dale una estrella a un juego para verlo aquí.</translation>
    </message>
    <message>
        <source>No games were found in this folder.</source>
        <translation>No se encontraron juegos en esta carpeta.</translation>
    </message>
</context>
<context>
    <name>dotwire::LinkBar</name>
    <message>
        <source>Player %1, linked</source>
        <translation>Jugador %1, enlazado</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jugador %1</translation>
    </message>
    <message>
        <source>The link cable is plugged in. Dots run along it while the consoles exchange data.</source>
        <translation>El cable link está conectado. Unos puntos lo recorren mientras las consolas se comunican.</translation>
    </message>
    <message>
        <source>The four-player adapter is plugged in. Dots run along its cable while the consoles exchange data.</source>
        <translation>El adaptador para cuatro jugadores está conectado. Unos puntos recorren su cable mientras las consolas se comunican.</translation>
    </message>
</context>
<context>
    <name>dotwire::NearbyHosts</name>
    <message>
        <source>None so far</source>
        <translation>Ninguna por ahora</translation>
    </message>
    <message>
        <source>%1, %2 of %3 players, at %4</source>
        <translation>%1, %2 de %3 jugadores, en %4</translation>
    </message>
</context>
<context>
    <name>dotwire::OverlayMenu</name>
    <message>
        <source>Continue</source>
        <translation>Continuar</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
</context>
<context>
    <name>dotwire::PaperView</name>
    <message>
        <source>Printed sheets</source>
        <translation>Hojas impresas</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Hoja %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Playback</name>
    <message>
        <source>Rewinding</source>
        <translation>Rebobinando</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pausa</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Avance rápido</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Cámara lenta</translation>
    </message>
    <message>
        <source>Asking your partner…</source>
        <translation>Preguntando al otro jugador…</translation>
    </message>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Esperando al otro jugador…</translation>
    </message>
    <message>
        <source>Waiting for the other program…</source>
        <translation>Esperando al otro programa…</translation>
    </message>
</context>
<context>
    <name>dotwire::Player</name>
    <message>
        <source>Cheats are off in network play</source>
        <translation>Los trucos están desactivados en red</translation>
    </message>
    <message>
        <source>A report is in %1</source>
        <translation>Hay un informe en %1</translation>
    </message>
    <message>
        <source>Stopped recording buttons</source>
        <translation>La grabación de botones ha terminado</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Tu juego continúa con el cable desconectado.</translation>
    </message>
    <message>
        <source>The camera sees a test card. Change that in Tools › Pocket Camera</source>
        <translation>La cámara ve una carta de ajuste. Se cambia en Herramientas › Pocket Camera</translation>
    </message>
    <message>
        <source>The first Super Game Boy has no link port. Choose the second under Game › Model.</source>
        <translation>El primer Super Game Boy no tiene puerto link. Elige el segundo en Juego › Modelo.</translation>
    </message>
</context>
<context>
    <name>dotwire::Presenter</name>
    <message>
        <source>Your shader needs OpenGL, which is not in use.</source>
        <translation>Tu shader necesita OpenGL, que no está en uso.</translation>
    </message>
    <message>
        <source>No shader file has been chosen.</source>
        <translation>No se ha elegido ningún archivo de shader.</translation>
    </message>
</context>
<context>
    <name>dotwire::Printouts</name>
    <message>
        <source>Print saved as %1</source>
        <translation>Impresión guardada como %1</translation>
    </message>
</context>
<context>
    <name>dotwire::ProgramBar</name>
    <message>
        <source>Unplug</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Tu juego continúa con el cable desconectado.</translation>
    </message>
    <message>
        <source>Waiting for a program to call %1…</source>
        <translation>Esperando a un programa en %1…</translation>
    </message>
    <message>
        <source>Connecting at %1…</source>
        <translation>Conectando en %1…</translation>
    </message>
    <message>
        <source>Linked to another program. Rewind, loading states and run-ahead are off.</source>
        <translation>Enlazado con otro programa. Sin rebobinado, carga de estados ni anticipación.</translation>
    </message>
</context>
<context>
    <name>dotwire::Rebinder</name>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>player %1’s %2</source>
        <translation>«%2» del jugador %1</translation>
    </message>
    <message>
        <source>%1 is already in use for %2.</source>
        <translation>%1 ya se usa para %2.</translation>
    </message>
    <message>
        <source>Press a key or a pad’s button for %1. Escape cancels.</source>
        <translation>Pulsa una tecla o un botón del mando para %1. Esc cancela.</translation>
    </message>
    <message>
        <source>Your answer also counts for that player’s other keys.</source>
        <translation>Tu respuesta vale también para las demás teclas de ese jugador.</translation>
    </message>
    <message>
        <source>Press the keys, or one or more buttons of a pad, for %1. Escape cancels.</source>
        <translation>Pulsa las teclas, o uno o más botones de un mando, para %1. Esc cancela.</translation>
    </message>
</context>
<context>
    <name>dotwire::Records</name>
    <message>
        <source>%1 is from a newer Dotwire, so changes to the library are not kept.</source>
        <translation>%1 es de un Dotwire más reciente, así que los cambios en la biblioteca no se guardan.</translation>
    </message>
    <message>
        <source>%1 is damaged, so the library starts empty.</source>
        <translation>%1 está dañado, así que la biblioteca empieza vacía.</translation>
    </message>
    <message>
        <source>The library’s file was damaged. It is kept as %1.</source>
        <translation>El archivo de la biblioteca estaba dañado. Se conserva como %1.</translation>
    </message>
</context>
<context>
    <name>dotwire::SaveOfferBar</name>
    <message>
        <source>L&amp;oad it</source>
        <translation>&amp;Cargarla</translation>
    </message>
    <message>
        <source>&amp;Keep this one</source>
        <translation>&amp;Mantener esta</translation>
    </message>
    <message>
        <source>This game has a newer save, from %1.</source>
        <translation>Este juego tiene una partida más reciente, del %1.</translation>
    </message>
    <message>
        <source>This game has another save, from %1.</source>
        <translation>Este juego tiene otra partida, del %1.</translation>
    </message>
    <message>
        <source>It was played in the folder “%1”.</source>
        <translation>Se jugó en la carpeta «%1».</translation>
    </message>
    <message>
        <source>Loading it starts the game again. Either way, both saves are kept.</source>
        <translation>Al cargarla, el juego se reinicia. En ambos casos se conservan las dos partidas.</translation>
    </message>
</context>
<context>
    <name>dotwire::Screen</name>
    <message>
        <source>Game screen</source>
        <translation>Pantalla del juego</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Silenciado</translation>
    </message>
</context>
<context>
    <name>dotwire::SettingsDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Configuración</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Controles</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Atajos</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>Los cambios se aplican al instante.</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Intercambiar</translation>
    </message>
    <message>
        <source>Use it here instead</source>
        <translation>Usar aquí en su lugar</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>dotwire::StartPage</name>
    <message>
        <source>Dotwire</source>
        <translation>Dotwire</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy y Game Boy Color</translation>
    </message>
    <message>
        <source>Recent games</source>
        <translation>Juegos recientes</translation>
    </message>
    <message>
        <source>Open a cartridge…</source>
        <translation>Abrir un cartucho…</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Jugar a la demo</translation>
    </message>
    <message>
        <source>Demo for two players</source>
        <translation>Demo para dos</translation>
    </message>
    <message>
        <source>or drop a cartridge or a folder on this window</source>
        <translation>o suelta un cartucho o una carpeta en esta ventana</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>No se puede leer %1.</translation>
    </message>
    <message>
        <source>No games were found in %1.</source>
        <translation>No se encontraron juegos en %1.</translation>
    </message>
    <message>
        <source>Add a folder of games…</source>
        <translation>Añadir una carpeta de juegos…</translation>
    </message>
    <message>
        <source>Folders of games…</source>
        <translation>Carpetas de juegos…</translation>
    </message>
</context>
<context>
    <name>dotwire::VideoCapture</name>
    <message>
        <source>Recording video</source>
        <translation>Grabando vídeo</translation>
    </message>
    <message>
        <source>Nothing has been played yet</source>
        <translation>Todavía no se ha jugado nada</translation>
    </message>
    <message>
        <source>Saving the video…</source>
        <translation>Guardando el vídeo…</translation>
    </message>
    <message>
        <source>Video saved as %1</source>
        <translation>Vídeo guardado como %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Webcam</name>
    <message>
        <source>No webcam was found. If there is one, install the package %1.</source>
        <translation>No se encontró ninguna cámara web. Si hay una, instala el paquete %1.</translation>
    </message>
    <message>
        <source>The webcam cannot be used: %1</source>
        <translation>No se puede usar la cámara web: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::WindowManager</name>
    <message>
        <source>&amp;%1  %2</source>
        <translation>&amp;%1  %2</translation>
    </message>
    <message>
        <source>No other window has a game that can be linked</source>
        <translation>Ninguna otra ventana tiene el puerto link libre</translation>
    </message>
</context>
<context>
    <name>net</name>
    <message>
        <source>Ignoring malformed or oversized packets from a stranger.</source>
        <translation>Se ignoran los paquetes mal formados o demasiado grandes de un desconocido.</translation>
    </message>
    <message>
        <source>Your partner has left.</source>
        <translation>El otro jugador se ha ido.</translation>
    </message>
    <message>
        <source>Your partner has another version of Dotwire. Both players need the same.</source>
        <translation>El otro jugador tiene otra versión de Dotwire. Ambos necesitan la misma.</translation>
    </message>
    <message>
        <source>Your partner has no copy of your cartridge. Each player needs both.</source>
        <translation>El otro jugador no tiene una copia de tu cartucho. Cada jugador necesita los dos.</translation>
    </message>
    <message>
        <source>Your partner’s Dotwire got a malformed packet, and has ended the link.</source>
        <translation>El Dotwire del otro jugador recibió un paquete mal formado y ha cortado el enlace.</translation>
    </message>
    <message>
        <source>The game has gone differently on the two computers, so the link has ended.</source>
        <translation>El juego se ha desincronizado entre los dos equipos, así que se ha cortado el enlace.</translation>
    </message>
    <message>
        <source>The connection to your partner is lost.</source>
        <translation>Se ha perdido la conexión con el otro jugador.</translation>
    </message>
    <message>
        <source>Your partner has paused</source>
        <translation>El otro jugador ha pausado</translation>
    </message>
    <message>
        <source>An earlier request has not been answered yet.</source>
        <translation>Aún no se ha respondido a una petición anterior.</translation>
    </message>
    <message>
        <source>Your partner did not agree</source>
        <translation>El otro jugador no ha aceptado</translation>
    </message>
    <message>
        <source>The state is over %1 MiB when packed, which is too large to send.</source>
        <translation>El estado comprimido supera los %1 MiB, demasiado para enviarlo.</translation>
    </message>
    <message>
        <source>%1 has no IPv4 address: %2.</source>
        <translation>%1 no tiene dirección IPv4: %2.</translation>
    </message>
    <message>
        <source>The host at %1 has another version of Dotwire. Both players need the same.</source>
        <translation>El anfitrión en %1 tiene otra versión de Dotwire. Ambos necesitan la misma.</translation>
    </message>
    <message>
        <source>The host at %1 refused: the code is wrong.</source>
        <translation>El anfitrión en %1 rechazó la conexión: el código es incorrecto.</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, that the host is waiting, and that its router lets that UDP port through.</source>
        <translation>%1 no responde. Comprueba la dirección, que el anfitrión esté esperando y que su router deje pasar ese puerto UDP.</translation>
    </message>
    <message>
        <source>The host at %1 could not prove that it knows the code.</source>
        <translation>El anfitrión en %1 no pudo demostrar que conoce el código.</translation>
    </message>
    <message>
        <source>Turned away %1, which sent a malformed packet.</source>
        <translation>Se rechazó a %1, que envió un paquete mal formado.</translation>
    </message>
    <message>
        <source>Turned away %1, which has another version of Dotwire.</source>
        <translation>Se rechazó a %1, que tiene otra versión de Dotwire.</translation>
    </message>
    <message>
        <source>Turned away %1, which gave a wrong code.</source>
        <translation>Se rechazó a %1, que dio un código incorrecto.</translation>
    </message>
    <message>
        <source>Dotwire cannot listen at %1: %2.</source>
        <translation>Dotwire no puede escuchar en %1: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot use the network: %1.</source>
        <translation>Dotwire no puede usar la red: %1.</translation>
    </message>
    <message>
        <source>Close the debugger first: it cannot stop your partner’s computer.</source>
        <translation>Cierra primero el depurador: no puede detener el equipo del otro jugador.</translation>
    </message>
    <message>
        <source>This game is linked to another window. Disconnect it first.</source>
        <translation>Este juego está enlazado con otra ventana. Desconéctalo primero.</translation>
    </message>
    <message>
        <source>Your game has crashed: an illegal opcode has locked the CPU.</source>
        <translation>Tu juego se ha colgado: un código de operación ilegal ha bloqueado la CPU.</translation>
    </message>
    <message>
        <source>Your partner is playing again</source>
        <translation>El otro jugador sigue jugando</translation>
    </message>
    <message>
        <source>A malformed or oversized packet arrived, so the link has ended.</source>
        <translation>Llegó un paquete mal formado o demasiado grande, así que se ha cortado el enlace.</translation>
    </message>
    <message>
        <source>The host at %1 closed the connection.</source>
        <translation>El anfitrión en %1 cortó la conexión.</translation>
    </message>
    <message>
        <source>The settings say to host at %1, which is not an IPv4 address.</source>
        <translation>La configuración indica escuchar en %1, que no es una dirección IPv4.</translation>
    </message>
    <message>
        <source>The other program has closed the link.</source>
        <translation>El otro programa cerró el enlace.</translation>
    </message>
    <message>
        <source>The other program has stopped answering.</source>
        <translation>El otro programa dejó de responder.</translation>
    </message>
    <message>
        <source>No program that speaks BGB’s link protocol answers at %1.</source>
        <translation>En %1 no responde ningún programa que use el protocolo de enlace de BGB.</translation>
    </message>
    <message>
        <source>The link at %1 has broken: %2.</source>
        <translation>Se cortó el enlace en %1: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot connect to %1: %2.</source>
        <translation>Dotwire no puede conectarse a %1: %2.</translation>
    </message>
    <message>
        <source>The other program sent something that is not BGB’s link protocol.</source>
        <translation>El otro programa envió algo que no es el protocolo de enlace de BGB.</translation>
    </message>
    <message>
        <source>The other program does not speak version 1.4 of BGB’s link protocol.</source>
        <translation>El otro programa no usa la versión 1.4 del protocolo de enlace de BGB.</translation>
    </message>
    <message>
        <source>The connection has dropped. It has %1 seconds to come back.</source>
        <translation>Se ha cortado la conexión. Tiene %1 segundos para volver.</translation>
    </message>
    <message>
        <source>Turned away a guest for whose players there is no room.</source>
        <translation>Se rechazó a un invitado: no hay sitio para sus jugadores.</translation>
    </message>
    <message>
        <source>Player %1 has left</source>
        <translation>El jugador %1 se ha ido</translation>
    </message>
    <message>
        <source>The connection to player %1 is lost</source>
        <translation>Se ha perdido la conexión con el jugador %1</translation>
    </message>
    <message>
        <source>Player %1 is unplugged: the game has gone differently there</source>
        <translation>Se ha desconectado al jugador %1: allí la partida ha ido de otra forma</translation>
    </message>
    <message>
        <source>State loaded for all players</source>
        <translation>Estado cargado para todos los jugadores</translation>
    </message>
    <message>
        <source>Rewound for all players</source>
        <translation>Rebobinado para todos los jugadores</translation>
    </message>
    <message>
        <source>Asking the router…</source>
        <translation>Preguntando al router…</translation>
    </message>
    <message>
        <source>The router has opened the port. The public address is %1.</source>
        <translation>El router ha abierto el puerto. La dirección pública es %1.</translation>
    </message>
    <message>
        <source>No router answered. In its settings, switch UPnP on or forward UDP port %1 to this computer.</source>
        <translation>Ningún router ha respondido. En sus ajustes, activa UPnP o redirige el puerto UDP %1 a este equipo.</translation>
    </message>
    <message>
        <source>The router refused. In its settings, let this computer open ports or forward UDP port %1 to it.</source>
        <translation>El router se ha negado. En sus ajustes, permite que este equipo abra puertos o redirígele el puerto UDP %1.</translation>
    </message>
    <message>
        <source>Your router shares its public address with others, so nobody outside can reach it. Let another player host, or join a VPN together.</source>
        <translation>Tu router comparte su dirección pública con otros, así que nadie llega a él desde fuera. Que otro jugador cree la partida, o usad una misma VPN.</translation>
    </message>
    <message>
        <source>The host has no room for so many more players.</source>
        <translation>El anfitrión no tiene sitio para tantos jugadores más.</translation>
    </message>
    <message>
        <source>The host at %1 has all its players already.</source>
        <translation>El anfitrión en %1 ya tiene a todos sus jugadores.</translation>
    </message>
    <message>
        <source>Four games are linked already, so there is no room for another.</source>
        <translation>Ya hay cuatro juegos enlazados, así que no cabe otro.</translation>
    </message>
</context>
</TS>
