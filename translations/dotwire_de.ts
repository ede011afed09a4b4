<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;%1×</source>
        <translation>&amp;%1×</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>&amp;Zuletzt gespielt</translation>
    </message>
    <message>
        <source>Play the &amp;demo</source>
        <translation>&amp;Demo spielen</translation>
    </message>
    <message>
        <source>Cartridge &amp;information</source>
        <translation>&amp;Modulinformationen</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Neues Fenster</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>Fenster &amp;schließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Game</source>
        <translation>&amp;Spiel</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Advance one frame</source>
        <translation>&amp;Ein Bild weiter</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Neu starten</translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>&amp;Vorspulen</translation>
    </message>
    <message>
        <source>S&amp;low motion</source>
        <translation>&amp;Zeitlupe</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Geschwindigkeit</translation>
    </message>
    <message>
        <source>M&amp;odel (restarts the game)</source>
        <translation>&amp;Modell (startet das Spiel neu)</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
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
        <translation>&amp;Ton aus</translation>
    </message>
    <message>
        <source>Stop in the &amp;debugger</source>
        <translation>Im &amp;Debugger anhalten</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>Sa&amp;vestate</translation>
    </message>
    <message>
        <source>&amp;Save state</source>
        <translation>Sa&amp;vestate speichern</translation>
    </message>
    <message>
        <source>&amp;Load state</source>
        <translation>Savestate &amp;laden</translation>
    </message>
    <message>
        <source>&amp;All states…</source>
        <translation>&amp;Alle Savestates…</translation>
    </message>
    <message>
        <source>&amp;Current slot</source>
        <translation>Aktueller &amp;Slot</translation>
    </message>
    <message>
        <source>&amp;Undo load</source>
        <translation>Lad&amp;en rückgängig</translation>
    </message>
    <message>
        <source>&amp;Resume where you left off</source>
        <translation>An der letzten Stelle &amp;fortsetzen</translation>
    </message>
    <message>
        <source>Save &amp;to a file…</source>
        <translation>&amp;In Datei speichern…</translation>
    </message>
    <message>
        <source>Load &amp;from a file…</source>
        <translation>Aus &amp;Datei laden…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Window &amp;size</source>
        <translation>&amp;Fenstergröße</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Vollbild</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Link</translation>
    </message>
    <message>
        <source>&amp;New linked window</source>
        <translation>&amp;Neues verbundenes Fenster</translation>
    </message>
    <message>
        <source>New linked window with &amp;another cartridge…</source>
        <translation>Neues verbundenes &amp;Fenster mit anderem Modul…</translation>
    </message>
    <message>
        <source>Demo for &amp;two players</source>
        <translation>&amp;Demo zu zweit</translation>
    </message>
    <message>
        <source>&amp;Connect to window</source>
        <translation>&amp;Mit Fenster verbinden</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>&amp;Sound from</source>
        <translation>Ton &amp;von</translation>
    </message>
    <message>
        <source>Player &amp;1</source>
        <translation>Spieler &amp;1</translation>
    </message>
    <message>
        <source>Player &amp;2</source>
        <translation>Spieler &amp;2</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>&amp;Cheats…</source>
        <translation>&amp;Cheats…</translation>
    </message>
    <message>
        <source>Take a &amp;screenshot</source>
        <translation>&amp;Bildschirmfoto aufnehmen</translation>
    </message>
    <message>
        <source>&amp;Record sound…</source>
        <translation>&amp;Ton aufnehmen…</translation>
    </message>
    <message>
        <source>Record &amp;buttons…</source>
        <translation>&amp;Eingaben aufzeichnen…</translation>
    </message>
    <message>
        <source>S&amp;tatistics</source>
        <translation>&amp;Statistik</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Tasten</translation>
    </message>
    <message>
        <source>&amp;About Dotwire</source>
        <translation>Über &amp;Dotwire</translation>
    </message>
    <message>
        <source>&amp;Host over the network…</source>
        <translation>Im Netzwerk &amp;hosten…</translation>
    </message>
    <message>
        <source>&amp;Join over the network…</source>
        <translation>Im Netzwerk &amp;beitreten…</translation>
    </message>
    <message>
        <source>Ask to &amp;rewind</source>
        <translation>Um &amp;Zurückspulen bitten</translation>
    </message>
    <message>
        <source>5 seconds</source>
        <translation>5 Sekunden</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30 Sekunden</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 Minuten</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 Minuten</translation>
    </message>
    <message>
        <source>Close &amp;game</source>
        <translation>Spiel s&amp;chließen</translation>
    </message>
    <message>
        <source>Resume from the time &amp;before</source>
        <translation>An der vorlet&amp;zten Stelle fortsetzen</translation>
    </message>
    <message>
        <source>Re&amp;plug the cable</source>
        <translation>&amp;Kabel neu einstecken</translation>
    </message>
    <message>
        <source>Re&amp;wind a few seconds</source>
        <translation>Ein paar Se&amp;kunden zurückspulen</translation>
    </message>
    <message>
        <source>Settings for this &amp;game…</source>
        <translation>Einstellungen für dieses &amp;Spiel…</translation>
    </message>
    <message>
        <source>Load state, &amp;keep my save</source>
        <translation>Savestate laden, Spielstand be&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Delete state</source>
        <translation>Savestate lös&amp;chen</translation>
    </message>
    <message>
        <source>&amp;Next slot</source>
        <translation>&amp;Nächster Slot</translation>
    </message>
    <message>
        <source>&amp;Previous slot</source>
        <translation>&amp;Voriger Slot</translation>
    </message>
    <message>
        <source>Save &amp;in</source>
        <translation>Speicher&amp;n in</translation>
    </message>
    <message>
        <source>Load fro&amp;m</source>
        <translation>Laden a&amp;us</translation>
    </message>
    <message>
        <source>Undo sa&amp;ve or delete</source>
        <translation>Speichern oder Löschen &amp;rückgängig</translation>
    </message>
    <message>
        <source>Batter&amp;y saves…</source>
        <translation>S&amp;pielstände…</translation>
    </message>
    <message>
        <source>Take a screenshot &amp;as shown</source>
        <translation>Bildschirmfoto &amp;wie angezeigt aufnehmen</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Video</source>
        <translation>&amp;Video</translation>
    </message>
    <message>
        <source>Record a &amp;video…</source>
        <translation>&amp;Video aufnehmen…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF…</source>
        <translation>&amp;GIF aufnehmen…</translation>
    </message>
    <message>
        <source>&amp;Save the last 30 seconds</source>
        <translation>Die letzten 30 Sekunden &amp;speichern</translation>
    </message>
    <message>
        <source>Save the &amp;last 30 seconds as a GIF</source>
        <translation>Die &amp;letzten 30 Sekunden als GIF speichern</translation>
    </message>
    <message>
        <source>&amp;Menu over the game</source>
        <translation>&amp;Menü über dem Spiel</translation>
    </message>
    <message>
        <source>Player &amp;3</source>
        <translation>Spieler &amp;3</translation>
    </message>
    <message>
        <source>Player &amp;4</source>
        <translation>Spieler &amp;4</translation>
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
        <translation>&amp;Frühere Revisionen</translation>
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
        <translation>Demo z&amp;u viert</translation>
    </message>
    <message>
        <source>Pr&amp;inter</source>
        <translation>D&amp;rucker</translation>
    </message>
    <message>
        <source>Another pro&amp;gram…</source>
        <translation>Anderes Pro&amp;gramm…</translation>
    </message>
    <message>
        <source>&amp;Use the four-player adapter</source>
        <translation>Vier-Spieler-&amp;Adapter verwenden</translation>
    </message>
    <message>
        <source>All in &amp;one window</source>
        <translation>Alle &amp;in einem Fenster</translation>
    </message>
    <message>
        <source>&amp;Menus act on</source>
        <translation>Menüs &amp;wirken auf</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Allen</translation>
    </message>
    <message>
        <source>Poc&amp;ket Camera</source>
        <translation>&amp;Pocket Camera</translation>
    </message>
    <message>
        <source>Show it the &amp;test card</source>
        <translation>&amp;Testbild zeigen</translation>
    </message>
    <message>
        <source>Show it a &amp;picture file…</source>
        <translation>&amp;Bilddatei zeigen…</translation>
    </message>
    <message>
        <source>Use the &amp;webcam</source>
        <translation>&amp;Webcam verwenden</translation>
    </message>
    <message>
        <source>&amp;Export photos…</source>
        <translation>Fotos &amp;exportieren…</translation>
    </message>
</context>
<context>
    <name>AudioView</name>
    <message>
        <source>Pulse 1</source>
        <translation>Rechteck 1</translation>
    </message>
    <message>
        <source>Pulse 2</source>
        <translation>Rechteck 2</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Welle</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
</context>
<context>
    <name>CameraDialogs</name>
    <message>
        <source>Choose a picture for the camera</source>
        <translation>Bild für die Kamera wählen</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Bilder (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Alle Dateien (%1)</translation>
    </message>
    <message>
        <source>Choose a folder for the photos</source>
        <translation>Ordner für die Fotos wählen</translation>
    </message>
</context>
<context>
    <name>Captures</name>
    <message>
        <source>Screenshot saved as %1</source>
        <translation>Bildschirmfoto als %1 gespeichert</translation>
    </message>
    <message>
        <source>Recording sound</source>
        <translation>Ton wird aufgenommen</translation>
    </message>
    <message>
        <source>Recording buttons</source>
        <translation>Eingaben werden aufgezeichnet</translation>
    </message>
    <message>
        <source>The picture is in the clipboard</source>
        <translation>Das Bild ist in der Zwischenablage</translation>
    </message>
    <message>
        <source>Stopped recording sound</source>
        <translation>Die Tonaufnahme ist beendet</translation>
    </message>
</context>
<context>
    <name>CheatsDialog</name>
    <message>
        <source>Cheats</source>
        <translation>Cheats</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Name (optional)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.</source>
        <translation>Game Genie (00A-17B-C49) oder GameShark (010238CD). Mehrere mit + verbinden.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>Double-click a code or a name to change it.</source>
        <translation>Doppelklicken Sie auf einen Code oder Namen, um ihn zu ändern.</translation>
    </message>
    <message>
        <source>Import cheats</source>
        <translation>Cheats importieren</translation>
    </message>
    <message>
        <source>RetroArch cheats</source>
        <translation>RetroArch-Cheats</translation>
    </message>
    <message>
        <source>The file has no new cheats.</source>
        <translation>Die Datei enthält keine neuen Cheats.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>%n Cheat wurde hinzugefügt. Haken Sie ihn an, um ihn zu verwenden.</numerusform>
            <numerusform>%n Cheats wurden hinzugefügt. Haken Sie die gewünschten an.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
</context>
<context>
    <name>CodeView</name>
    <message>
        <source>Go to an address or a symbol. Click left of a line for a breakpoint.</source>
        <translation>Zu Adresse oder Symbol springen. Klick links der Zeile: Haltepunkt.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Game Boy and Game Boy Color emulator</source>
        <translation>Emulator für Game Boy und Game Boy Color</translation>
    </message>
    <message>
        <source>Start games in this boot ROM of your own.</source>
        <translation>Spiele mit diesem eigenen Boot-ROM starten.</translation>
    </message>
    <message>
        <source>Start stopped in the debugger.</source>
        <translation>Angehalten im Debugger starten.</translation>
    </message>
    <message>
        <source>Open the debugger with a breakpoint at a symbol or a hex address.</source>
        <translation>Den Debugger mit einem Haltepunkt an einem Symbol oder einer Hexadresse öffnen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Give one cartridge, and a second one with --link.</source>
        <translation>Geben Sie ein Modul an, und ein zweites mit --link.</translation>
    </message>
    <message>
        <source>--debug and --break need a cartridge.</source>
        <translation>--debug und --break brauchen ein Modul.</translation>
    </message>
    <message>
        <source>--link needs a cartridge for each player: dotwire ROM --link ROM2</source>
        <translation>--link braucht für jeden Spieler ein Modul: dotwire ROM --link ROM2</translation>
    </message>
    <message>
        <source>The cartridge to play, or a folder to show as the library.</source>
        <translation>Das Modul, das gespielt wird, oder ein Ordner, der als Bibliothek erscheint.</translation>
    </message>
    <message>
        <source>Start in full screen.</source>
        <translation>Im Vollbild starten.</translation>
    </message>
    <message>
        <source>Play &lt;ROM2&gt; in a linked window. May be given three times, for four players.</source>
        <translation>&lt;ROM2&gt; in einem verbundenen Fenster spielen. Bis zu dreimal möglich, für vier Spieler.</translation>
    </message>
    <message>
        <source>At most four consoles can be linked.</source>
        <translation>Höchstens vier Konsolen können verbunden werden.</translation>
    </message>
</context>
<context>
    <name>CommandView</name>
    <message>
        <source>Answers</source>
        <translation>Ausgabe</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Type a command, or help</source>
        <translation>Befehl eingeben, oder help</translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message>
        <source>Your own game goes back too, with its battery save. The save that you have now is kept among the older ones.</source>
        <translation>Auch Ihr eigenes Spiel wird samt Spielstand zurückgesetzt. Der jetzige Spielstand bleibt bei den älteren erhalten.</translation>
    </message>
    <message>
        <source>&amp;Agree</source>
        <translation>&amp;Zustimmen</translation>
    </message>
    <message>
        <source>&amp;Refuse</source>
        <translation>&amp;Ablehnen</translation>
    </message>
    <message>
        <source>A request from your partner</source>
        <translation>Anfrage des Mitspielers</translation>
    </message>
    <message>
        <source>Your partner wants to load a state on every console.</source>
        <translation>Ihr Mitspieler möchte auf allen Konsolen einen Savestate laden.</translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>Ihr Mitspieler möchte alle Konsolen um %n Minute zurückspulen.</numerusform>
            <numerusform>Ihr Mitspieler möchte alle Konsolen um %n Minuten zurückspulen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>Ihr Mitspieler möchte alle Konsolen um %n Sekunde zurückspulen.</numerusform>
            <numerusform>Ihr Mitspieler möchte alle Konsolen um %n Sekunden zurückspulen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ControlsPage</name>
    <message>
        <source>Stick &amp;dead zone</source>
        <translation>&amp;Totzone des Sticks</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Ru&amp;mble with cartridges that have a motor</source>
        <translation>&amp;Bei Modulen mit Motor vibrieren</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>S&amp;wap pads</source>
        <translation>&amp;Gamepads tauschen</translation>
    </message>
    <message>
        <source>&amp;Set all</source>
        <translation>&amp;Alle belegen</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>Ä&amp;ndern</translation>
    </message>
    <message>
        <source>&amp;Add another</source>
        <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Click a button to change its key</source>
        <translation>Knopf anklicken, um die Taste zu ändern</translation>
    </message>
    <message>
        <source>Press a key…</source>
        <translation>Taste drücken…</translation>
    </message>
    <message>
        <source>No gamepad. Plug one in at any time.</source>
        <translation>Kein Gamepad. Es lässt sich jederzeit anschließen.</translation>
    </message>
    <message>
        <source>Gamepad: %1</source>
        <translation>Gamepad: %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Gamepad</translation>
    </message>
    <message>
        <source>&amp;One player</source>
        <translation>&amp;Ein Spieler</translation>
    </message>
    <message>
        <source>&amp;Two players at one keyboard</source>
        <translation>&amp;Zwei Spieler an einer Tastatur</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Vorlagen</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>For all players</source>
        <translation>Für alle Spieler</translation>
    </message>
    <message>
        <source>With player %1</source>
        <translation>Mit Spieler %1</translation>
    </message>
</context>
<context>
    <name>Crash</name>
    <message>
        <source>The game has crashed</source>
        <translation>Das Spiel ist abgestürzt</translation>
    </message>
    <message>
        <source>%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.</source>
        <translation>%1 hat einen ungültigen Opcode ausgeführt, der die CPU blockiert. Starten Sie das Spiel neu, um weiterzuspielen.</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Debuggen</translation>
    </message>
    <message>
        <source>&amp;Save crash report…</source>
        <translation>&amp;Absturzbericht speichern…</translation>
    </message>
    <message>
        <source>Save crash report</source>
        <translation>Absturzbericht speichern</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Textdateien</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Auswählen: %1</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>Leeren: %1</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Ordner auswählen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keines</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei auswählen</translation>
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
        <translation>Savestate speichern</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Savestates</translation>
    </message>
    <message>
        <source>Load a state</source>
        <translation>Savestate laden</translation>
    </message>
    <message>
        <source>Record sound</source>
        <translation>Ton aufnehmen</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Audiodateien</translation>
    </message>
    <message>
        <source>Record buttons</source>
        <translation>Eingaben aufzeichnen</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>Eingabedateien</translation>
    </message>
    <message>
        <source>The cable was unplugged and plugged back in</source>
        <translation>Das Kabel wurde abgezogen und wieder eingesteckt</translation>
    </message>
    <message>
        <source>Record a video</source>
        <translation>Video aufnehmen</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Videos</translation>
    </message>
</context>
<context>
    <name>GameSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Einstellungen für %1</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>This game uses the general settings. What you change here applies to it alone.</source>
        <translation>Dieses Spiel verwendet die allgemeinen Einstellungen. Was Sie hier ändern, gilt nur für dieses Spiel.</translation>
    </message>
    <message>
        <source>This game has settings of its own, shown in bold:</source>
        <translation>Dieses Spiel hat eigene Einstellungen, fett dargestellt:</translation>
    </message>
    <message>
        <source>Use the general settings</source>
        <translation>Allgemeine Einstellungen verwenden</translation>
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
        <translation>Im Debugger wurde noch kein Befehl ausgeführt.</translation>
    </message>
</context>
<context>
    <name>HostDialog</name>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Warten auf den Mitspieler…</translation>
    </message>
    <message>
        <source>Host a game</source>
        <translation>Spiel hosten</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Send the other players the invitation, to paste under Link › Join.</source>
        <translation>Senden Sie den anderen Spielern die Einladung. Sie wird unter Link › Im Netzwerk beitreten eingefügt.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Einladung</translation>
    </message>
    <message>
        <source>&amp;Show this game to others on the home network</source>
        <translation>Dieses Spiel im &amp;Heimnetz anzeigen</translation>
    </message>
    <message>
        <source>Ask the &amp;router to open the port</source>
        <translation>Den &amp;Router bitten, den Port zu öffnen</translation>
    </message>
    <message>
        <source>Co&amp;py invitation</source>
        <translation>&amp;Einladung kopieren</translation>
    </message>
    <message>
        <source>%1, with a cable</source>
        <translation>%1, mit Kabel</translation>
    </message>
    <message>
        <source>%1, with the four-player adapter</source>
        <translation>%1, mit dem Vier-Spieler-Adapter</translation>
    </message>
    <message>
        <source>%1, all on this Super Game Boy</source>
        <translation>%1, alle an diesem Super Game Boy</translation>
    </message>
    <message>
        <source>P&amp;layers</source>
        <translation>&amp;Spieler</translation>
    </message>
    <message>
        <source>For players outside your home network, tick that, or have your router forward UDP port %1 to this computer and give them its public address.</source>
        <translation>Für Spieler außerhalb Ihres Heimnetzes setzen Sie dieses Häkchen, oder leiten Sie im Router den UDP-Port %1 an diesen Computer weiter und nennen seine öffentliche Adresse.</translation>
    </message>
</context>
<context>
    <name>InfoDialogs</name>
    <message>
        <source>Correct</source>
        <translation>Korrekt</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Fehlerhaft</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keiner</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy und Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy Color only</source>
        <translation>Nur Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy</source>
        <translation>Game Boy</translation>
    </message>
    <message>
        <source>No mapper</source>
        <translation>Kein Mapper</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>Vibration</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Geeignet für</translation>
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
        <translation>Logo</translation>
    </message>
    <message>
        <source>Header checksum</source>
        <translation>Header-Prüfsumme</translation>
    </message>
    <message>
        <source>Global checksum</source>
        <translation>Gesamtprüfsumme</translation>
    </message>
    <message>
        <source>Cartridge information</source>
        <translation>Modulinformationen</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>About Dotwire</source>
        <translation>Über Dotwire</translation>
    </message>
    <message>
        <source>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;A Game Boy and Game Boy Color emulator, with a link cable between windows.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. It uses Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy is a trademark of Nintendo, which has no part in Dotwire.&lt;/small&gt;&lt;/p&gt;</source>
        <translation>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;Ein Emulator für Game Boy und Game Boy Color, mit Linkkabel zwischen den Fenstern.&lt;/p&gt;&lt;p&gt;Freie Software unter der MIT-Lizenz. Verwendet Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy ist eine Marke von Nintendo. Nintendo ist an Dotwire nicht beteiligt.&lt;/small&gt;&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>The link has ended</source>
        <translation>Die Verbindung wurde beendet</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
</context>
<context>
    <name>Inputs</name>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Unten</translation>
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
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Zurückspulen</translation>
    </message>
    <message>
        <source>Tilt left</source>
        <translation>Nach links neigen</translation>
    </message>
    <message>
        <source>Tilt right</source>
        <translation>Nach rechts neigen</translation>
    </message>
    <message>
        <source>Tilt up</source>
        <translation>Nach oben neigen</translation>
    </message>
    <message>
        <source>Tilt down</source>
        <translation>Nach unten neigen</translation>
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
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guide</translation>
    </message>
    <message>
        <source>Left stick click</source>
        <translation>Linker Stick (Klick)</translation>
    </message>
    <message>
        <source>Right stick click</source>
        <translation>Rechter Stick (Klick)</translation>
    </message>
    <message>
        <source>Left shoulder</source>
        <translation>Linke Schultertaste</translation>
    </message>
    <message>
        <source>Right shoulder</source>
        <translation>Rechte Schultertaste</translation>
    </message>
    <message>
        <source>D-pad ↑</source>
        <translation>Steuerkreuz ↑</translation>
    </message>
    <message>
        <source>D-pad ↓</source>
        <translation>Steuerkreuz ↓</translation>
    </message>
    <message>
        <source>D-pad ←</source>
        <translation>Steuerkreuz ←</translation>
    </message>
    <message>
        <source>D-pad →</source>
        <translation>Steuerkreuz →</translation>
    </message>
    <message>
        <source>Left stick ←</source>
        <translation>Linker Stick ←</translation>
    </message>
    <message>
        <source>Left stick →</source>
        <translation>Linker Stick →</translation>
    </message>
    <message>
        <source>Left stick ↑</source>
        <translation>Linker Stick ↑</translation>
    </message>
    <message>
        <source>Left stick ↓</source>
        <translation>Linker Stick ↓</translation>
    </message>
    <message>
        <source>Right stick ←</source>
        <translation>Rechter Stick ←</translation>
    </message>
    <message>
        <source>Right stick →</source>
        <translation>Rechter Stick →</translation>
    </message>
    <message>
        <source>Right stick ↑</source>
        <translation>Rechter Stick ↑</translation>
    </message>
    <message>
        <source>Right stick ↓</source>
        <translation>Rechter Stick ↓</translation>
    </message>
    <message>
        <source>Left trigger</source>
        <translation>Linker Trigger</translation>
    </message>
    <message>
        <source>Right trigger</source>
        <translation>Rechter Trigger</translation>
    </message>
</context>
<context>
    <name>JoinDialog</name>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Beitreten</translation>
    </message>
    <message>
        <source>Join a game</source>
        <translation>Einem Spiel beitreten</translation>
    </message>
    <message>
        <source>C&amp;ode</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Eine Adresse besteht aus einem Namen oder vier Zahlen mit Punkten, dann einem Doppelpunkt und dem Port.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Adresse wird gesucht…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Für %1 wurde keine IPv4-Adresse gefunden.</translation>
    </message>
    <message>
        <source>Connecting to your partner…</source>
        <translation>Verbindung wird aufgebaut…</translation>
    </message>
    <message>
        <source>Enter the code as well.</source>
        <translation>Geben Sie auch den Code ein.</translation>
    </message>
    <message>
        <source>Paste the host’s invitation, or choose a game nearby and type its code.</source>
        <translation>Fügen Sie die Einladung des Hosts ein, oder wählen Sie ein Spiel in der Nähe und geben Sie seinen Code ein.</translation>
    </message>
    <message>
        <source>&amp;Games nearby</source>
        <translation>&amp;Spiele in der Nähe</translation>
    </message>
    <message>
        <source>&amp;Address or invitation</source>
        <translation>&amp;Adresse oder Einladung</translation>
    </message>
</context>
<context>
    <name>KeyNames</name>
    <message>
        <source>Key %1</source>
        <translation>Taste %1</translation>
    </message>
    <message>
        <source>Left Shift</source>
        <translation>Umschalt links</translation>
    </message>
    <message>
        <source>Right Shift</source>
        <translation>Umschalt rechts</translation>
    </message>
    <message>
        <source>Left Ctrl</source>
        <translation>Strg links</translation>
    </message>
    <message>
        <source>Right Ctrl</source>
        <translation>Strg rechts</translation>
    </message>
    <message>
        <source>Keypad %1</source>
        <translation>Num %1</translation>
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
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Left Alt</source>
        <translation>Alt links</translation>
    </message>
    <message>
        <source>Right Alt</source>
        <translation>Alt rechts</translation>
    </message>
    <message>
        <source>Left Meta</source>
        <translation>Meta links</translation>
    </message>
    <message>
        <source>Right Meta</source>
        <translation>Meta rechts</translation>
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
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>translator-credits</source>
        <extracomment>Who made this translation. It shows in the About box.</extracomment>
        <translation>Die deutsche Übersetzung stammt von einem Sprachmodell.</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Frame %1: sent $%2, received $%3, on its own clock</source>
        <translation>Bild %1: $%2 gesendet, $%3 empfangen, mit eigenem Takt</translation>
    </message>
    <message>
        <source>Frame %1: sent $%2, received $%3, on the other console’s clock</source>
        <translation>Bild %1: $%2 gesendet, $%3 empfangen, mit dem Takt der anderen Konsole</translation>
    </message>
    <message>
        <source>No byte has passed the link port since the debugger was opened.</source>
        <translation>Seit dem Öffnen des Debuggers ging kein Byte über den Link-Anschluss.</translation>
    </message>
</context>
<context>
    <name>LiveSession</name>
    <message>
        <source>You cannot rewind any further</source>
        <translation>Weiter zurück geht es nicht</translation>
    </message>
    <message>
        <source>You cannot rewind while another program is plugged in</source>
        <translation>Kein Zurückspulen, solange ein anderes Programm angeschlossen ist</translation>
    </message>
</context>
<context>
    <name>LostShortcuts</name>
    <message>
        <source>With %1 bound, these shortcuts don’t work in a game: %2</source>
        <translation>Solange %1 belegt ist, wirken diese Tastenkürzel im Spiel nicht: %2</translation>
    </message>
    <message>
        <source>With %1 bound, these shortcuts need %2 in a game: %3</source>
        <translation>Solange %1 belegt ist, brauchen diese Tastenkürzel im Spiel %2: %3</translation>
    </message>
</context>
<context>
    <name>MemoryMapView</name>
    <message>
        <source>Red: written. Green: read. Blue: run. Click a byte to open it.</source>
        <translation>Rot: geschrieben. Grün: gelesen. Blau: ausgeführt. Ein Klick öffnet das Byte.</translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Area of memory</source>
        <translation>Speicherbereich</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Gehe zu</translation>
    </message>
    <message>
        <source>Go to an address or a symbol</source>
        <translation>Zu Adresse oder Symbol springen</translation>
    </message>
    <message>
        <source>%1 = $%2 (%3). Type hex digits to change it.</source>
        <translation>%1 = $%2 (%3). Zum Ändern Hexziffern eingeben.</translation>
    </message>
    <message>
        <source>%1 bank %2</source>
        <translation>%1-Bank %2</translation>
    </message>
</context>
<context>
    <name>NetworkPage</name>
    <message>
        <source>Every address of this computer</source>
        <translation>Alle Adressen dieses Computers</translation>
    </message>
    <message>
        <source>&amp;Host at</source>
        <translation>&amp;Hosten auf</translation>
    </message>
    <message>
        <source>Input &amp;delay in frames</source>
        <translation>&amp;Eingabeverzögerung in Bildern</translation>
    </message>
    <message>
        <source>UDP &amp;port</source>
        <translation>&amp;UDP-Port</translation>
    </message>
    <message>
        <source>In network play, your button presses are delayed by this much. Raise it if your partner sees the game jump.</source>
        <translation>Um so viel später wirken Ihre Eingaben im Netzwerkspiel. Erhöhen Sie den Wert, wenn das Spiel beim Mitspieler springt.</translation>
    </message>
    <message>
        <source>Nobody can connect until you choose Link › Host.</source>
        <translation>Der Port wird erst mit Link › Im Netzwerk hosten geöffnet.</translation>
    </message>
</context>
<context>
    <name>ObjectView</name>
    <message>
        <source>%1: X %2, Y %3, tile $%4, palette %5</source>
        <translation>%1: X %2, Y %3, Tile $%4, Palette %5</translation>
    </message>
    <message>
        <source>bank 1</source>
        <translation>Bank 1</translation>
    </message>
    <message>
        <source>X flip</source>
        <translation>X gespiegelt</translation>
    </message>
    <message>
        <source>Y flip</source>
        <translation>Y gespiegelt</translation>
    </message>
    <message>
        <source>behind</source>
        <translation>hinten</translation>
    </message>
    <message>
        <source>Objects that are off the screen have a darker background.</source>
        <translation>Objekte außerhalb des Bildschirms sind dunkler hinterlegt.</translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message>
        <source>Choose a cartridge</source>
        <translation>Modul auswählen</translation>
    </message>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>Dieses Archiv enthält %n Modul:</numerusform>
            <numerusform>Dieses Archiv enthält %n Module:</numerusform>
        </translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Open a cartridge</source>
        <translation>Modul öffnen</translation>
    </message>
    <message>
        <source>Cartridges (%1)</source>
        <translation>Module (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Alle Dateien (%1)</translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message>
        <source>This system doesn’t allow the JIT, so the slower interpreter runs the game.</source>
        <translation>Dieses System erlaubt keinen JIT, daher läuft das Spiel im langsameren Interpreter.</translation>
    </message>
    <message>
        <source>copy %1</source>
        <translation>Kopie %1</translation>
    </message>
    <message>
        <source>%1 The game starts without it.</source>
        <translation>%1 Das Spiel startet ohne Boot-ROM.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>%n Cheat ist aktiv</numerusform>
            <numerusform>%n Cheats sind aktiv</numerusform>
        </translation>
    </message>
    <message>
        <source>This game needs a Game Boy Color. Choose one under Game › Model.</source>
        <translation>Dieses Spiel braucht einen Game Boy Color. Wählen Sie ihn unter Spiel › Modell.</translation>
    </message>
    <message>
        <source>This game has settings of its own</source>
        <translation>Dieses Spiel hat eigene Einstellungen</translation>
    </message>
</context>
<context>
    <name>OtherProgramDialog</name>
    <message>
        <source>Link to another program</source>
        <translation>Mit anderem Programm verbinden</translation>
    </message>
    <message>
        <source>Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One side listens, and the other connects.</source>
        <translation>Schließen Sie einen Emulator, einen Tauschserver oder einen Kabeladapter an, der das Link-Protokoll von BGB spricht. Eine Seite wartet, die andere verbindet sich.</translation>
    </message>
    <message>
        <source>There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can call.</source>
        <translation>Es gibt kein Passwort. Wartet Dotwire auf 127.0.0.1, können sich nur Programme auf diesem Computer verbinden.</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Warten</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Eine Adresse besteht aus einem Namen oder vier Zahlen mit Punkten, dann einem Doppelpunkt und dem Port.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Adresse wird gesucht…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Für %1 wurde keine IPv4-Adresse gefunden.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Shade %1</source>
        <translation>Farbton %1</translation>
    </message>
    <message>
        <source>The system’s default</source>
        <translation>Systemstandard</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (nicht angeschlossen)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Gerät</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>The system’s language</source>
        <translation>Systemsprache</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>&amp;Scaling</source>
        <translation>&amp;Skalierung</translation>
    </message>
    <message>
        <source>Whole multiples</source>
        <translation>Ganzzahlig</translation>
    </message>
    <message>
        <source>Fit the window</source>
        <translation>An das Fenster anpassen</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Darstellung</translation>
    </message>
    <message>
        <source>Sharp</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Weich</translation>
    </message>
    <message>
        <source>LCD grid</source>
        <translation>LCD-Raster</translation>
    </message>
    <message>
        <source>&amp;Blend frames, for games that flicker to look transparent</source>
        <translation>&amp;Bilder mischen, für Spiele mit Transparenz durch Flackern</translation>
    </message>
    <message>
        <source>Game Boy &amp;palette</source>
        <translation>&amp;Game-Boy-Palette</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Classic green</source>
        <translation>Klassisches Grün</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>Pocket</translation>
    </message>
    <message>
        <source>Backlit</source>
        <translation>Beleuchtet</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Click a shade to make a palette of your own.</source>
        <translation>Klicken Sie auf einen Farbton, um eine eigene Palette zu erstellen.</translation>
    </message>
    <message>
        <source>Game Boy Color</source>
        <translation>Game Boy Color</translation>
    </message>
    <message>
        <source>&amp;Correct the colours to those of the real screen</source>
        <translation>&amp;Farben an den echten Bildschirm angleichen</translation>
    </message>
    <message>
        <source>&amp;Volume</source>
        <translation>L&amp;autstärke</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>&amp;Latency</source>
        <translation>&amp;Latenz</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Raise it if the sound crackles.</source>
        <translation>Erhöhen Sie den Wert, wenn der Ton knistert.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Pulse &amp;1</source>
        <translation>Rechteck &amp;1</translation>
    </message>
    <message>
        <source>Pulse &amp;2</source>
        <translation>Rechteck &amp;2</translation>
    </message>
    <message>
        <source>&amp;Wave</source>
        <translation>&amp;Welle</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Rauschen</translation>
    </message>
    <message>
        <source>&amp;Game Boy boot ROM</source>
        <translation>Boot-&amp;ROM (Game Boy)</translation>
    </message>
    <message>
        <source>&amp;Color boot ROM</source>
        <translation>&amp;Boot-ROM (Color)</translation>
    </message>
    <message>
        <source>&amp;Battery saves</source>
        <translation>Sp&amp;ielstände</translation>
    </message>
    <message>
        <source>Beside each cartridge</source>
        <translation>Neben dem jeweiligen Modul</translation>
    </message>
    <message>
        <source>&amp;States</source>
        <translation>&amp;Savestates</translation>
    </message>
    <message>
        <source>Scree&amp;nshots</source>
        <translation>Bi&amp;ldschirmfotos</translation>
    </message>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n-fache Geschwindigkeit</numerusform>
            <numerusform>%n-fache Geschwindigkeit</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>&amp;Vorspulen</translation>
    </message>
    <message>
        <source>As fast as possible</source>
        <translation>So schnell wie möglich</translation>
    </message>
    <message>
        <source>&amp;Pause while another program has the focus</source>
        <translation>Pausieren, solange &amp;ein anderes Programm aktiv ist</translation>
    </message>
    <message>
        <source>Offer to &amp;resume a game where it was closed</source>
        <translation>&amp;Anbieten, ein Spiel an der letzten Stelle fortzusetzen</translation>
    </message>
    <message>
        <source>Another language applies the next time you start Dotwire.</source>
        <translation>Eine andere Sprache gilt ab dem nächsten Start von Dotwire.</translation>
    </message>
    <message>
        <source>Memory at po&amp;wer-on</source>
        <translation>Speic&amp;her beim Einschalten</translation>
    </message>
    <message>
        <source>Noise, as in a real console</source>
        <translation>Rauschen, wie in einer echten Konsole</translation>
    </message>
    <message>
        <source>Zeros, which some homebrew needs</source>
        <translation>Nullen, die manche Homebrew braucht</translation>
    </message>
    <message>
        <source>These five apply to the next game you open. No boot ROM is needed.</source>
        <translation>Diese fünf gelten ab dem nächsten geöffneten Spiel. Ein Boot-ROM ist nicht nötig.</translation>
    </message>
    <message>
        <source>Frames to run ahea&amp;d</source>
        <translation>Bilder voraus&amp;laufen</translation>
    </message>
    <message>
        <source>Takes away the game’s own delay after a button. Too many make the picture jump.</source>
        <translation>Nimmt die Verzögerung weg, die das Spiel selbst nach einer Taste hat. Bei zu vielen springt das Bild.</translation>
    </message>
    <message>
        <source>&amp;Keep in step with a display of 60 or 120 Hz</source>
        <translation>Im Ta&amp;kt eines Bildschirms mit 60 oder 120 Hz laufen</translation>
    </message>
    <message>
        <source>These apply the next time you open this game.</source>
        <translation>Dies gilt, wenn Sie das Spiel das nächste Mal öffnen.</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliv</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>Sepia</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Bernstein</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Eis</translation>
    </message>
    <message>
        <source>Meadow</source>
        <translation>Wiese</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Dämmerung</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Braun</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Dark brown</source>
        <translation>Dunkelbraun</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Dunkelblau</translation>
    </message>
    <message>
        <source>Pastel</source>
        <translation>Pastell</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Dunkelgrün</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Objects %1</source>
        <translation>Objekte %1</translation>
    </message>
    <message>
        <source>Shader &amp;file</source>
        <translation>Shader-Da&amp;tei</translation>
    </message>
    <message>
        <source>Game Boy dot matrix</source>
        <translation>Punktmatrix des Game Boy</translation>
    </message>
    <message>
        <source>Game Boy Color subpixels</source>
        <translation>Subpixel des Game Boy Color</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>Geglättete Kanten</translation>
    </message>
    <message>
        <source>Your own shader</source>
        <translation>Eigener Shader</translation>
    </message>
    <message>
        <source>S&amp;trength</source>
        <translation>Stä&amp;rke</translation>
    </message>
    <message>
        <source>Whole multiples, unless borders would be wide</source>
        <translation>Ganzzahlig, außer bei breiten Rändern</translation>
    </message>
    <message>
        <source>&amp;Drawing</source>
        <translation>&amp;Zeichnen</translation>
    </message>
    <message>
        <source>With the graphics card, if there is one</source>
        <translation>Mit der Grafikkarte, falls vorhanden</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Ohne die Grafikkarte</translation>
    </message>
    <message>
        <source>With OpenGL, even where it is slow</source>
        <translation>Mit OpenGL, auch wenn es langsam ist</translation>
    </message>
    <message>
        <source>&amp;Border</source>
        <translation>&amp;Rahmen</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Ausgeblendet</translation>
    </message>
    <message>
        <source>The game’s own</source>
        <translation>Der des Spiels</translation>
    </message>
    <message>
        <source>The game’s own, or else Dotwire’s</source>
        <translation>Der des Spiels, sonst der von Dotwire</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color games show their border too</source>
        <translation>Auch Game-Boy-&amp;Color-Spiele zeigen ihren Rahmen</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;palette</source>
        <translation>Super-Game-Boy-&amp;Palette</translation>
    </message>
    <message>
        <source>The game’s own colours</source>
        <translation>Die Farben des Spiels</translation>
    </message>
    <message>
        <source>A monochrome game that was made for the Super Game Boy starts on one. For any other game, choose it under Game › Model.</source>
        <translation>Ein einfarbiges Spiel, das für den Super Game Boy gemacht wurde, startet darauf. Für andere Spiele lässt er sich unter Spiel › Modell wählen.</translation>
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
        <translation>&amp;Ordner öffnen</translation>
    </message>
    <message>
        <source>&amp;Unplug</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Druckt…</translation>
    </message>
    <message>
        <source>This sheet may get more parts. Unplugging saves it as it is.</source>
        <translation>Auf dieses Blatt kann noch mehr kommen. Beim Trennen wird es so gespeichert.</translation>
    </message>
    <message>
        <source>Ready. Print from the game, and each sheet is saved with your screenshots.</source>
        <translation>Bereit. Drucken Sie im Spiel; jedes Blatt wird bei den Bildschirmfotos gespeichert.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Liste leeren</translation>
    </message>
</context>
<context>
    <name>RegisterView</name>
    <message>
        <source>CPU awake</source>
        <translation>CPU wach</translation>
    </message>
    <message>
        <source>CPU halted</source>
        <translation>CPU in HALT</translation>
    </message>
    <message>
        <source>CPU switching speed</source>
        <translation>CPU wechselt den Takt</translation>
    </message>
    <message>
        <source>CPU stopped</source>
        <translation>CPU in STOP</translation>
    </message>
    <message>
        <source>CPU locked</source>
        <translation>CPU blockiert</translation>
    </message>
    <message>
        <source>%1, line %2, ROM bank %3</source>
        <extracomment>%1 is the state of the CPU, and %2 the line of the screen that is being drawn.</extracomment>
        <translation>%1, Zeile %2, ROM-Bank %3</translation>
    </message>
</context>
<context>
    <name>SavesDialog</name>
    <message>
        <source>Battery saves</source>
        <translation>Spielstände</translation>
    </message>
    <message>
        <source>Older saves</source>
        <translation>Ältere Spielstände</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>Kept from</source>
        <translation>Stand</translation>
    </message>
    <message>
        <source>Restoring, importing or copying a save starts its game again. The save that it replaces is kept among the older ones.</source>
        <translation>Wiederherstellen, Importieren oder Kopieren startet das Spiel neu. Der ersetzte Spielstand bleibt bei den älteren erhalten.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Copy to &amp;player 2</source>
        <translation>Zu S&amp;pieler 2 kopieren</translation>
    </message>
    <message>
        <source>Copy from &amp;player 1</source>
        <translation>Von S&amp;pieler 1 kopieren</translation>
    </message>
    <message>
        <source>Player 2 now has a copy of this save.</source>
        <translation>Spieler 2 hat jetzt eine Kopie dieses Spielstands.</translation>
    </message>
    <message>
        <source>Dotwire or SameBoy</source>
        <translation>Dotwire oder SameBoy</translation>
    </message>
    <message>
        <source>mGBA or VBA</source>
        <translation>mGBA oder VBA</translation>
    </message>
    <message>
        <source>Emulators store this game’s save in two ways. If the game finds an imported save damaged, choose the other.</source>
        <translation>Emulatoren speichern den Spielstand dieses Spiels auf zwei Arten. Hält das Spiel einen importierten Spielstand für beschädigt, wählen Sie die andere.</translation>
    </message>
    <message>
        <source>Import and export &amp;files of</source>
        <translation>&amp;Dateien im Format von</translation>
    </message>
    <message>
        <source>When you opened the game</source>
        <translation>Beim Öffnen des Spiels</translation>
    </message>
    <message>
        <source>Before a state, a rewind or another program changed it</source>
        <translation>Vor der Änderung durch Savestate, Zurückspulen oder ein anderes Programm</translation>
    </message>
    <message>
        <source>Before you chose another save</source>
        <translation>Bevor Sie einen anderen Spielstand gewählt haben</translation>
    </message>
    <message>
        <source>This game has no older saves yet.</source>
        <translation>Dieses Spiel hat noch keine älteren Spielstände.</translation>
    </message>
    <message>
        <source>Import a save</source>
        <translation>Spielstand importieren</translation>
    </message>
    <message>
        <source>Export the save</source>
        <translation>Spielstand exportieren</translation>
    </message>
    <message>
        <source>Exported as %1</source>
        <translation>Als %1 exportiert</translation>
    </message>
    <message>
        <source>This game has no battery save</source>
        <translation>Dieses Spiel hat keinen Spielstand</translation>
    </message>
</context>
<context>
    <name>ScreenSaver</name>
    <message>
        <source>Playing a game</source>
        <translation>Ein Spiel läuft</translation>
    </message>
</context>
<context>
    <name>SettingsFile</name>
    <message>
        <source>The settings were damaged, so the defaults are in use. The file is kept as %1.</source>
        <translation>Die Einstellungen waren beschädigt, daher gelten die Standardwerte. Die Datei bleibt als %1 erhalten.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be replaced.</source>
        <translation>%1 ist beschädigt und lässt sich nicht ersetzen.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes last only until Dotwire closes.</source>
        <translation>%1 lässt sich nicht schreiben, daher gelten Änderungen nur bis zum Beenden von Dotwire.</translation>
    </message>
</context>
<context>
    <name>ShaderFile</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
</context>
<context>
    <name>ShortcutsPage</name>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>Ä&amp;ndern</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Leeren</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Gamepad</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search for a command or a key</source>
        <translation>Befehl oder Taste suchen</translation>
    </message>
</context>
<context>
    <name>StateSlots</name>
    <message>
        <source>Cannot be read</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>State %1 saved</source>
        <translation>Savestate %1 gespeichert</translation>
    </message>
    <message>
        <source>State %1 loaded</source>
        <translation>Savestate %1 geladen</translation>
    </message>
    <message>
        <source>State %1 is empty</source>
        <translation>Savestate %1 ist leer</translation>
    </message>
    <message>
        <source>State %1 is back to what it held before</source>
        <translation>Savestate %1 hat wieder den vorigen Inhalt</translation>
    </message>
    <message>
        <source>State saved as %1</source>
        <translation>Savestate als %1 gespeichert</translation>
    </message>
    <message>
        <source>%1 loaded</source>
        <translation>%1 geladen</translation>
    </message>
    <message>
        <source>Load undone</source>
        <translation>Laden rückgängig gemacht</translation>
    </message>
    <message>
        <source>Not resumed: the game has saved since then</source>
        <translation>Nicht fortgesetzt: Das Spiel hat seitdem gespeichert</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>Fortgesetzt</translation>
    </message>
    <message>
        <source>This game has no earlier place to resume from</source>
        <translation>Dieses Spiel hat keine frühere Stelle zum Fortsetzen</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>Slot %1: %2</translation>
    </message>
    <message>
        <source>State %1 loaded, and your save kept</source>
        <translation>Savestate %1 geladen, Spielstand behalten</translation>
    </message>
    <message>
        <source>State %1 deleted</source>
        <translation>Savestate %1 gelöscht</translation>
    </message>
    <message>
        <source>State %1 has nothing to undo</source>
        <translation>In Savestate %1 gibt es nichts rückgängig zu machen</translation>
    </message>
</context>
<context>
    <name>StatesDialog</name>
    <message>
        <source>States</source>
        <translation>Savestates</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Slots</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Laden</translation>
    </message>
    <message>
        <source>&amp;Save here</source>
        <translation>&amp;Hier speichern</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>Load, &amp;keep my save</source>
        <translation>Laden, Spielstand &amp;behalten</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Lös&amp;chen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
</context>
<context>
    <name>Statistics</name>
    <message>
        <source>Engine</source>
        <translation>Engine</translation>
    </message>
    <message>
        <source>JIT</source>
        <translation>JIT</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>Interpreter</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Bilder pro Sekunde</translation>
    </message>
    <message>
        <source>Blocks compiled</source>
        <translation>Kompilierte Blöcke</translation>
    </message>
    <message>
        <source>Blocks run a frame</source>
        <translation>Blöcke pro Bild</translation>
    </message>
    <message>
        <source>Game time compiled</source>
        <translation>Spielzeit, kompiliert</translation>
    </message>
    <message>
        <source>Game time interpreted</source>
        <translation>Spielzeit, interpretiert</translation>
    </message>
    <message>
        <source>Game time skipped</source>
        <translation>Spielzeit, übersprungen</translation>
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
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Speed and engine</source>
        <translation>Tempo und Engine</translation>
    </message>
    <message>
        <source>Hottest blocks</source>
        <translation>Aktivste Blöcke</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Aufrufe</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Zyklen</translation>
    </message>
</context>
<context>
    <name>SuperGameBoyView</name>
    <message>
        <source>No packet has come.</source>
        <translation>Es ist kein Paket angekommen.</translation>
    </message>
    <message>
        <source>This console is not a Super Game Boy.</source>
        <translation>Diese Konsole ist kein Super Game Boy.</translation>
    </message>
    <message>
        <source>Cell %1, %2: palette %3</source>
        <translation>Zelle %1, %2: Palette %3</translation>
    </message>
    <message>
        <source>Palette %1, colour %2: $%3</source>
        <translation>Palette %1, Farbe %2: $%3</translation>
    </message>
    <message>
        <source>The screen’s cells, the four palettes, and each packet with its frame</source>
        <translation>Die Zellen des Bildschirms, die vier Paletten und jedes Paket mit seinem Frame</translation>
    </message>
</context>
<context>
    <name>TextGrid</name>
    <message>
        <source>&amp;Copy all</source>
        <translation>&amp;Alles kopieren</translation>
    </message>
</context>
<context>
    <name>TileMapView</name>
    <message>
        <source>$9800 and $9C00. Red: the viewport. Blue: the window.</source>
        <translation>$9800 und $9C00. Rot: der sichtbare Ausschnitt. Blau: das Fenster.</translation>
    </message>
    <message>
        <source>$%1, column %2, row %3: tile $%4, attributes $%5</source>
        <translation>$%1, Spalte %2, Zeile %3: Tile $%4, Attribute $%5</translation>
    </message>
</context>
<context>
    <name>TileView</name>
    <message>
        <source>The tiles at $8000, $8800 and $9000, with a row for each bank.</source>
        <translation>Die Tiles bei $8000, $8800 und $9000, eine Reihe pro Bank.</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Shades of grey</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Background palette %1</source>
        <translation>Hintergrundpalette %1</translation>
    </message>
    <message>
        <source>Object palette %1</source>
        <translation>Objektpalette %1</translation>
    </message>
    <message>
        <source>Tile $%1 at %2</source>
        <translation>Tile $%1 bei %2</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
</context>
<context>
    <name>VideoCapture</name>
    <message>
        <source>%1 is saved, but parts are missing: the game ran faster than it could be recorded.</source>
        <translation>%1 ist gespeichert, aber Teile fehlen: Das Spiel lief schneller, als es sich aufnehmen ließ.</translation>
    </message>
</context>
<context>
    <name>VideoJob</name>
    <message>
        <source>%1 is still being written. Choose another name.</source>
        <translation>%1 wird noch geschrieben. Bitte einen anderen Namen wählen.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Loaded the save %1. Progress goes to %2.</source>
        <translation>Der Spielstand %1 wurde geladen. Gespeichert wird in %2.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 again.</source>
        <translation>Der Fortschritt wird wieder in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 instead.</source>
        <translation>Der Fortschritt wird stattdessen in %1 gespeichert.</translation>
    </message>
    <message>
        <source>%1 cannot be written either, so progress is not being saved. Make room on the disk before you close the game.</source>
        <translation>Auch %1 lässt sich nicht schreiben, daher wird der Fortschritt nicht gespeichert. Schaffen Sie Platz auf dem Datenträger, bevor Sie das Spiel schließen.</translation>
    </message>
    <message>
        <source>%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank.</source>
        <translation>%1 enthält nur %2 der %3 Bytes, die dieses Modul speichert; der Rest ist anfangs leer.</translation>
    </message>
    <message>
        <source>%1 held more than this cartridge keeps, so the original was copied to %2.</source>
        <translation>%1 enthielt mehr, als dieses Modul speichert, daher wurde das Original nach %2 kopiert.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code. Game Genie codes read like 00A-17B-C49, and GameShark codes like 010238CD.</source>
        <translation>„%1“ ist kein Code. Game-Genie-Codes sehen aus wie 00A-17B-C49, GameShark-Codes wie 010238CD.</translation>
    </message>
    <message>
        <source>The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit.</source>
        <translation>Der Game-Genie-Code %1 gilt für eine Adresse außerhalb des ROMs. Prüfen Sie die Ziffern.</translation>
    </message>
    <message>
        <source>The GameShark code %1 is for an address outside the RAM. Look for a wrong digit.</source>
        <translation>Der GameShark-Code %1 gilt für eine Adresse außerhalb des RAMs. Prüfen Sie die Ziffern.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a bank, an address and a name, such as 01:4000 Main.</source>
        <translation>%1, Zeile %2: „%3“ besteht nicht aus Bank, Adresse und Name wie 01:4000 Main.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 hat %n weitere solche Zeile.</numerusform>
            <numerusform>%1 hat %n weitere solche Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.</source>
        <translation>%1 ist kein Trace: Zeile %2 ist kein UTF-8-Text mit höchstens %3 Zeichen.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 existiert nicht.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be read: permission is denied.</source>
        <translation>%1 lässt sich nicht lesen: Zugriff verweigert.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 lässt sich nicht schreiben: Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only.</source>
        <translation>%1 lässt sich nicht schreiben: Die Datei oder ihr Ordner ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>%1 lässt sich nicht schreiben: Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MiB.</source>
        <translation>%1 ist zu groß: Die Grenze liegt bei %2 MiB.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a button. Join a, b, start, select, up, down, left and right with +, or write - for none.</source>
        <translation>%1, Zeile %2: „%3“ ist kein Knopf. Verbinden Sie a, b, start, select, up, down, left und right mit +, oder schreiben Sie - für keinen.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a frame number. A line reads like &quot;300 a+right&quot;.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Bildnummer. Eine Zeile sieht so aus: „300 a+right“.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 has no buttons. Write - for none.</source>
        <translation>%1, Zeile %2: Bei Bild %3 fehlen die Knöpfe. Schreiben Sie - für keinen.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 comes after frame %4. Put the lines in order.</source>
        <translation>%1, Zeile %2: Bild %3 steht nach Bild %4. Sortieren Sie die Zeilen.</translation>
    </message>
    <message>
        <source>%1 is full: a WAV file holds at most 4 GiB.</source>
        <translation>%1 ist voll: Eine WAV-Datei fasst höchstens 4 GiB.</translation>
    </message>
    <message>
        <source>%1 is too large when unpacked: the limit is %2 MiB.</source>
        <translation>%1 ist entpackt zu groß: Die Grenze liegt bei %2 MiB.</translation>
    </message>
    <message>
        <source>%1 is too large: it unpacks to more than %2 MiB.</source>
        <translation>%1 ist zu groß: Entpackt sind es mehr als %2 MiB.</translation>
    </message>
    <message>
        <source>%1 holds no Game Boy cartridge.</source>
        <translation>%1 enthält kein Game-Boy-Modul.</translation>
    </message>
    <message>
        <source>%1 holds no cartridge named %2, but: %3.</source>
        <translation>%1 enthält kein Modul namens %2, sondern: %3.</translation>
    </message>
    <message>
        <source>%1 holds several cartridges: %2.</source>
        <translation>%1 enthält mehrere Module: %2.</translation>
    </message>
    <message>
        <source>%1 is an archive, and unpacking it takes libarchive, which is not installed.</source>
        <translation>%1 ist ein Archiv. Zum Entpacken wird libarchive benötigt, das nicht installiert ist.</translation>
    </message>
    <message>
        <source>%1 needs a password. Unpack it first.</source>
        <translation>%1 braucht ein Passwort. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
        <source>%1 is a damaged archive, or of a kind that cannot be unpacked (%2).</source>
        <translation>%1 ist ein beschädigtes Archiv oder eines, das sich nicht entpacken lässt (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 hat %n Byte, ein Boot-ROM für das Modell %2 aber %3.</numerusform>
            <numerusform>%1 hat %n Bytes, ein Boot-ROM für das Modell %2 aber %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Applied the patch %1; the cartridge&apos;s file is unchanged.</source>
        <translation>Der Patch %1 wurde angewendet; die Moduldatei bleibt unverändert.</translation>
    </message>
    <message>
        <source>%1 needs an unknown mapper (cartridge type %2).</source>
        <translation>%1 braucht einen unbekannten Mapper (Modultyp %2).</translation>
    </message>
    <message>
        <source>%1 needs the %2 mapper, which Dotwire does not have.</source>
        <translation>%1 braucht den Mapper %2, den Dotwire nicht unterstützt.</translation>
    </message>
    <message>
        <source>%1 has a wrong logo, so a real console would not start it.</source>
        <translation>%1 hat ein falsches Logo und würde auf einer echten Konsole nicht starten.</translation>
    </message>
    <message>
        <source>%1 has a wrong header checksum, so a real console would not start it.</source>
        <translation>%1 hat eine falsche Header-Prüfsumme und würde auf einer echten Konsole nicht starten.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, though its header says %3. The file&apos;s size is used.</source>
        <translation>%1 hat %2 Bytes, laut Header aber %3. Es gilt die Größe der Datei.</translation>
    </message>
    <message>
        <source>%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 ist ein Modul für den Game Boy Advance (GBA). Dotwire spielt Spiele für Game Boy und Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 ist ein Spiel für den Nintendo DS. Dotwire spielt Spiele für Game Boy und Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 ist ein NES-Modul. Dotwire spielt Spiele für Game Boy und Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a GBS music file, not a cartridge.</source>
        <translation>%1 ist eine GBS-Musikdatei, kein Modul.</translation>
    </message>
    <message>
        <source>%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.</source>
        <translation>%1 ist ein Patch. Legen Sie ihn unter demselben Namen neben das Modul und öffnen Sie das Modul.</translation>
    </message>
    <message>
        <source>%1 is a save state. Open its cartridge, then load the state.</source>
        <translation>%1 ist ein Savestate. Öffnen Sie das zugehörige Modul und laden Sie ihn dann.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 ist leer.</translation>
    </message>
    <message>
        <source>%1 is a battery save. Open its cartridge, and the save is loaded with it.</source>
        <translation>%1 ist ein Spielstand. Öffnen Sie das zugehörige Modul, dann wird er mitgeladen.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save.</source>
        <translation>%1 ist kein Game-Boy-Modul: Der Header fehlt. Der Größe nach könnte es ein Spielstand sein.</translation>
    </message>
    <message>
        <source>%1 is too short to be a Game Boy cartridge.</source>
        <translation>%1 ist zu kurz für ein Game-Boy-Modul.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header.</source>
        <translation>%1 ist kein Game-Boy-Modul: Der Header fehlt.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: its result would be over %2 MiB.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Das Ergebnis wäre größer als %2 MiB.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: the cartridge has it already.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Das Modul enthält ihn bereits.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is for a cartridge with the checksum %2, and this one has %3.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Er ist für ein Modul mit der Prüfsumme %2, dieses hat aber %3.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is damaged.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Er ist beschädigt.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Dotwire. Update Dotwire to load it.</source>
        <translation>%1 stammt von einer neueren Version von Dotwire. Aktualisieren Sie Dotwire, um die Datei zu laden.</translation>
    </message>
    <message>
        <source>%1 is a state of two linked consoles. Link two, then load it.</source>
        <translation>%1 ist ein Savestate zweier verbundener Konsolen. Verbinden Sie zwei und laden Sie ihn dann.</translation>
    </message>
    <message>
        <source>%1 is a state of one console, and two are linked.</source>
        <translation>%1 ist ein Savestate einer einzelnen Konsole, es sind aber zwei verbunden.</translation>
    </message>
    <message>
        <source>%1 is a state of another version of this game.</source>
        <translation>%1 ist ein Savestate einer anderen Version dieses Spiels.</translation>
    </message>
    <message>
        <source>%1 is a state of another game, &quot;%2&quot;.</source>
        <translation>%1 ist ein Savestate eines anderen Spiels: „%2“.</translation>
    </message>
    <message>
        <source>%1 was saved before the game had started, while a boot ROM ran.</source>
        <translation>%1 wurde vor dem Start des Spiels gespeichert, während ein Boot-ROM lief.</translation>
    </message>
    <message>
        <source>%1 is a state of the model %2, which this version of Dotwire does not have.</source>
        <translation>%1 ist ein Savestate des Modells %2, das diese Version von Dotwire nicht kennt.</translation>
    </message>
    <message>
        <source>%1 is from another version of Dotwire, so picture and sound may take a moment to settle.</source>
        <translation>%1 stammt von einer anderen Version von Dotwire, daher können Bild und Ton kurz gestört sein.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be loaded.</source>
        <translation>%1 ist beschädigt und lässt sich nicht laden.</translation>
    </message>
    <message>
        <source>%1 is a pipe that nothing writes to.</source>
        <translation>%1 ist eine Pipe, in die nichts schreibt.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is kept, but not set: %4</source>
        <translation>%1, Zeile %2: „%3“ bleibt erhalten, wird aber nicht gesetzt: %4</translation>
    </message>
    <message>
        <source>This game&apos;s save is in use, so this window has a save of its own: %1.</source>
        <translation>Der Spielstand dieses Spiels wird schon benutzt, daher hat dieses Fenster einen eigenen: %1.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 has no room for a copy of %3.</source>
        <translation>%1 wurde nicht geladen, weil in %2 kein Platz für eine Kopie von %3 ist.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 cannot be written.</source>
        <translation>%1 wurde nicht geladen, weil %2 nicht geschrieben werden kann.</translation>
    </message>
    <message>
        <source>Another program changed %1, and there is no room for a copy.</source>
        <translation>Ein anderes Programm hat %1 geändert, und für eine Kopie ist kein Platz.</translation>
    </message>
    <message>
        <source>Another program changed %1. What it wrote is kept in %2.</source>
        <translation>Ein anderes Programm hat %1 geändert. Was es geschrieben hat, liegt in %2.</translation>
    </message>
    <message>
        <source>%1 is not a clock that Dotwire knows, so the clock starts at zero.</source>
        <translation>%1 ist keine Uhr, die Dotwire kennt, daher beginnt die Uhr bei null.</translation>
    </message>
    <message>
        <source>%1 is in use by a game that is running. Close that game first.</source>
        <translation>%1 wird von einem laufenden Spiel benutzt. Schließen Sie zuerst dieses Spiel.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked, and is left out.</source>
        <translation>%1 lässt sich nicht entpacken und wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 is packed with Deflate64, and is damaged or needs libunarr installed. Unpack it with another program, such as unzip.</source>
        <translation>%1 ist mit Deflate64 gepackt und ist beschädigt oder braucht libunarr. Entpacken Sie die Datei mit einem anderen Programm, etwa unzip.</translation>
    </message>
    <message>
        <source>%1 has only half of its logo, so of the real consoles only a Game Boy Color would start it.</source>
        <translation>%1 hat nur das halbe Logo, daher würde von den echten Konsolen nur ein Game Boy Color es starten.</translation>
    </message>
    <message>
        <source>%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the game&apos;s .gb or .gbc file.</source>
        <translation>%1 ist eine Fassung für den Analogue Pocket, die auf keinem Game Boy läuft. Nehmen Sie die .gb- oder .gbc-Datei des Spiels.</translation>
    </message>
    <message>
        <source>%1 has a GBX footer that is damaged, or of an unknown version.</source>
        <translation>%1 hat einen GBX-Anhang, der beschädigt oder von unbekannter Version ist.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is not named after the cartridge.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Er heißt nicht wie das Modul.</translation>
    </message>
    <message>
        <source>%1 is packed more than %2 layers deep. Unpack it first.</source>
        <translation>%1 ist mehr als %2 Ebenen tief gepackt. Entpacken Sie die Datei zuerst.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a Game Genie or GameShark code, and is left out. A line reads like &quot;on 010238CD: Endless lives&quot;.</source>
        <translation>%1, Zeile %2: „%3“ ist kein Game-Genie- oder GameShark-Code und wird ausgelassen. Eine Zeile lautet etwa „on 010238CD: Unendlich Leben“.</translation>
    </message>
    <message>
        <source>%1 was saved before Dotwire patched or rearranged this cartridge. If the game goes wrong, reset it.</source>
        <translation>%1 wurde gespeichert, bevor Dotwire dieses Modul gepatcht oder umgeordnet hat. Falls das Spiel fehlerhaft läuft, setzen Sie es zurück.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a setting, and is ignored. A line reads like &quot;scale=3&quot;.</source>
        <translation>%1, Zeile %2: „%3“ ist keine Einstellung und wird übergangen. Eine Zeile lautet etwa „scale=3“.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; has a value that makes no sense, so the default is used.</source>
        <translation>%1, Zeile %2: „%3“ hat einen Wert, der keinen Sinn ergibt, daher gilt die Vorgabe.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: only one patch can be used at a time.</source>
        <translation>Der Patch %1 wurde nicht angewendet: Es wird nur einer verwendet.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is left out, because it has no complete Game Genie or GameShark code.</source>
        <translation>%1, Zeile %2: „%3“ wird ausgelassen, weil ein vollständiger Game-Genie- oder GameShark-Code fehlt.</translation>
    </message>
    <message>
        <source>%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = &quot;010238CD&quot;.</source>
        <translation>%1 enthält keine Cheats im Format von RetroArch, mit Zeilen wie cheat0_code = &quot;010238CD&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks.</source>
        <translation>%1 ist weder ein Savestate von Dotwire noch einer mit BESS-Blöcken, oder die Datei ist beschädigt.</translation>
    </message>
    <message>
        <source>Video needs the program FFmpeg. Install the package ffmpeg and try again.</source>
        <translation>Für Videos wird das Programm FFmpeg benötigt. Bitte das Paket ffmpeg installieren und es erneut versuchen.</translation>
    </message>
    <message>
        <source>%1 cannot be written: a video’s name ends in .mp4 or .gif.</source>
        <translation>%1 lässt sich nicht schreiben: Der Name eines Videos endet auf .mp4 oder .gif.</translation>
    </message>
    <message>
        <source>%1 ends early: the disk is full. What was written is kept.</source>
        <translation>%1 endet vorzeitig: Der Datenträger ist voll. Das bisher Geschriebene bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 ends early: FFmpeg was stopped. What was written is kept.</source>
        <translation>%1 endet vorzeitig: FFmpeg wurde beendet. Das bisher Geschriebene bleibt erhalten.</translation>
    </message>
    <message>
        <source>%1 ends early. What was written is kept. FFmpeg says: %2</source>
        <translation>%1 endet vorzeitig. Das bisher Geschriebene bleibt erhalten. FFmpeg meldet: %2</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2.</source>
        <translation>%1 lässt sich nicht starten: %2.</translation>
    </message>
    <message>
        <source>The game has started again with the save that you chose.</source>
        <translation>Das Spiel wurde mit dem gewählten Spielstand neu gestartet.</translation>
    </message>
    <message>
        <source>%1 is not a battery save.</source>
        <translation>%1 ist kein Spielstand.</translation>
    </message>
    <message>
        <source>Player 2’s save is in use in another window. Copy the save from that window.</source>
        <translation>Der Spielstand von Spieler 2 wird in einem anderen Fenster verwendet. Kopieren Sie den Spielstand von dort aus.</translation>
    </message>
    <message>
        <source>%1 has more than 64 million pixels. Choose a smaller picture.</source>
        <translation>%1 hat mehr als 64 Millionen Pixel. Bitte ein kleineres Bild wählen.</translation>
    </message>
    <message>
        <source>%1 is not a PNG picture.</source>
        <translation>%1 ist kein PNG-Bild.</translation>
    </message>
    <message>
        <source>%1 is a state of another number of consoles: it has %2, not %3.</source>
        <translation>%1 ist ein Savestate mit einer anderen Zahl von Konsolen: %2 statt %3.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded while another program is plugged in.</source>
        <translation>%1 kann nicht geladen werden, solange ein anderes Programm angeschlossen ist.</translation>
    </message>
    <message>
        <source>In network play the camera sees the test card.</source>
        <translation>Im Netzwerkspiel sieht die Kamera das Testbild.</translation>
    </message>
    <message>
        <source>While buttons are recorded, the camera keeps seeing this picture.</source>
        <translation>Solange Eingaben aufgezeichnet werden, sieht die Kamera weiter dieses Bild.</translation>
    </message>
    <message>
        <source>%1 is not a picture that Dotwire can read.</source>
        <translation>%1 ist kein Bild, das Dotwire lesen kann.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a record of a .cdb file.</source>
        <translation>%1, Zeile %2: „%3“ ist kein Eintrag einer .cdb-Datei.</translation>
    </message>
</context>
<context>
    <name>dotwire::CallDialog</name>
    <message>
        <source>C&amp;hoose cartridge…</source>
        <translation>&amp;Modul auswählen…</translation>
    </message>
    <message>
        <source>Connected. Waiting for your partner to be ready…</source>
        <translation>Verbunden. Warten, bis der Mitspieler bereit ist…</translation>
    </message>
    <message>
        <source>%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.</source>
        <translation>%1 ist nicht das Modul Ihres Mitspielers, „%2“. Es muss genau dieselbe Version sein.</translation>
    </message>
    <message>
        <source>%1 of %2 players are here. Waiting for the others…</source>
        <translation>%1 von %2 Spielern sind da. Warten auf die anderen…</translation>
    </message>
    <message>
        <source>Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own copy of that cartridge.</source>
        <translation>Ihr Mitspieler spielt „%1“. Auf jedem Computer laufen alle Konsolen, daher braucht Dotwire Ihre eigene Kopie dieses Moduls.</translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message>
        <source>The camera sees the test card.</source>
        <translation>Die Kamera sieht das Testbild.</translation>
    </message>
    <message>
        <source>The camera has no photos yet</source>
        <translation>Die Kamera hat noch keine Fotos</translation>
    </message>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n Foto in %1 gespeichert</numerusform>
            <numerusform>%n Fotos in %1 gespeichert</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::DebugLink</name>
    <message>
        <source>%1 was rebuilt, and has started again.</source>
        <translation>%1 wurde neu erstellt und neu gestartet.</translation>
    </message>
    <message>
        <source>%1 has been rebuilt since it was opened, so the symbols may not fit the game that is running. Open it again to run the new one.</source>
        <translation>%1 wurde seit dem Öffnen neu erstellt, daher passen die Symbole vielleicht nicht zum laufenden Spiel. Erneutes Öffnen startet die neue Fassung.</translation>
    </message>
</context>
<context>
    <name>dotwire::DebuggerWindow</name>
    <message>
        <source>&amp;Continue</source>
        <translation>&amp;Fortsetzen</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>&amp;Schritt</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>P&amp;rozedurschritt</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>B&amp;is Rücksprung</translation>
    </message>
    <message>
        <source>Fra&amp;me</source>
        <translation>&amp;Bild</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>&amp;Run back</source>
        <translation>Rückwärts &amp;laufen</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Debugger</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Debuggen</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>&amp;Other console</source>
        <translation>&amp;Andere Konsole</translation>
    </message>
    <message>
        <source>Rese&amp;t the game</source>
        <translation>Spiel &amp;neu starten</translation>
    </message>
    <message>
        <source>&amp;Undo patch</source>
        <translation>Pa&amp;tch rückgängig</translation>
    </message>
    <message>
        <source>Sa&amp;ve crash report…</source>
        <translation>Abst&amp;urzbericht speichern…</translation>
    </message>
    <message>
        <source>C&amp;lose and play on</source>
        <translation>Schließen und &amp;weiterspielen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>Disassembly</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Befehlszeile</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Aufrufstapel</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>Tile maps</source>
        <translation>Tilemaps</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Link cable</source>
        <translation>Linkkabel</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tiles</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>Paletten</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Memory map</source>
        <translation>Adressraum</translation>
    </message>
    <message>
        <source>Show &amp;all views at once</source>
        <translation>&amp;Alle Ansichten nebeneinander</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>Angehalten bei %1</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2 (Player %3)</source>
        <translation>%1 - Debugger: %2 (Spieler %3)</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2</source>
        <translation>%1 - Debugger: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, Bild %2</translation>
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
        <translation>Favorit</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Gestern</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 Min.</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 Std. %2 Min.</translation>
    </message>
    <message>
        <source>Cannot be played</source>
        <translation>Nicht spielbar</translation>
    </message>
</context>
<context>
    <name>dotwire::GamePage</name>
    <message>
        <source>● Recording</source>
        <translation>● Aufnahme</translation>
    </message>
    <message>
        <source>Click here to resume from %1</source>
        <translation>Hier klicken, um beim Stand vom %1 fortzusetzen</translation>
    </message>
    <message>
        <source>Press %1 or click here to resume from %2</source>
        <translation>%1 drücken oder hier klicken, um beim Stand vom %2 fortzusetzen</translation>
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
        <translation>%1 (Spieler %2) - Dotwire</translation>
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
        <translation>Gamepad</translation>
    </message>
    <message>
        <source>Gamepads cannot be used: %1</source>
        <translation>Gamepads sind nicht verfügbar: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::InputRouter</name>
    <message>
        <source>Player %1’s gamepad: %2</source>
        <translation>Gamepad von Spieler %1: %2</translation>
    </message>
    <message>
        <source>Player %1’s gamepad is unplugged</source>
        <translation>Das Gamepad von Spieler %1 wurde getrennt</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryMenus</name>
    <message>
        <source>Last played</source>
        <translation>Zuletzt gespielt</translation>
    </message>
    <message>
        <source>Time played</source>
        <translation>Spielzeit</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Add a folder of games</source>
        <translation>Ordner mit Spielen hinzufügen</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Aus der Bibliothek entfernen</translation>
    </message>
    <message>
        <source>Look for new games</source>
        <translation>Nach neuen Spielen suchen</translation>
    </message>
    <message>
        <source>All games</source>
        <translation>Alle Spiele</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoriten</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryPage</name>
    <message>
        <source>Type to search</source>
        <translation>Tippen zum Suchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Spiele</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Sortieren nach</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favorit</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Raster</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Looking for games…</source>
        <translation>Spiele werden gesucht…</translation>
    </message>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n Spiel</numerusform>
            <numerusform>%n Spiele</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking file %L1 of %L2…</source>
        <translation>Datei %L1 von %L2 wird geprüft…</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>No game matches your search.</source>
        <translation>Kein Spiel passt zur Suche.</translation>
    </message>
    <message>
        <source>No favourites yet. Give a game a star to keep it here.</source>
        <translation>Noch keine Favoriten. Spiele mit einem Stern erscheinen hier.</translation>
    </message>
    <message>
        <source>No games were found in this folder.</source>
        <translation>In diesem Ordner wurden keine Spiele gefunden.</translation>
    </message>
</context>
<context>
    <name>dotwire::LinkBar</name>
    <message>
        <source>Player %1, linked</source>
        <translation>Spieler %1, verbunden</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>The link cable is plugged in. Dots run along it while the consoles exchange data.</source>
        <translation>Das Linkkabel steckt. Solange die Konsolen Daten austauschen, laufen Punkte darüber.</translation>
    </message>
    <message>
        <source>The four-player adapter is plugged in. Dots run along its cable while the consoles exchange data.</source>
        <translation>Der Vier-Spieler-Adapter steckt. Solange die Konsolen Daten austauschen, laufen Punkte über sein Kabel.</translation>
    </message>
</context>
<context>
    <name>dotwire::NearbyHosts</name>
    <message>
        <source>None so far</source>
        <translation>Bisher keine</translation>
    </message>
    <message>
        <source>%1, %2 of %3 players, at %4</source>
        <translation>%1, %2 von %3 Spielern, unter %4</translation>
    </message>
</context>
<context>
    <name>dotwire::OverlayMenu</name>
    <message>
        <source>Continue</source>
        <translation>Weiterspielen</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
</context>
<context>
    <name>dotwire::PaperView</name>
    <message>
        <source>Printed sheets</source>
        <translation>Gedruckte Blätter</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Blatt %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Playback</name>
    <message>
        <source>Rewinding</source>
        <translation>Zurückspulen</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Vorspulen</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Zeitlupe</translation>
    </message>
    <message>
        <source>Asking your partner…</source>
        <translation>Mitspieler wird gefragt…</translation>
    </message>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Warten auf den Mitspieler…</translation>
    </message>
    <message>
        <source>Waiting for the other program…</source>
        <translation>Warten auf das andere Programm…</translation>
    </message>
</context>
<context>
    <name>dotwire::Player</name>
    <message>
        <source>Cheats are off in network play</source>
        <translation>Im Netzwerkspiel sind Cheats aus</translation>
    </message>
    <message>
        <source>A report is in %1</source>
        <translation>Ein Bericht liegt in %1</translation>
    </message>
    <message>
        <source>Stopped recording buttons</source>
        <translation>Die Aufzeichnung der Eingaben ist beendet</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Ihr Spiel läuft ohne Kabel weiter.</translation>
    </message>
    <message>
        <source>The camera sees a test card. Change that in Tools › Pocket Camera</source>
        <translation>Die Kamera sieht ein Testbild. Zu ändern unter Extras › Pocket Camera</translation>
    </message>
    <message>
        <source>The first Super Game Boy has no link port. Choose the second under Game › Model.</source>
        <translation>Der erste Super Game Boy hat keinen Link-Anschluss. Wählen Sie unter Spiel › Modell den zweiten.</translation>
    </message>
</context>
<context>
    <name>dotwire::Presenter</name>
    <message>
        <source>Your shader needs OpenGL, which is not in use.</source>
        <translation>Ihr Shader braucht OpenGL, das nicht verwendet wird.</translation>
    </message>
    <message>
        <source>No shader file has been chosen.</source>
        <translation>Es ist keine Shader-Datei ausgewählt.</translation>
    </message>
</context>
<context>
    <name>dotwire::Printouts</name>
    <message>
        <source>Print saved as %1</source>
        <translation>Ausdruck als %1 gespeichert</translation>
    </message>
</context>
<context>
    <name>dotwire::ProgramBar</name>
    <message>
        <source>Unplug</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Ihr Spiel läuft ohne Kabel weiter.</translation>
    </message>
    <message>
        <source>Waiting for a program to call %1…</source>
        <translation>Warten auf ein Programm an %1…</translation>
    </message>
    <message>
        <source>Connecting at %1…</source>
        <translation>Verbindung an %1 wird aufgebaut…</translation>
    </message>
    <message>
        <source>Linked to another program. Rewind, loading states and run-ahead are off.</source>
        <translation>Mit anderem Programm verbunden. Zurückspulen, Zustände laden und Run-ahead sind aus.</translation>
    </message>
</context>
<context>
    <name>dotwire::Rebinder</name>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>player %1’s %2</source>
        <translation>„%2“ von Spieler %1</translation>
    </message>
    <message>
        <source>%1 is already in use for %2.</source>
        <translation>%1 ist bereits mit %2 belegt.</translation>
    </message>
    <message>
        <source>Press a key or a pad’s button for %1. Escape cancels.</source>
        <translation>Drücken Sie eine Taste oder einen Gamepad-Knopf für %1. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Your answer also counts for that player’s other keys.</source>
        <translation>Ihre Antwort gilt auch für die anderen Tasten dieses Spielers.</translation>
    </message>
    <message>
        <source>Press the keys, or one or more buttons of a pad, for %1. Escape cancels.</source>
        <translation>Drücken Sie die Tasten oder eine oder mehrere Gamepad-Tasten für %1. Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>dotwire::Records</name>
    <message>
        <source>%1 is from a newer Dotwire, so changes to the library are not kept.</source>
        <translation>%1 stammt von einem neueren Dotwire, daher werden Änderungen an der Bibliothek nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is damaged, so the library starts empty.</source>
        <translation>%1 ist beschädigt, daher ist die Bibliothek zunächst leer.</translation>
    </message>
    <message>
        <source>The library’s file was damaged. It is kept as %1.</source>
        <translation>Die Datei der Bibliothek war beschädigt. Sie bleibt als %1 erhalten.</translation>
    </message>
</context>
<context>
    <name>dotwire::SaveOfferBar</name>
    <message>
        <source>L&amp;oad it</source>
        <translation>&amp;Laden</translation>
    </message>
    <message>
        <source>&amp;Keep this one</source>
        <translation>Diesen &amp;behalten</translation>
    </message>
    <message>
        <source>This game has a newer save, from %1.</source>
        <translation>Dieses Spiel hat einen neueren Spielstand vom %1.</translation>
    </message>
    <message>
        <source>This game has another save, from %1.</source>
        <translation>Dieses Spiel hat einen weiteren Spielstand vom %1.</translation>
    </message>
    <message>
        <source>It was played in the folder “%1”.</source>
        <translation>Er wurde im Ordner „%1“ gespielt.</translation>
    </message>
    <message>
        <source>Loading it starts the game again. Either way, both saves are kept.</source>
        <translation>Beim Laden startet das Spiel neu. Beide Spielstände bleiben in jedem Fall erhalten.</translation>
    </message>
</context>
<context>
    <name>dotwire::Screen</name>
    <message>
        <source>Game screen</source>
        <translation>Spielbildschirm</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Stumm</translation>
    </message>
</context>
<context>
    <name>dotwire::SettingsDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>Änderungen gelten sofort.</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Use it here instead</source>
        <translation>Stattdessen hier verwenden</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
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
        <translation>Game Boy und Game Boy Color</translation>
    </message>
    <message>
        <source>Recent games</source>
        <translation>Zuletzt gespielt</translation>
    </message>
    <message>
        <source>Open a cartridge…</source>
        <translation>Modul öffnen…</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Demo spielen</translation>
    </message>
    <message>
        <source>Demo for two players</source>
        <translation>Demo zu zweit</translation>
    </message>
    <message>
        <source>or drop a cartridge or a folder on this window</source>
        <translation>oder ein Modul oder einen Ordner auf dieses Fenster ziehen</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 kann nicht gelesen werden.</translation>
    </message>
    <message>
        <source>No games were found in %1.</source>
        <translation>In %1 wurden keine Spiele gefunden.</translation>
    </message>
    <message>
        <source>Add a folder of games…</source>
        <translation>Ordner mit Spielen hinzufügen…</translation>
    </message>
    <message>
        <source>Folders of games…</source>
        <translation>Ordner mit Spielen…</translation>
    </message>
</context>
<context>
    <name>dotwire::VideoCapture</name>
    <message>
        <source>Recording video</source>
        <translation>Video wird aufgenommen</translation>
    </message>
    <message>
        <source>Nothing has been played yet</source>
        <translation>Es wurde noch nichts gespielt</translation>
    </message>
    <message>
        <source>Saving the video…</source>
        <translation>Video wird gespeichert…</translation>
    </message>
    <message>
        <source>Video saved as %1</source>
        <translation>Video als %1 gespeichert</translation>
    </message>
</context>
<context>
    <name>dotwire::Webcam</name>
    <message>
        <source>No webcam was found. If there is one, install the package %1.</source>
        <translation>Es wurde keine Webcam gefunden. Falls es eine gibt, bitte das Paket %1 installieren.</translation>
    </message>
    <message>
        <source>The webcam cannot be used: %1</source>
        <translation>Die Webcam lässt sich nicht verwenden: %1</translation>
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
        <translation>Kein anderes Fenster hat einen freien Link-Anschluss</translation>
    </message>
</context>
<context>
    <name>net</name>
    <message>
        <source>Ignoring malformed or oversized packets from a stranger.</source>
        <translation>Fehlerhafte oder zu große Pakete eines Unbekannten werden ignoriert.</translation>
    </message>
    <message>
        <source>Your partner has left.</source>
        <translation>Ihr Mitspieler hat das Spiel verlassen.</translation>
    </message>
    <message>
        <source>Your partner has another version of Dotwire. Both players need the same.</source>
        <translation>Ihr Mitspieler hat eine andere Version von Dotwire. Beide brauchen dieselbe.</translation>
    </message>
    <message>
        <source>Your partner has no copy of your cartridge. Each player needs both.</source>
        <translation>Ihr Mitspieler hat keine Kopie Ihres Moduls. Jeder braucht beide Module.</translation>
    </message>
    <message>
        <source>Your partner’s Dotwire got a malformed packet, and has ended the link.</source>
        <translation>Das Dotwire Ihres Mitspielers hat ein fehlerhaftes Paket erhalten und die Verbindung beendet.</translation>
    </message>
    <message>
        <source>The game has gone differently on the two computers, so the link has ended.</source>
        <translation>Das Spiel ist auf den beiden Computern unterschiedlich verlaufen, daher wurde die Verbindung beendet.</translation>
    </message>
    <message>
        <source>The connection to your partner is lost.</source>
        <translation>Die Verbindung zu Ihrem Mitspieler ist abgebrochen.</translation>
    </message>
    <message>
        <source>Your partner has paused</source>
        <translation>Ihr Mitspieler hat pausiert</translation>
    </message>
    <message>
        <source>An earlier request has not been answered yet.</source>
        <translation>Eine frühere Anfrage ist noch unbeantwortet.</translation>
    </message>
    <message>
        <source>Your partner did not agree</source>
        <translation>Ihr Mitspieler hat abgelehnt</translation>
    </message>
    <message>
        <source>The state is over %1 MiB when packed, which is too large to send.</source>
        <translation>Der Savestate ist gepackt größer als %1 MiB und damit zu groß zum Senden.</translation>
    </message>
    <message>
        <source>%1 has no IPv4 address: %2.</source>
        <translation>%1 hat keine IPv4-Adresse: %2.</translation>
    </message>
    <message>
        <source>The host at %1 has another version of Dotwire. Both players need the same.</source>
        <translation>Der Host unter %1 hat eine andere Version von Dotwire. Beide brauchen dieselbe.</translation>
    </message>
    <message>
        <source>The host at %1 refused: the code is wrong.</source>
        <translation>Der Host unter %1 hat abgelehnt: Der Code ist falsch.</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, that the host is waiting, and that its router lets that UDP port through.</source>
        <translation>Keine Antwort von %1. Prüfen Sie die Adresse, ob der Host wartet und ob sein Router diesen UDP-Port durchlässt.</translation>
    </message>
    <message>
        <source>The host at %1 could not prove that it knows the code.</source>
        <translation>Der Host unter %1 konnte nicht nachweisen, dass er den Code kennt.</translation>
    </message>
    <message>
        <source>Turned away %1, which sent a malformed packet.</source>
        <translation>%1 wurde abgewiesen: fehlerhaftes Paket.</translation>
    </message>
    <message>
        <source>Turned away %1, which has another version of Dotwire.</source>
        <translation>%1 wurde abgewiesen: andere Version von Dotwire.</translation>
    </message>
    <message>
        <source>Turned away %1, which gave a wrong code.</source>
        <translation>%1 wurde abgewiesen: falscher Code.</translation>
    </message>
    <message>
        <source>Dotwire cannot listen at %1: %2.</source>
        <translation>Dotwire kann unter %1 keine Verbindungen annehmen: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot use the network: %1.</source>
        <translation>Dotwire kann das Netzwerk nicht nutzen: %1.</translation>
    </message>
    <message>
        <source>Close the debugger first: it cannot stop your partner’s computer.</source>
        <translation>Schließen Sie zuerst den Debugger: Er kann den Computer Ihres Mitspielers nicht anhalten.</translation>
    </message>
    <message>
        <source>This game is linked to another window. Disconnect it first.</source>
        <translation>Dieses Spiel ist mit einem anderen Fenster verbunden. Die Verbindung muss erst getrennt werden.</translation>
    </message>
    <message>
        <source>Your game has crashed: an illegal opcode has locked the CPU.</source>
        <translation>Das Spiel ist abgestürzt: Ein ungültiger Opcode hat die CPU blockiert.</translation>
    </message>
    <message>
        <source>Your partner is playing again</source>
        <translation>Ihr Mitspieler spielt weiter</translation>
    </message>
    <message>
        <source>A malformed or oversized packet arrived, so the link has ended.</source>
        <translation>Ein fehlerhaftes oder zu großes Paket kam an, daher wurde die Verbindung beendet.</translation>
    </message>
    <message>
        <source>The host at %1 closed the connection.</source>
        <translation>Der Host unter %1 hat die Verbindung abgebrochen.</translation>
    </message>
    <message>
        <source>The settings say to host at %1, which is not an IPv4 address.</source>
        <translation>In den Einstellungen steht die Host-Adresse %1, die keine IPv4-Adresse ist.</translation>
    </message>
    <message>
        <source>The other program has closed the link.</source>
        <translation>Das andere Programm hat die Verbindung beendet.</translation>
    </message>
    <message>
        <source>The other program has stopped answering.</source>
        <translation>Das andere Programm antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>No program that speaks BGB’s link protocol answers at %1.</source>
        <translation>An %1 antwortet kein Programm, das das Link-Protokoll von BGB spricht.</translation>
    </message>
    <message>
        <source>The link at %1 has broken: %2.</source>
        <translation>Die Verbindung an %1 ist abgebrochen: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot connect to %1: %2.</source>
        <translation>Dotwire kann sich nicht mit %1 verbinden: %2.</translation>
    </message>
    <message>
        <source>The other program sent something that is not BGB’s link protocol.</source>
        <translation>Das andere Programm hat etwas gesendet, das nicht zum Link-Protokoll von BGB gehört.</translation>
    </message>
    <message>
        <source>The other program does not speak version 1.4 of BGB’s link protocol.</source>
        <translation>Das andere Programm spricht nicht Version 1.4 des Link-Protokolls von BGB.</translation>
    </message>
    <message>
        <source>The connection has dropped. It has %1 seconds to come back.</source>
        <translation>Die Verbindung ist unterbrochen. Sie hat %1 Sekunden Zeit, wiederzukommen.</translation>
    </message>
    <message>
        <source>Turned away a guest for whose players there is no room.</source>
        <translation>Ein Gast wurde abgewiesen: Für seine Spieler ist kein Platz.</translation>
    </message>
    <message>
        <source>Player %1 has left</source>
        <translation>Spieler %1 hat das Spiel verlassen</translation>
    </message>
    <message>
        <source>The connection to player %1 is lost</source>
        <translation>Die Verbindung zu Spieler %1 ist abgebrochen</translation>
    </message>
    <message>
        <source>Player %1 is unplugged: the game has gone differently there</source>
        <translation>Spieler %1 wurde getrennt: Das Spiel ist dort anders verlaufen</translation>
    </message>
    <message>
        <source>State loaded for all players</source>
        <translation>Savestate für alle Spieler geladen</translation>
    </message>
    <message>
        <source>Rewound for all players</source>
        <translation>Für alle Spieler zurückgespult</translation>
    </message>
    <message>
        <source>Asking the router…</source>
        <translation>Der Router wird gefragt…</translation>
    </message>
    <message>
        <source>The router has opened the port. The public address is %1.</source>
        <translation>Der Router hat den Port geöffnet. Die öffentliche Adresse ist %1.</translation>
    </message>
    <message>
        <source>No router answered. In its settings, switch UPnP on or forward UDP port %1 to this computer.</source>
        <translation>Kein Router hat geantwortet. Schalten Sie in seinen Einstellungen UPnP ein oder leiten Sie den UDP-Port %1 an diesen Computer weiter.</translation>
    </message>
    <message>
        <source>The router refused. In its settings, let this computer open ports or forward UDP port %1 to it.</source>
        <translation>Der Router hat abgelehnt. Erlauben Sie diesem Computer in seinen Einstellungen, Ports zu öffnen, oder leiten Sie den UDP-Port %1 weiter.</translation>
    </message>
    <message>
        <source>Your router shares its public address with others, so nobody outside can reach it. Let another player host, or join a VPN together.</source>
        <translation>Ihr Router teilt seine öffentliche Adresse mit anderen und ist von außen nicht erreichbar. Lassen Sie einen anderen Spieler hosten oder nutzen Sie gemeinsam ein VPN.</translation>
    </message>
    <message>
        <source>The host has no room for so many more players.</source>
        <translation>Der Host hat keinen Platz für so viele weitere Spieler.</translation>
    </message>
    <message>
        <source>The host at %1 has all its players already.</source>
        <translation>Der Host unter %1 hat bereits alle Spieler.</translation>
    </message>
    <message>
        <source>Four games are linked already, so there is no room for another.</source>
        <translation>Es sind bereits vier Spiele verbunden, für ein weiteres ist kein Platz.</translation>
    </message>
</context>
</TS>
