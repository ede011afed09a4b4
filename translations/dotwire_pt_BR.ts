<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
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
        <translation>%1%</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>&amp;Recentes</translation>
    </message>
    <message>
        <source>Play the &amp;demo</source>
        <translation>&amp;Jogar a demo</translation>
    </message>
    <message>
        <source>Cartridge &amp;information</source>
        <translation>&amp;Informações do cartucho</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Configurações…</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Nova janela</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>&amp;Fechar janela</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Sair</translation>
    </message>
    <message>
        <source>&amp;Game</source>
        <translation>&amp;Jogo</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Advance one frame</source>
        <translation>&amp;Avançar um quadro</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Reiniciar</translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>Ava&amp;nço rápido</translation>
    </message>
    <message>
        <source>S&amp;low motion</source>
        <translation>&amp;Câmera lenta</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Velocidade</translation>
    </message>
    <message>
        <source>M&amp;odel (restarts the game)</source>
        <translation>&amp;Modelo (reinicia o jogo)</translation>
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
        <translation>Parar no &amp;depurador</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>Es&amp;tado</translation>
    </message>
    <message>
        <source>&amp;Save state</source>
        <translation>Salvar &amp;estado</translation>
    </message>
    <message>
        <source>&amp;Load state</source>
        <translation>&amp;Carregar estado</translation>
    </message>
    <message>
        <source>&amp;All states…</source>
        <translation>&amp;Todos os estados…</translation>
    </message>
    <message>
        <source>&amp;Current slot</source>
        <translation>&amp;Slot atual</translation>
    </message>
    <message>
        <source>&amp;Undo load</source>
        <translation>Des&amp;fazer carregamento</translation>
    </message>
    <message>
        <source>&amp;Resume where you left off</source>
        <translation>Continuar de &amp;onde parou</translation>
    </message>
    <message>
        <source>Save &amp;to a file…</source>
        <translation>Salvar em um &amp;arquivo…</translation>
    </message>
    <message>
        <source>Load &amp;from a file…</source>
        <translation>Ca&amp;rregar de um arquivo…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Exibir</translation>
    </message>
    <message>
        <source>Window &amp;size</source>
        <translation>Tamanho da &amp;janela</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Tela cheia</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Link</translation>
    </message>
    <message>
        <source>&amp;New linked window</source>
        <translation>&amp;Nova janela conectada</translation>
    </message>
    <message>
        <source>New linked window with &amp;another cartridge…</source>
        <translation>Nova &amp;janela conectada com outro cartucho…</translation>
    </message>
    <message>
        <source>Demo for &amp;two players</source>
        <translation>Demo &amp;para dois</translation>
    </message>
    <message>
        <source>&amp;Connect to window</source>
        <translation>&amp;Conectar a uma janela</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Desconectar</translation>
    </message>
    <message>
        <source>&amp;Sound from</source>
        <translation>&amp;Origem do som</translation>
    </message>
    <message>
        <source>Player &amp;1</source>
        <translation>Jogador &amp;1</translation>
    </message>
    <message>
        <source>Player &amp;2</source>
        <translation>Jogador &amp;2</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Ferramentas</translation>
    </message>
    <message>
        <source>&amp;Cheats…</source>
        <translation>&amp;Trapaças…</translation>
    </message>
    <message>
        <source>Take a &amp;screenshot</source>
        <translation>&amp;Capturar a tela</translation>
    </message>
    <message>
        <source>&amp;Record sound…</source>
        <translation>&amp;Gravar som…</translation>
    </message>
    <message>
        <source>Record &amp;buttons…</source>
        <translation>Gravar &amp;botões…</translation>
    </message>
    <message>
        <source>S&amp;tatistics</source>
        <translation>&amp;Estatísticas</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Teclas</translation>
    </message>
    <message>
        <source>&amp;About Dotwire</source>
        <translation>&amp;Sobre o Dotwire</translation>
    </message>
    <message>
        <source>&amp;Host over the network…</source>
        <translation>&amp;Hospedar pela rede…</translation>
    </message>
    <message>
        <source>&amp;Join over the network…</source>
        <translation>&amp;Entrar pela rede…</translation>
    </message>
    <message>
        <source>Ask to &amp;rewind</source>
        <translation>Pedir para &amp;rebobinar</translation>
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
        <translation>Fechar jo&amp;go</translation>
    </message>
    <message>
        <source>Resume from the time &amp;before</source>
        <translation>Conti&amp;nuar da vez anterior</translation>
    </message>
    <message>
        <source>Re&amp;plug the cable</source>
        <translation>Recolocar o c&amp;abo</translation>
    </message>
    <message>
        <source>Re&amp;wind a few seconds</source>
        <translation>Re&amp;bobinar alguns segundos</translation>
    </message>
    <message>
        <source>Settings for this &amp;game…</source>
        <translation>Configurações deste &amp;jogo…</translation>
    </message>
    <message>
        <source>Load state, &amp;keep my save</source>
        <translation>Carregar estado e &amp;manter meu jogo salvo</translation>
    </message>
    <message>
        <source>&amp;Delete state</source>
        <translation>E&amp;xcluir estado</translation>
    </message>
    <message>
        <source>&amp;Next slot</source>
        <translation>&amp;Próximo slot</translation>
    </message>
    <message>
        <source>&amp;Previous slot</source>
        <translation>Slot &amp;anterior</translation>
    </message>
    <message>
        <source>Save &amp;in</source>
        <translation>Sal&amp;var em</translation>
    </message>
    <message>
        <source>Load fro&amp;m</source>
        <translation>Carre&amp;gar de</translation>
    </message>
    <message>
        <source>Undo sa&amp;ve or delete</source>
        <translation>&amp;Desfazer salvamento ou exclusão</translation>
    </message>
    <message>
        <source>Batter&amp;y saves…</source>
        <translation>&amp;Jogos salvos…</translation>
    </message>
    <message>
        <source>Take a screenshot &amp;as shown</source>
        <translation>Capturar como &amp;aparece</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copiar a &amp;imagem</translation>
    </message>
    <message>
        <source>&amp;Video</source>
        <translation>&amp;Vídeo</translation>
    </message>
    <message>
        <source>Record a &amp;video…</source>
        <translation>Gravar um &amp;vídeo…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF…</source>
        <translation>Gravar um &amp;GIF…</translation>
    </message>
    <message>
        <source>&amp;Save the last 30 seconds</source>
        <translation>&amp;Salvar os últimos 30 segundos</translation>
    </message>
    <message>
        <source>Save the &amp;last 30 seconds as a GIF</source>
        <translation>Salvar os últimos 30 segundos &amp;como GIF</translation>
    </message>
    <message>
        <source>&amp;Menu over the game</source>
        <translation>&amp;Menu sobre o jogo</translation>
    </message>
    <message>
        <source>Player &amp;3</source>
        <translation>Jogador &amp;3</translation>
    </message>
    <message>
        <source>Player &amp;4</source>
        <translation>Jogador &amp;4</translation>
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
        <translation>&amp;Revisões anteriores</translation>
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
        <translation>Demo para &amp;quatro</translation>
    </message>
    <message>
        <source>Pr&amp;inter</source>
        <translation>&amp;Impressora</translation>
    </message>
    <message>
        <source>Another pro&amp;gram…</source>
        <translation>Outro pro&amp;grama…</translation>
    </message>
    <message>
        <source>&amp;Use the four-player adapter</source>
        <translation>&amp;Usar o adaptador para quatro jogadores</translation>
    </message>
    <message>
        <source>All in &amp;one window</source>
        <translation>&amp;Todos em uma janela</translation>
    </message>
    <message>
        <source>&amp;Menus act on</source>
        <translation>Os &amp;menus agem sobre</translation>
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
        <translation>Mostrar a imagem de &amp;teste</translation>
    </message>
    <message>
        <source>Show it a &amp;picture file…</source>
        <translation>Mostrar um arquivo de &amp;imagem…</translation>
    </message>
    <message>
        <source>Use the &amp;webcam</source>
        <translation>Usar a &amp;webcam</translation>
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
        <translation>Ruído</translation>
    </message>
</context>
<context>
    <name>CameraDialogs</name>
    <message>
        <source>Choose a picture for the camera</source>
        <translation>Escolher uma imagem para a câmera</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Imagens (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos os arquivos (%1)</translation>
    </message>
    <message>
        <source>Choose a folder for the photos</source>
        <translation>Escolher uma pasta para as fotos</translation>
    </message>
</context>
<context>
    <name>Captures</name>
    <message>
        <source>Screenshot saved as %1</source>
        <translation>Captura salva como %1</translation>
    </message>
    <message>
        <source>Recording sound</source>
        <translation>Gravando som</translation>
    </message>
    <message>
        <source>Recording buttons</source>
        <translation>Gravando botões</translation>
    </message>
    <message>
        <source>The picture is in the clipboard</source>
        <translation>A imagem está na área de transferência</translation>
    </message>
    <message>
        <source>Stopped recording sound</source>
        <translation>A gravação de som terminou</translation>
    </message>
</context>
<context>
    <name>CheatsDialog</name>
    <message>
        <source>Cheats</source>
        <translation>Trapaças</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Códigos</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Nome (opcional)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Adicionar</translation>
    </message>
    <message>
        <source>Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.</source>
        <translation>Game Genie (00A-17B-C49) ou GameShark (010238CD). Junte vários com +.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Remover</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importar…</translation>
    </message>
    <message>
        <source>Double-click a code or a name to change it.</source>
        <translation>Clique duas vezes em um código ou nome para alterá-lo.</translation>
    </message>
    <message>
        <source>Import cheats</source>
        <translation>Importar trapaças</translation>
    </message>
    <message>
        <source>RetroArch cheats</source>
        <translation>Trapaças do RetroArch</translation>
    </message>
    <message>
        <source>The file has no new cheats.</source>
        <translation>O arquivo não tem trapaças novas.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>%n trapaça foi adicionada. Marque-a para usá-la.</numerusform>
            <numerusform>%n trapaças foram adicionadas. Marque as que você quiser.</numerusform>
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
        <translation>Ir para um endereço ou símbolo. Clique na margem: ponto de parada.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir para</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Game Boy and Game Boy Color emulator</source>
        <translation>Emulador de Game Boy e Game Boy Color</translation>
    </message>
    <message>
        <source>Start games in this boot ROM of your own.</source>
        <translation>Iniciar os jogos com sua própria ROM de boot.</translation>
    </message>
    <message>
        <source>Start stopped in the debugger.</source>
        <translation>Iniciar parado no depurador.</translation>
    </message>
    <message>
        <source>Open the debugger with a breakpoint at a symbol or a hex address.</source>
        <translation>Abrir o depurador com um ponto de parada em um símbolo ou endereço hexadecimal.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Mostrar esta ajuda.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Mostrar a versão.</translation>
    </message>
    <message>
        <source>Give one cartridge, and a second one with --link.</source>
        <translation>Informe um só cartucho, e o segundo com --link.</translation>
    </message>
    <message>
        <source>--debug and --break need a cartridge.</source>
        <translation>--debug e --break precisam de um cartucho.</translation>
    </message>
    <message>
        <source>--link needs a cartridge for each player: dotwire ROM --link ROM2</source>
        <translation>--link precisa de um cartucho por jogador: dotwire ROM --link ROM2</translation>
    </message>
    <message>
        <source>The cartridge to play, or a folder to show as the library.</source>
        <translation>O cartucho a jogar, ou uma pasta a mostrar como biblioteca.</translation>
    </message>
    <message>
        <source>Start in full screen.</source>
        <translation>Iniciar em tela cheia.</translation>
    </message>
    <message>
        <source>Play &lt;ROM2&gt; in a linked window. May be given three times, for four players.</source>
        <translation>Jogar &lt;ROM2&gt; em uma janela conectada. Pode ser dado três vezes, para quatro jogadores.</translation>
    </message>
    <message>
        <source>At most four consoles can be linked.</source>
        <translation>É possível conectar no máximo quatro consoles.</translation>
    </message>
</context>
<context>
    <name>CommandView</name>
    <message>
        <source>Answers</source>
        <translation>Respostas</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Comando</translation>
    </message>
    <message>
        <source>Type a command, or help</source>
        <translation>Digite um comando, ou help</translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message>
        <source>Your own game goes back too, with its battery save. The save that you have now is kept among the older ones.</source>
        <translation>O seu jogo também volta, junto com o jogo salvo. O que você tem agora fica guardado entre os anteriores.</translation>
    </message>
    <message>
        <source>&amp;Agree</source>
        <translation>&amp;Aceitar</translation>
    </message>
    <message>
        <source>&amp;Refuse</source>
        <translation>&amp;Recusar</translation>
    </message>
    <message>
        <source>A request from your partner</source>
        <translation>Pedido do outro jogador</translation>
    </message>
    <message>
        <source>Your partner wants to load a state on every console.</source>
        <translation>O outro jogador quer carregar um estado em todos os consoles.</translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>O outro jogador quer rebobinar todos os consoles em %n minuto.</numerusform>
            <numerusform>O outro jogador quer rebobinar todos os consoles em %n minutos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>O outro jogador quer rebobinar todos os consoles em %n segundo.</numerusform>
            <numerusform>O outro jogador quer rebobinar todos os consoles em %n segundos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ControlsPage</name>
    <message>
        <source>Stick &amp;dead zone</source>
        <translation>&amp;Zona morta do analógico</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Ru&amp;mble with cartridges that have a motor</source>
        <translation>&amp;Vibrar com cartuchos que têm motor</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jogador</translation>
    </message>
    <message>
        <source>S&amp;wap pads</source>
        <translation>&amp;Trocar controles</translation>
    </message>
    <message>
        <source>&amp;Set all</source>
        <translation>&amp;Definir tudo</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Restaurar padrões</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Alterar</translation>
    </message>
    <message>
        <source>&amp;Add another</source>
        <translation>Adicionar &amp;outra</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Limpar</translation>
    </message>
    <message>
        <source>Click a button to change its key</source>
        <translation>Clique em um botão para mudar a tecla</translation>
    </message>
    <message>
        <source>Press a key…</source>
        <translation>Pressione uma tecla…</translation>
    </message>
    <message>
        <source>No gamepad. Plug one in at any time.</source>
        <translation>Nenhum controle. Conecte um quando quiser.</translation>
    </message>
    <message>
        <source>Gamepad: %1</source>
        <translation>Controle: %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Controle</translation>
    </message>
    <message>
        <source>&amp;One player</source>
        <translation>&amp;Um jogador</translation>
    </message>
    <message>
        <source>&amp;Two players at one keyboard</source>
        <translation>&amp;Dois jogadores em um teclado</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Predefinições</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jogador %1</translation>
    </message>
    <message>
        <source>For all players</source>
        <translation>Para todos os jogadores</translation>
    </message>
    <message>
        <source>With player %1</source>
        <translation>Com o jogador %1</translation>
    </message>
</context>
<context>
    <name>Crash</name>
    <message>
        <source>The game has crashed</source>
        <translation>O jogo travou</translation>
    </message>
    <message>
        <source>%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.</source>
        <translation>%1 executou um opcode inválido, que travou a CPU. Reinicie o jogo para continuar jogando.</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Depurar</translation>
    </message>
    <message>
        <source>&amp;Save crash report…</source>
        <translation>&amp;Salvar relatório de falha…</translation>
    </message>
    <message>
        <source>Save crash report</source>
        <translation>Salvar relatório de falha</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Arquivos de texto</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Choose…</source>
        <translation>Escolher…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Limpar</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Escolher: %1</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>Limpar: %1</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Escolher uma pasta</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Escolher um arquivo</translation>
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
        <translation>Salvar um estado</translation>
    </message>
    <message>
        <source>States</source>
        <translation>Estados</translation>
    </message>
    <message>
        <source>Load a state</source>
        <translation>Carregar um estado</translation>
    </message>
    <message>
        <source>Record sound</source>
        <translation>Gravar som</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Arquivos de áudio</translation>
    </message>
    <message>
        <source>Record buttons</source>
        <translation>Gravar botões</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>Arquivos de entrada</translation>
    </message>
    <message>
        <source>The cable was unplugged and plugged back in</source>
        <translation>O cabo foi desconectado e conectado de novo</translation>
    </message>
    <message>
        <source>Record a video</source>
        <translation>Gravar um vídeo</translation>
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
        <translation>Configurações de %1</translation>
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
        <translation>Console</translation>
    </message>
    <message>
        <source>This game uses the general settings. What you change here applies to it alone.</source>
        <translation>Este jogo usa as configurações gerais. O que você mudar aqui vale só para ele.</translation>
    </message>
    <message>
        <source>This game has settings of its own, shown in bold:</source>
        <translation>Este jogo tem configurações próprias, em negrito:</translation>
    </message>
    <message>
        <source>Use the general settings</source>
        <translation>Usar as configurações gerais</translation>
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
        <translation>Nenhuma instrução foi executada no depurador ainda.</translation>
    </message>
</context>
<context>
    <name>HostDialog</name>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Aguardando o outro jogador…</translation>
    </message>
    <message>
        <source>Host a game</source>
        <translation>Hospedar uma partida</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Código</translation>
    </message>
    <message>
        <source>Send the other players the invitation, to paste under Link › Join.</source>
        <translation>Envie o convite para os outros jogadores colarem em Link › Entrar pela rede.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Convite</translation>
    </message>
    <message>
        <source>&amp;Show this game to others on the home network</source>
        <translation>&amp;Mostrar este jogo na rede local</translation>
    </message>
    <message>
        <source>Ask the &amp;router to open the port</source>
        <translation>Pedir ao &amp;roteador que abra a porta</translation>
    </message>
    <message>
        <source>Co&amp;py invitation</source>
        <translation>&amp;Copiar convite</translation>
    </message>
    <message>
        <source>%1, with a cable</source>
        <translation>%1, com cabo</translation>
    </message>
    <message>
        <source>%1, with the four-player adapter</source>
        <translation>%1, com o adaptador para quatro jogadores</translation>
    </message>
    <message>
        <source>%1, all on this Super Game Boy</source>
        <translation>%1, todos neste Super Game Boy</translation>
    </message>
    <message>
        <source>P&amp;layers</source>
        <translation>&amp;Jogadores</translation>
    </message>
    <message>
        <source>For players outside your home network, tick that, or have your router forward UDP port %1 to this computer and give them its public address.</source>
        <translation>Para jogadores fora da sua rede local, marque essa opção, ou encaminhe a porta UDP %1 do roteador para este computador e informe o endereço público dele.</translation>
    </message>
</context>
<context>
    <name>InfoDialogs</name>
    <message>
        <source>Correct</source>
        <translation>Correto</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Incorreto</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy e Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy Color only</source>
        <translation>Somente Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy</source>
        <translation>Game Boy</translation>
    </message>
    <message>
        <source>No mapper</source>
        <translation>Sem mapper</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>bateria</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>relógio</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>vibração</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Embutido</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versão</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Feito para</translation>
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
        <translation>Checksum do cabeçalho</translation>
    </message>
    <message>
        <source>Global checksum</source>
        <translation>Checksum global</translation>
    </message>
    <message>
        <source>Cartridge information</source>
        <translation>Informações do cartucho</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>About Dotwire</source>
        <translation>Sobre o Dotwire</translation>
    </message>
    <message>
        <source>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;A Game Boy and Game Boy Color emulator, with a link cable between windows.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. It uses Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy is a trademark of Nintendo, which has no part in Dotwire.&lt;/small&gt;&lt;/p&gt;</source>
        <translation>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;Um emulador de Game Boy e Game Boy Color, com cabo link entre janelas.&lt;/p&gt;&lt;p&gt;Software livre sob a licença MIT. Usa o Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy é uma marca da Nintendo, que não tem relação com o Dotwire.&lt;/small&gt;&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Atalho</translation>
    </message>
    <message>
        <source>The link has ended</source>
        <translation>A conexão foi encerrada</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jogador %1</translation>
    </message>
</context>
<context>
    <name>Inputs</name>
    <message>
        <source>Right</source>
        <translation>Direita</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Esquerda</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Cima</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Baixo</translation>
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
        <translation>Avanço rápido</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Rebobinar</translation>
    </message>
    <message>
        <source>Tilt left</source>
        <translation>Inclinar à esquerda</translation>
    </message>
    <message>
        <source>Tilt right</source>
        <translation>Inclinar à direita</translation>
    </message>
    <message>
        <source>Tilt up</source>
        <translation>Inclinar para cima</translation>
    </message>
    <message>
        <source>Tilt down</source>
        <translation>Inclinar para baixo</translation>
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
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guia</translation>
    </message>
    <message>
        <source>Left stick click</source>
        <translation>Clique do analógico esq.</translation>
    </message>
    <message>
        <source>Right stick click</source>
        <translation>Clique do analógico dir.</translation>
    </message>
    <message>
        <source>Left shoulder</source>
        <translation>Botão superior esq.</translation>
    </message>
    <message>
        <source>Right shoulder</source>
        <translation>Botão superior dir.</translation>
    </message>
    <message>
        <source>D-pad ↑</source>
        <translation>Direcional ↑</translation>
    </message>
    <message>
        <source>D-pad ↓</source>
        <translation>Direcional ↓</translation>
    </message>
    <message>
        <source>D-pad ←</source>
        <translation>Direcional ←</translation>
    </message>
    <message>
        <source>D-pad →</source>
        <translation>Direcional →</translation>
    </message>
    <message>
        <source>Left stick ←</source>
        <translation>Analógico esq. ←</translation>
    </message>
    <message>
        <source>Left stick →</source>
        <translation>Analógico esq. →</translation>
    </message>
    <message>
        <source>Left stick ↑</source>
        <translation>Analógico esq. ↑</translation>
    </message>
    <message>
        <source>Left stick ↓</source>
        <translation>Analógico esq. ↓</translation>
    </message>
    <message>
        <source>Right stick ←</source>
        <translation>Analógico dir. ←</translation>
    </message>
    <message>
        <source>Right stick →</source>
        <translation>Analógico dir. →</translation>
    </message>
    <message>
        <source>Right stick ↑</source>
        <translation>Analógico dir. ↑</translation>
    </message>
    <message>
        <source>Right stick ↓</source>
        <translation>Analógico dir. ↓</translation>
    </message>
    <message>
        <source>Left trigger</source>
        <translation>Gatilho esquerdo</translation>
    </message>
    <message>
        <source>Right trigger</source>
        <translation>Gatilho direito</translation>
    </message>
</context>
<context>
    <name>JoinDialog</name>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Entrar</translation>
    </message>
    <message>
        <source>Join a game</source>
        <translation>Entrar em uma partida</translation>
    </message>
    <message>
        <source>C&amp;ode</source>
        <translation>&amp;Código</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Um endereço é um nome ou quatro números separados por pontos, seguidos de dois-pontos e da porta.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Procurando o endereço…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Nenhum endereço IPv4 foi encontrado para %1.</translation>
    </message>
    <message>
        <source>Connecting to your partner…</source>
        <translation>Conectando ao outro jogador…</translation>
    </message>
    <message>
        <source>Enter the code as well.</source>
        <translation>Digite também o código.</translation>
    </message>
    <message>
        <source>Paste the host’s invitation, or choose a game nearby and type its code.</source>
        <translation>Cole o convite do anfitrião, ou escolha um jogo por perto e digite o código dele.</translation>
    </message>
    <message>
        <source>&amp;Games nearby</source>
        <translation>&amp;Jogos por perto</translation>
    </message>
    <message>
        <source>&amp;Address or invitation</source>
        <translation>E&amp;ndereço ou convite</translation>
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
        <translation>Shift esquerdo</translation>
    </message>
    <message>
        <source>Right Shift</source>
        <translation>Shift direito</translation>
    </message>
    <message>
        <source>Left Ctrl</source>
        <translation>Ctrl esquerdo</translation>
    </message>
    <message>
        <source>Right Ctrl</source>
        <translation>Ctrl direito</translation>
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
        <translation>Backspace</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Left Alt</source>
        <translation>Alt esquerdo</translation>
    </message>
    <message>
        <source>Right Alt</source>
        <translation>Alt direito</translation>
    </message>
    <message>
        <source>Left Meta</source>
        <translation>Meta esquerdo</translation>
    </message>
    <message>
        <source>Right Meta</source>
        <translation>Meta direito</translation>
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
        <translation>Português (Brasil)</translation>
    </message>
    <message>
        <source>translator-credits</source>
        <extracomment>Who made this translation. It shows in the About box.</extracomment>
        <translation>A tradução para o português foi feita por um modelo de linguagem.</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Frame %1: sent $%2, received $%3, on its own clock</source>
        <translation>Quadro %1: $%2 enviado, $%3 recebido, com o próprio clock</translation>
    </message>
    <message>
        <source>Frame %1: sent $%2, received $%3, on the other console’s clock</source>
        <translation>Quadro %1: $%2 enviado, $%3 recebido, com o clock do outro console</translation>
    </message>
    <message>
        <source>No byte has passed the link port since the debugger was opened.</source>
        <translation>Nenhum byte passou pela porta link desde que o depurador foi aberto.</translation>
    </message>
</context>
<context>
    <name>LiveSession</name>
    <message>
        <source>You cannot rewind any further</source>
        <translation>Não é possível rebobinar mais</translation>
    </message>
    <message>
        <source>You cannot rewind while another program is plugged in</source>
        <translation>Não é possível rebobinar com outro programa conectado</translation>
    </message>
</context>
<context>
    <name>LostShortcuts</name>
    <message>
        <source>With %1 bound, these shortcuts don’t work in a game: %2</source>
        <translation>Com %1 atribuída, estes atalhos não funcionam em um jogo: %2</translation>
    </message>
    <message>
        <source>With %1 bound, these shortcuts need %2 in a game: %3</source>
        <translation>Com %1 atribuída, estes atalhos precisam de %2 em um jogo: %3</translation>
    </message>
</context>
<context>
    <name>MemoryMapView</name>
    <message>
        <source>Red: written. Green: read. Blue: run. Click a byte to open it.</source>
        <translation>Vermelho: escrito. Verde: lido. Azul: executado. Clique em um byte para abri-lo.</translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Area of memory</source>
        <translation>Área da memória</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Ir para</translation>
    </message>
    <message>
        <source>Go to an address or a symbol</source>
        <translation>Ir para um endereço ou símbolo</translation>
    </message>
    <message>
        <source>%1 = $%2 (%3). Type hex digits to change it.</source>
        <translation>%1 = $%2 (%3). Digite em hexadecimal para alterar.</translation>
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
        <translation>Todos os endereços deste computador</translation>
    </message>
    <message>
        <source>&amp;Host at</source>
        <translation>&amp;Hospedar em</translation>
    </message>
    <message>
        <source>Input &amp;delay in frames</source>
        <translation>&amp;Atraso de entrada em quadros</translation>
    </message>
    <message>
        <source>UDP &amp;port</source>
        <translation>&amp;Porta UDP</translation>
    </message>
    <message>
        <source>In network play, your button presses are delayed by this much. Raise it if your partner sees the game jump.</source>
        <translation>Em rede, seus botões agem com este atraso. Aumente se o outro jogador vir o jogo dar saltos.</translation>
    </message>
    <message>
        <source>Nobody can connect until you choose Link › Host.</source>
        <translation>Nenhuma porta é aberta até você escolher Link › Hospedar pela rede.</translation>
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
        <translation>espelhado em X</translation>
    </message>
    <message>
        <source>Y flip</source>
        <translation>espelhado em Y</translation>
    </message>
    <message>
        <source>behind</source>
        <translation>atrás</translation>
    </message>
    <message>
        <source>Objects that are off the screen have a darker background.</source>
        <translation>Objetos fora da tela têm um fundo mais escuro.</translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message>
        <source>Choose a cartridge</source>
        <translation>Escolher um cartucho</translation>
    </message>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>Este arquivo contém %n cartucho:</numerusform>
            <numerusform>Este arquivo contém %n cartuchos:</numerusform>
        </translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problema</translation>
    </message>
    <message>
        <source>Open a cartridge</source>
        <translation>Abrir um cartucho</translation>
    </message>
    <message>
        <source>Cartridges (%1)</source>
        <translation>Cartuchos (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Todos os arquivos (%1)</translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message>
        <source>This system doesn’t allow the JIT, so the slower interpreter runs the game.</source>
        <translation>Este sistema não permite o JIT, então o jogo usa o interpretador, mais lento.</translation>
    </message>
    <message>
        <source>copy %1</source>
        <translation>cópia %1</translation>
    </message>
    <message>
        <source>%1 The game starts without it.</source>
        <translation>%1 O jogo inicia sem ROM de boot.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>%n trapaça está ativada</numerusform>
            <numerusform>%n trapaças estão ativadas</numerusform>
        </translation>
    </message>
    <message>
        <source>This game needs a Game Boy Color. Choose one under Game › Model.</source>
        <translation>Este jogo precisa de um Game Boy Color. Escolha-o em Jogo › Modelo.</translation>
    </message>
    <message>
        <source>This game has settings of its own</source>
        <translation>Este jogo tem configurações próprias</translation>
    </message>
</context>
<context>
    <name>OtherProgramDialog</name>
    <message>
        <source>Link to another program</source>
        <translation>Conectar a outro programa</translation>
    </message>
    <message>
        <source>Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One side listens, and the other connects.</source>
        <translation>Conecte um emulador, um servidor de trocas ou um adaptador de cabo que use o protocolo de conexão do BGB. Um lado aguarda e o outro se conecta.</translation>
    </message>
    <message>
        <source>There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can call.</source>
        <translation>Não há senha. Enquanto o Dotwire aguarda em 127.0.0.1, só programas deste computador podem se conectar.</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>&amp;Conectar</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Aguardar</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>E&amp;ndereço</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Um endereço é um nome ou quatro números separados por pontos, seguidos de dois-pontos e da porta.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Procurando o endereço…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Nenhum endereço IPv4 foi encontrado para %1.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Shade %1</source>
        <translation>Tom %1</translation>
    </message>
    <message>
        <source>The system’s default</source>
        <translation>Padrão do sistema</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (não conectado)</translation>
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
        <translation>Idioma do sistema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Scaling</source>
        <translation>&amp;Escala</translation>
    </message>
    <message>
        <source>Whole multiples</source>
        <translation>Múltiplos inteiros</translation>
    </message>
    <message>
        <source>Fit the window</source>
        <translation>Ajustar à janela</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Aparência</translation>
    </message>
    <message>
        <source>Sharp</source>
        <translation>Nítida</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Suave</translation>
    </message>
    <message>
        <source>LCD grid</source>
        <translation>Grade LCD</translation>
    </message>
    <message>
        <source>&amp;Blend frames, for games that flicker to look transparent</source>
        <translation>&amp;Misturar quadros, para a transparência por cintilação</translation>
    </message>
    <message>
        <source>Game Boy &amp;palette</source>
        <translation>&amp;Paleta do Game Boy</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Cinza</translation>
    </message>
    <message>
        <source>Classic green</source>
        <translation>Verde clássico</translation>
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
        <translation>Clique em um tom para criar sua própria paleta.</translation>
    </message>
    <message>
        <source>Game Boy Color</source>
        <translation>Game Boy Color</translation>
    </message>
    <message>
        <source>&amp;Correct the colours to those of the real screen</source>
        <translation>Ajustar as &amp;cores às da tela real</translation>
    </message>
    <message>
        <source>&amp;Volume</source>
        <translation>&amp;Volume</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>&amp;Latency</source>
        <translation>&amp;Latência</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Raise it if the sound crackles.</source>
        <translation>Aumente se o som estalar.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canais</translation>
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
        <translation>&amp;Ruído</translation>
    </message>
    <message>
        <source>&amp;Game Boy boot ROM</source>
        <translation>ROM de &amp;boot do Game Boy</translation>
    </message>
    <message>
        <source>&amp;Color boot ROM</source>
        <translation>&amp;ROM de boot do Color</translation>
    </message>
    <message>
        <source>&amp;Battery saves</source>
        <translation>&amp;Jogos salvos</translation>
    </message>
    <message>
        <source>Beside each cartridge</source>
        <translation>Ao lado de cada cartucho</translation>
    </message>
    <message>
        <source>&amp;States</source>
        <translation>&amp;Estados</translation>
    </message>
    <message>
        <source>Scree&amp;nshots</source>
        <translation>&amp;Capturas de tela</translation>
    </message>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n vez a velocidade</numerusform>
            <numerusform>%n vezes a velocidade</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>&amp;Avanço rápido</translation>
    </message>
    <message>
        <source>As fast as possible</source>
        <translation>O mais rápido possível</translation>
    </message>
    <message>
        <source>&amp;Pause while another program has the focus</source>
        <translation>&amp;Pausar enquanto outro programa estiver em foco</translation>
    </message>
    <message>
        <source>Offer to &amp;resume a game where it was closed</source>
        <translation>&amp;Oferecer continuar o jogo de onde foi fechado</translation>
    </message>
    <message>
        <source>Another language applies the next time you start Dotwire.</source>
        <translation>A mudança de idioma vale a partir da próxima vez que o Dotwire for iniciado.</translation>
    </message>
    <message>
        <source>Memory at po&amp;wer-on</source>
        <translation>Memória ao li&amp;gar</translation>
    </message>
    <message>
        <source>Noise, as in a real console</source>
        <translation>Ruído, como em um console real</translation>
    </message>
    <message>
        <source>Zeros, which some homebrew needs</source>
        <translation>Zeros, de que alguns homebrews precisam</translation>
    </message>
    <message>
        <source>These five apply to the next game you open. No boot ROM is needed.</source>
        <translation>Estes cinco ajustes valem a partir do próximo jogo aberto. Não é preciso ter ROM de boot.</translation>
    </message>
    <message>
        <source>Frames to run ahea&amp;d</source>
        <translation>&amp;Quadros de antecipação</translation>
    </message>
    <message>
        <source>Takes away the game’s own delay after a button. Too many make the picture jump.</source>
        <translation>Remove o atraso do próprio jogo após um botão. Em excesso, a imagem dá saltos.</translation>
    </message>
    <message>
        <source>&amp;Keep in step with a display of 60 or 120 Hz</source>
        <translation>Acompanhar uma tela de 60 ou 120 &amp;Hz</translation>
    </message>
    <message>
        <source>These apply the next time you open this game.</source>
        <translation>Valem na próxima vez que você abrir este jogo.</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliva</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>Sépia</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Âmbar</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Gelo</translation>
    </message>
    <message>
        <source>Meadow</source>
        <translation>Campina</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Entardecer</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marrom</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Vermelho</translation>
    </message>
    <message>
        <source>Dark brown</source>
        <translation>Marrom-escuro</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Azul-escuro</translation>
    </message>
    <message>
        <source>Pastel</source>
        <translation>Pastel</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Laranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarelo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Verde-escuro</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Fundo</translation>
    </message>
    <message>
        <source>Objects %1</source>
        <translation>Objetos %1</translation>
    </message>
    <message>
        <source>Shader &amp;file</source>
        <translation>Arquivo do s&amp;hader</translation>
    </message>
    <message>
        <source>Game Boy dot matrix</source>
        <translation>Matriz de pontos do Game Boy</translation>
    </message>
    <message>
        <source>Game Boy Color subpixels</source>
        <translation>Subpixels do Game Boy Color</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>Bordas suavizadas</translation>
    </message>
    <message>
        <source>Your own shader</source>
        <translation>Shader próprio</translation>
    </message>
    <message>
        <source>S&amp;trength</source>
        <translation>&amp;Intensidade</translation>
    </message>
    <message>
        <source>Whole multiples, unless borders would be wide</source>
        <translation>Múltiplos inteiros, exceto com bordas largas</translation>
    </message>
    <message>
        <source>&amp;Drawing</source>
        <translation>&amp;Desenho</translation>
    </message>
    <message>
        <source>With the graphics card, if there is one</source>
        <translation>Com a placa de vídeo, se houver</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Sem a placa de vídeo</translation>
    </message>
    <message>
        <source>With OpenGL, even where it is slow</source>
        <translation>Com OpenGL, mesmo que seja lento</translation>
    </message>
    <message>
        <source>&amp;Border</source>
        <translation>&amp;Moldura</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Oculta</translation>
    </message>
    <message>
        <source>The game’s own</source>
        <translation>A do jogo</translation>
    </message>
    <message>
        <source>The game’s own, or else Dotwire’s</source>
        <translation>A do jogo ou, se não houver, a do Dotwire</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color games show their border too</source>
        <translation>&amp;Jogos de Game Boy Color também mostram sua moldura</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;palette</source>
        <translation>&amp;Paleta do Super Game Boy</translation>
    </message>
    <message>
        <source>The game’s own colours</source>
        <translation>As cores do jogo</translation>
    </message>
    <message>
        <source>A monochrome game that was made for the Super Game Boy starts on one. For any other game, choose it under Game › Model.</source>
        <translation>Um jogo monocromático feito para o Super Game Boy começa nele. Para qualquer outro jogo, escolha-o em Jogo › Modelo.</translation>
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
        <translation>&amp;Abrir pasta</translation>
    </message>
    <message>
        <source>&amp;Unplug</source>
        <translation>&amp;Desconectar</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Imprimindo…</translation>
    </message>
    <message>
        <source>This sheet may get more parts. Unplugging saves it as it is.</source>
        <translation>Esta folha pode ter mais partes. Ao desconectar, ela é salva como está.</translation>
    </message>
    <message>
        <source>Ready. Print from the game, and each sheet is saved with your screenshots.</source>
        <translation>Pronta. Imprima pelo jogo, e cada folha será salva com suas capturas.</translation>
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
        <translation>&amp;Limpar a lista</translation>
    </message>
</context>
<context>
    <name>RegisterView</name>
    <message>
        <source>CPU awake</source>
        <translation>CPU ativa</translation>
    </message>
    <message>
        <source>CPU halted</source>
        <translation>CPU em HALT</translation>
    </message>
    <message>
        <source>CPU switching speed</source>
        <translation>CPU mudando de velocidade</translation>
    </message>
    <message>
        <source>CPU stopped</source>
        <translation>CPU em STOP</translation>
    </message>
    <message>
        <source>CPU locked</source>
        <translation>CPU travada</translation>
    </message>
    <message>
        <source>%1, line %2, ROM bank %3</source>
        <extracomment>%1 is the state of the CPU, and %2 the line of the screen that is being drawn.</extracomment>
        <translation>%1, linha %2, banco ROM %3</translation>
    </message>
</context>
<context>
    <name>SavesDialog</name>
    <message>
        <source>Battery saves</source>
        <translation>Jogos salvos</translation>
    </message>
    <message>
        <source>Older saves</source>
        <translation>Jogos salvos anteriores</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Salvo em</translation>
    </message>
    <message>
        <source>Kept from</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Restoring, importing or copying a save starts its game again. The save that it replaces is kept among the older ones.</source>
        <translation>Restaurar, importar ou copiar um jogo salvo reinicia o jogo. O que for substituído fica guardado entre os anteriores.</translation>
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
        <translation>Copiar para o &amp;jogador 2</translation>
    </message>
    <message>
        <source>Copy from &amp;player 1</source>
        <translation>Copiar do &amp;jogador 1</translation>
    </message>
    <message>
        <source>Player 2 now has a copy of this save.</source>
        <translation>O jogador 2 agora tem uma cópia deste jogo salvo.</translation>
    </message>
    <message>
        <source>Dotwire or SameBoy</source>
        <translation>Dotwire ou SameBoy</translation>
    </message>
    <message>
        <source>mGBA or VBA</source>
        <translation>mGBA ou VBA</translation>
    </message>
    <message>
        <source>Emulators store this game’s save in two ways. If the game finds an imported save damaged, choose the other.</source>
        <translation>Os emuladores guardam o jogo salvo deste jogo de duas formas. Se o jogo achar que o importado está danificado, escolha a outra.</translation>
    </message>
    <message>
        <source>Import and export &amp;files of</source>
        <translation>&amp;Arquivos no formato de</translation>
    </message>
    <message>
        <source>When you opened the game</source>
        <translation>Ao abrir o jogo</translation>
    </message>
    <message>
        <source>Before a state, a rewind or another program changed it</source>
        <translation>Antes de um estado, um retrocesso ou outro programa alterá-lo</translation>
    </message>
    <message>
        <source>Before you chose another save</source>
        <translation>Antes de você escolher outro jogo salvo</translation>
    </message>
    <message>
        <source>This game has no older saves yet.</source>
        <translation>Este jogo ainda não tem jogos salvos anteriores.</translation>
    </message>
    <message>
        <source>Import a save</source>
        <translation>Importar um jogo salvo</translation>
    </message>
    <message>
        <source>Export the save</source>
        <translation>Exportar o jogo salvo</translation>
    </message>
    <message>
        <source>Exported as %1</source>
        <translation>Exportado como %1</translation>
    </message>
    <message>
        <source>This game has no battery save</source>
        <translation>Este jogo não salva o progresso</translation>
    </message>
</context>
<context>
    <name>ScreenSaver</name>
    <message>
        <source>Playing a game</source>
        <translation>Há um jogo em andamento</translation>
    </message>
</context>
<context>
    <name>SettingsFile</name>
    <message>
        <source>The settings were damaged, so the defaults are in use. The file is kept as %1.</source>
        <translation>As configurações estavam danificadas, então os padrões estão em uso. O arquivo foi mantido como %1.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be replaced.</source>
        <translation>%1 está danificado e não pode ser substituído.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes last only until Dotwire closes.</source>
        <translation>Não é possível gravar %1, então as alterações só duram até o Dotwire ser fechado.</translation>
    </message>
</context>
<context>
    <name>ShaderFile</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, linha %2: %3</translation>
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
        <translation>Atalho</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Restaurar padrões</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Alterar</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Limpar</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Controle</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Search for a command or a key</source>
        <translation>Buscar um comando ou uma tecla</translation>
    </message>
</context>
<context>
    <name>StateSlots</name>
    <message>
        <source>Cannot be read</source>
        <translation>Ilegível</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vazio</translation>
    </message>
    <message>
        <source>State %1 saved</source>
        <translation>Estado %1 salvo</translation>
    </message>
    <message>
        <source>State %1 loaded</source>
        <translation>Estado %1 carregado</translation>
    </message>
    <message>
        <source>State %1 is empty</source>
        <translation>O estado %1 está vazio</translation>
    </message>
    <message>
        <source>State %1 is back to what it held before</source>
        <translation>O estado %1 voltou ao conteúdo anterior</translation>
    </message>
    <message>
        <source>State saved as %1</source>
        <translation>Estado salvo como %1</translation>
    </message>
    <message>
        <source>%1 loaded</source>
        <translation>%1 carregado</translation>
    </message>
    <message>
        <source>Load undone</source>
        <translation>Carregamento desfeito</translation>
    </message>
    <message>
        <source>Not resumed: the game has saved since then</source>
        <translation>Não foi retomado: o jogo salvou depois disso</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>Jogo retomado</translation>
    </message>
    <message>
        <source>This game has no earlier place to resume from</source>
        <translation>Este jogo não tem um ponto anterior de onde continuar</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>Slot %1: %2</translation>
    </message>
    <message>
        <source>State %1 loaded, and your save kept</source>
        <translation>Estado %1 carregado, e seu jogo salvo foi mantido</translation>
    </message>
    <message>
        <source>State %1 deleted</source>
        <translation>Estado %1 excluído</translation>
    </message>
    <message>
        <source>State %1 has nothing to undo</source>
        <translation>Não há nada a desfazer no estado %1</translation>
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
        <translation>Slots</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Carregar</translation>
    </message>
    <message>
        <source>&amp;Save here</source>
        <translation>&amp;Salvar aqui</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Slot %1</translation>
    </message>
    <message>
        <source>Load, &amp;keep my save</source>
        <translation>Carregar e &amp;manter meu jogo salvo</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>E&amp;xcluir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>Des&amp;fazer</translation>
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
        <translation>Interpretador</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Quadros por segundo</translation>
    </message>
    <message>
        <source>Blocks compiled</source>
        <translation>Blocos compilados</translation>
    </message>
    <message>
        <source>Blocks run a frame</source>
        <translation>Blocos por quadro</translation>
    </message>
    <message>
        <source>Game time compiled</source>
        <translation>Tempo de jogo compilado</translation>
    </message>
    <message>
        <source>Game time interpreted</source>
        <translation>Tempo de jogo interpretado</translation>
    </message>
    <message>
        <source>Game time skipped</source>
        <translation>Tempo de jogo pulado</translation>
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
        <translation>Estatísticas</translation>
    </message>
    <message>
        <source>Speed and engine</source>
        <translation>Velocidade e motor</translation>
    </message>
    <message>
        <source>Hottest blocks</source>
        <translation>Blocos mais ativos</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Execuções</translation>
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
        <translation>Nenhum pacote chegou.</translation>
    </message>
    <message>
        <source>This console is not a Super Game Boy.</source>
        <translation>Este console não é um Super Game Boy.</translation>
    </message>
    <message>
        <source>Cell %1, %2: palette %3</source>
        <translation>Célula %1, %2: paleta %3</translation>
    </message>
    <message>
        <source>Palette %1, colour %2: $%3</source>
        <translation>Paleta %1, cor %2: $%3</translation>
    </message>
    <message>
        <source>The screen’s cells, the four palettes, and each packet with its frame</source>
        <translation>As células da tela, as quatro paletas e cada pacote com seu quadro</translation>
    </message>
</context>
<context>
    <name>TextGrid</name>
    <message>
        <source>&amp;Copy all</source>
        <translation>&amp;Copiar tudo</translation>
    </message>
</context>
<context>
    <name>TileMapView</name>
    <message>
        <source>$9800 and $9C00. Red: the viewport. Blue: the window.</source>
        <translation>$9800 e $9C00. Vermelho: a área visível. Azul: a janela.</translation>
    </message>
    <message>
        <source>$%1, column %2, row %3: tile $%4, attributes $%5</source>
        <translation>$%1, coluna %2, linha %3: tile $%4, atributos $%5</translation>
    </message>
</context>
<context>
    <name>TileView</name>
    <message>
        <source>The tiles at $8000, $8800 and $9000, with a row for each bank.</source>
        <translation>Os tiles em $8000, $8800 e $9000, com uma fileira por banco.</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Paleta</translation>
    </message>
    <message>
        <source>Shades of grey</source>
        <translation>Tons de cinza</translation>
    </message>
    <message>
        <source>Background palette %1</source>
        <translation>Paleta de fundo %1</translation>
    </message>
    <message>
        <source>Object palette %1</source>
        <translation>Paleta de objetos %1</translation>
    </message>
    <message>
        <source>Tile $%1 at %2</source>
        <translation>Tile $%1 em %2</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>&amp;Undo</source>
        <translation>Des&amp;fazer</translation>
    </message>
</context>
<context>
    <name>VideoCapture</name>
    <message>
        <source>%1 is saved, but parts are missing: the game ran faster than it could be recorded.</source>
        <translation>%1 foi salvo, mas faltam partes: o jogo rodou mais rápido do que era possível gravar.</translation>
    </message>
</context>
<context>
    <name>VideoJob</name>
    <message>
        <source>%1 is still being written. Choose another name.</source>
        <translation>%1 ainda está sendo gravado. Escolha outro nome.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Loaded the save %1. Progress goes to %2.</source>
        <translation>O jogo salvo %1 foi carregado. O progresso vai para %2.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 again.</source>
        <translation>O progresso voltou a ser salvo em %1.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 instead.</source>
        <translation>Em vez disso, o progresso é salvo em %1.</translation>
    </message>
    <message>
        <source>%1 cannot be written either, so progress is not being saved. Make room on the disk before you close the game.</source>
        <translation>Também não é possível gravar %1, então o progresso não está sendo salvo. Libere espaço no disco antes de fechar o jogo.</translation>
    </message>
    <message>
        <source>%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank.</source>
        <translation>%1 tem apenas %2 dos %3 bytes que este cartucho guarda; o restante começa em branco.</translation>
    </message>
    <message>
        <source>%1 held more than this cartridge keeps, so the original was copied to %2.</source>
        <translation>%1 continha mais do que este cartucho guarda, então o original foi copiado para %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code. Game Genie codes read like 00A-17B-C49, and GameShark codes like 010238CD.</source>
        <translation>“%1” não é um código. Os do Game Genie são como 00A-17B-C49, e os do GameShark, como 010238CD.</translation>
    </message>
    <message>
        <source>The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit.</source>
        <translation>O código Game Genie %1 aponta para um endereço fora da ROM. Confira os dígitos.</translation>
    </message>
    <message>
        <source>The GameShark code %1 is for an address outside the RAM. Look for a wrong digit.</source>
        <translation>O código GameShark %1 aponta para um endereço fora da RAM. Confira os dígitos.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a bank, an address and a name, such as 01:4000 Main.</source>
        <translation>%1, linha %2: “%3” não é um banco, um endereço e um nome, como 01:4000 Main.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 tem mais %n linha assim.</numerusform>
            <numerusform>%1 tem mais %n linhas assim.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Não é possível ler %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.</source>
        <translation>%1 não é um trace: a linha %2 não é um texto UTF-8 de no máximo %3 caracteres.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 não existe.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 é uma pasta, não um arquivo.</translation>
    </message>
    <message>
        <source>%1 cannot be read: permission is denied.</source>
        <translation>Não é possível ler %1: permissão negada.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>Não é possível gravar %1: a pasta não existe.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only.</source>
        <translation>Não é possível gravar %1: o arquivo ou a pasta é somente leitura.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>Não é possível gravar %1: o disco está cheio.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Não é possível gravar %1: %2.</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MiB.</source>
        <translation>%1 é grande demais: o limite é de %2 MiB.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a button. Join a, b, start, select, up, down, left and right with +, or write - for none.</source>
        <translation>%1, linha %2: “%3” não é um botão. Junte a, b, start, select, up, down, left e right com +, ou escreva - para nenhum.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a frame number. A line reads like &quot;300 a+right&quot;.</source>
        <translation>%1, linha %2: “%3” não é um número de quadro. Exemplo de linha: “300 a+right”.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 has no buttons. Write - for none.</source>
        <translation>%1, linha %2: o quadro %3 não tem botões. Escreva - para nenhum.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 comes after frame %4. Put the lines in order.</source>
        <translation>%1, linha %2: o quadro %3 vem depois do %4. Coloque as linhas em ordem.</translation>
    </message>
    <message>
        <source>%1 is full: a WAV file holds at most 4 GiB.</source>
        <translation>%1 está cheio: um arquivo WAV comporta no máximo 4 GiB.</translation>
    </message>
    <message>
        <source>%1 is too large when unpacked: the limit is %2 MiB.</source>
        <translation>%1 fica grande demais ao ser extraído: o limite é de %2 MiB.</translation>
    </message>
    <message>
        <source>%1 is too large: it unpacks to more than %2 MiB.</source>
        <translation>%1 é grande demais: extraído, passa de %2 MiB.</translation>
    </message>
    <message>
        <source>%1 holds no Game Boy cartridge.</source>
        <translation>%1 não contém nenhum cartucho de Game Boy.</translation>
    </message>
    <message>
        <source>%1 holds no cartridge named %2, but: %3.</source>
        <translation>%1 não contém um cartucho chamado %2, e sim: %3.</translation>
    </message>
    <message>
        <source>%1 holds several cartridges: %2.</source>
        <translation>%1 contém vários cartuchos: %2.</translation>
    </message>
    <message>
        <source>%1 is an archive, and unpacking it takes libarchive, which is not installed.</source>
        <translation>%1 é um arquivo compactado, e para extraí-lo é preciso a libarchive, que não está instalada.</translation>
    </message>
    <message>
        <source>%1 needs a password. Unpack it first.</source>
        <translation>%1 exige senha. Extraia-o primeiro.</translation>
    </message>
    <message>
        <source>%1 is a damaged archive, or of a kind that cannot be unpacked (%2).</source>
        <translation>%1 é um arquivo compactado danificado ou de um tipo que não pode ser extraído (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 tem %n byte, mas uma ROM de boot do modelo %2 tem %3.</numerusform>
            <numerusform>%1 tem %n bytes, mas uma ROM de boot do modelo %2 tem %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Applied the patch %1; the cartridge&apos;s file is unchanged.</source>
        <translation>O patch %1 foi aplicado; o arquivo do cartucho não foi alterado.</translation>
    </message>
    <message>
        <source>%1 needs an unknown mapper (cartridge type %2).</source>
        <translation>%1 precisa de um mapper desconhecido (tipo de cartucho %2).</translation>
    </message>
    <message>
        <source>%1 needs the %2 mapper, which Dotwire does not have.</source>
        <translation>%1 precisa do mapper %2, que o Dotwire não tem.</translation>
    </message>
    <message>
        <source>%1 has a wrong logo, so a real console would not start it.</source>
        <translation>%1 tem um logotipo incorreto, então não iniciaria em um console de verdade.</translation>
    </message>
    <message>
        <source>%1 has a wrong header checksum, so a real console would not start it.</source>
        <translation>%1 tem um checksum de cabeçalho incorreto, então não iniciaria em um console de verdade.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, though its header says %3. The file&apos;s size is used.</source>
        <translation>%1 tem %2 bytes, embora o cabeçalho indique %3. Vale o tamanho do arquivo.</translation>
    </message>
    <message>
        <source>%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 é um cartucho de Game Boy Advance (GBA). O Dotwire roda jogos de Game Boy e Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 é um jogo de Nintendo DS. O Dotwire roda jogos de Game Boy e Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 é um cartucho de NES. O Dotwire roda jogos de Game Boy e Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a GBS music file, not a cartridge.</source>
        <translation>%1 é um arquivo de música GBS, não um cartucho.</translation>
    </message>
    <message>
        <source>%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.</source>
        <translation>%1 é um patch. Coloque-o ao lado do cartucho, com o mesmo nome, e abra o cartucho.</translation>
    </message>
    <message>
        <source>%1 is a save state. Open its cartridge, then load the state.</source>
        <translation>%1 é um estado salvo. Abra o cartucho dele e depois carregue o estado.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 está vazio.</translation>
    </message>
    <message>
        <source>%1 is a battery save. Open its cartridge, and the save is loaded with it.</source>
        <translation>%1 é um jogo salvo. Abra o cartucho dele e ele será carregado junto.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save.</source>
        <translation>%1 não é um cartucho de Game Boy: não tem cabeçalho. Pelo tamanho, pode ser um jogo salvo.</translation>
    </message>
    <message>
        <source>%1 is too short to be a Game Boy cartridge.</source>
        <translation>%1 é pequeno demais para ser um cartucho de Game Boy.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header.</source>
        <translation>%1 não é um cartucho de Game Boy: não tem cabeçalho.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: its result would be over %2 MiB.</source>
        <translation>O patch %1 não foi aplicado: o resultado passaria de %2 MiB.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: the cartridge has it already.</source>
        <translation>O patch %1 não foi aplicado: o cartucho já o contém.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is for a cartridge with the checksum %2, and this one has %3.</source>
        <translation>O patch %1 não foi aplicado: ele é para um cartucho com o checksum %2, e este tem %3.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is damaged.</source>
        <translation>O patch %1 não foi aplicado: está danificado.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Dotwire. Update Dotwire to load it.</source>
        <translation>%1 foi salvo por uma versão mais nova do Dotwire. Atualize o Dotwire para carregá-lo.</translation>
    </message>
    <message>
        <source>%1 is a state of two linked consoles. Link two, then load it.</source>
        <translation>%1 é um estado de dois consoles conectados. Conecte dois e depois carregue-o.</translation>
    </message>
    <message>
        <source>%1 is a state of one console, and two are linked.</source>
        <translation>%1 é um estado de um só console, e há dois conectados.</translation>
    </message>
    <message>
        <source>%1 is a state of another version of this game.</source>
        <translation>%1 é um estado de outra versão deste jogo.</translation>
    </message>
    <message>
        <source>%1 is a state of another game, &quot;%2&quot;.</source>
        <translation>%1 é um estado de outro jogo, “%2”.</translation>
    </message>
    <message>
        <source>%1 was saved before the game had started, while a boot ROM ran.</source>
        <translation>%1 foi salvo antes de o jogo começar, enquanto uma ROM de boot era executada.</translation>
    </message>
    <message>
        <source>%1 is a state of the model %2, which this version of Dotwire does not have.</source>
        <translation>%1 é um estado do modelo %2, que esta versão do Dotwire não tem.</translation>
    </message>
    <message>
        <source>%1 is from another version of Dotwire, so picture and sound may take a moment to settle.</source>
        <translation>%1 é de outra versão do Dotwire, então a imagem e o som podem levar um instante para se estabilizar.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be loaded.</source>
        <translation>%1 está danificado e não pode ser carregado.</translation>
    </message>
    <message>
        <source>%1 is a pipe that nothing writes to.</source>
        <translation>%1 é um pipe no qual nada escreve.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is kept, but not set: %4</source>
        <translation>%1, linha %2: “%3” é mantido, mas não ativado: %4</translation>
    </message>
    <message>
        <source>This game&apos;s save is in use, so this window has a save of its own: %1.</source>
        <translation>O jogo salvo deste jogo está em uso, então esta janela tem o seu próprio: %1.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 has no room for a copy of %3.</source>
        <translation>%1 não foi carregado, porque %2 não tem espaço para uma cópia de %3.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 cannot be written.</source>
        <translation>%1 não foi carregado, porque não é possível gravar %2.</translation>
    </message>
    <message>
        <source>Another program changed %1, and there is no room for a copy.</source>
        <translation>Outro programa alterou %1, e não há espaço para uma cópia.</translation>
    </message>
    <message>
        <source>Another program changed %1. What it wrote is kept in %2.</source>
        <translation>Outro programa alterou %1. O que ele gravou está guardado em %2.</translation>
    </message>
    <message>
        <source>%1 is not a clock that Dotwire knows, so the clock starts at zero.</source>
        <translation>%1 não é um relógio que o Dotwire conheça, então o relógio começa do zero.</translation>
    </message>
    <message>
        <source>%1 is in use by a game that is running. Close that game first.</source>
        <translation>%1 está em uso por um jogo em execução. Feche esse jogo primeiro.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked, and is left out.</source>
        <translation>Não é possível descompactar %1, que foi ignorado.</translation>
    </message>
    <message>
        <source>%1 is packed with Deflate64, and is damaged or needs libunarr installed. Unpack it with another program, such as unzip.</source>
        <translation>%1 está compactado com Deflate64, e está danificado ou precisa do libunarr. Descompacte-o com outro programa, como o unzip.</translation>
    </message>
    <message>
        <source>%1 has only half of its logo, so of the real consoles only a Game Boy Color would start it.</source>
        <translation>%1 tem só metade do logotipo, então, dos consoles reais, só um Game Boy Color o iniciaria.</translation>
    </message>
    <message>
        <source>%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the game&apos;s .gb or .gbc file.</source>
        <translation>%1 é uma versão para o Analogue Pocket, que nenhum Game Boy consegue rodar. Use o arquivo .gb ou .gbc do jogo.</translation>
    </message>
    <message>
        <source>%1 has a GBX footer that is damaged, or of an unknown version.</source>
        <translation>%1 tem um rodapé GBX danificado ou de versão desconhecida.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is not named after the cartridge.</source>
        <translation>O patch %1 não foi aplicado: ele não tem o nome do cartucho.</translation>
    </message>
    <message>
        <source>%1 is packed more than %2 layers deep. Unpack it first.</source>
        <translation>%1 está compactado em mais de %2 camadas. Descompacte-o primeiro.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a Game Genie or GameShark code, and is left out. A line reads like &quot;on 010238CD: Endless lives&quot;.</source>
        <translation>%1, linha %2: “%3” não é um código de Game Genie nem de GameShark, e foi ignorado. Uma linha é como “on 010238CD: Vidas infinitas”.</translation>
    </message>
    <message>
        <source>%1 was saved before Dotwire patched or rearranged this cartridge. If the game goes wrong, reset it.</source>
        <translation>%1 foi salvo antes de o Dotwire aplicar um patch a este cartucho ou reorganizá-lo. Se o jogo falhar, reinicie-o.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a setting, and is ignored. A line reads like &quot;scale=3&quot;.</source>
        <translation>%1, linha %2: “%3” não é um ajuste, e foi ignorado. Uma linha é como “scale=3”.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; has a value that makes no sense, so the default is used.</source>
        <translation>%1, linha %2: “%3” tem um valor sem sentido, então o padrão é usado.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: only one patch can be used at a time.</source>
        <translation>O patch %1 não foi aplicado: só um é usado.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is left out, because it has no complete Game Genie or GameShark code.</source>
        <translation>%1, linha %2: “%3” foi ignorado, pois não tem um código completo de Game Genie ou GameShark.</translation>
    </message>
    <message>
        <source>%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = &quot;010238CD&quot;.</source>
        <translation>%1 não tem trapaças no formato do RetroArch, com linhas como cheat0_code = &quot;010238CD&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks.</source>
        <translation>%1 não é um estado do Dotwire nem um com blocos BESS, ou então está danificado.</translation>
    </message>
    <message>
        <source>Video needs the program FFmpeg. Install the package ffmpeg and try again.</source>
        <translation>O vídeo precisa do programa FFmpeg. Instale o pacote ffmpeg e tente de novo.</translation>
    </message>
    <message>
        <source>%1 cannot be written: a video’s name ends in .mp4 or .gif.</source>
        <translation>Não é possível gravar %1: o nome de um vídeo termina em .mp4 ou .gif.</translation>
    </message>
    <message>
        <source>%1 ends early: the disk is full. What was written is kept.</source>
        <translation>%1 termina antes da hora: o disco está cheio. O que foi gravado foi mantido.</translation>
    </message>
    <message>
        <source>%1 ends early: FFmpeg was stopped. What was written is kept.</source>
        <translation>%1 termina antes da hora: o FFmpeg foi interrompido. O que foi gravado foi mantido.</translation>
    </message>
    <message>
        <source>%1 ends early. What was written is kept. FFmpeg says: %2</source>
        <translation>%1 termina antes da hora. O que foi gravado foi mantido. O FFmpeg diz: %2</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2.</source>
        <translation>Não é possível iniciar %1: %2.</translation>
    </message>
    <message>
        <source>The game has started again with the save that you chose.</source>
        <translation>O jogo recomeçou com o jogo salvo que você escolheu.</translation>
    </message>
    <message>
        <source>%1 is not a battery save.</source>
        <translation>%1 não é um jogo salvo.</translation>
    </message>
    <message>
        <source>Player 2’s save is in use in another window. Copy the save from that window.</source>
        <translation>O jogo salvo do jogador 2 está em uso em outra janela. Faça a cópia a partir dela.</translation>
    </message>
    <message>
        <source>%1 has more than 64 million pixels. Choose a smaller picture.</source>
        <translation>%1 tem mais de 64 milhões de pixels. Escolha uma imagem menor.</translation>
    </message>
    <message>
        <source>%1 is not a PNG picture.</source>
        <translation>%1 não é uma imagem PNG.</translation>
    </message>
    <message>
        <source>%1 is a state of another number of consoles: it has %2, not %3.</source>
        <translation>%1 é um estado de outro número de consoles: tem %2, não %3.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded while another program is plugged in.</source>
        <translation>Não é possível carregar %1 enquanto outro programa estiver conectado.</translation>
    </message>
    <message>
        <source>In network play the camera sees the test card.</source>
        <translation>No jogo em rede, a câmera vê a imagem de teste.</translation>
    </message>
    <message>
        <source>While buttons are recorded, the camera keeps seeing this picture.</source>
        <translation>Enquanto os botões são gravados, a câmera continua vendo esta imagem.</translation>
    </message>
    <message>
        <source>%1 is not a picture that Dotwire can read.</source>
        <translation>%1 não é uma imagem que o Dotwire consiga ler.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a record of a .cdb file.</source>
        <translation>%1, linha %2: “%3” não é um registro de um arquivo .cdb.</translation>
    </message>
</context>
<context>
    <name>dotwire::CallDialog</name>
    <message>
        <source>C&amp;hoose cartridge…</source>
        <translation>Escol&amp;her cartucho…</translation>
    </message>
    <message>
        <source>Connected. Waiting for your partner to be ready…</source>
        <translation>Conectado. Aguardando o outro jogador ficar pronto…</translation>
    </message>
    <message>
        <source>%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.</source>
        <translation>%1 não é o cartucho do outro jogador, “%2”. Precisa ser exatamente a mesma versão.</translation>
    </message>
    <message>
        <source>%1 of %2 players are here. Waiting for the others…</source>
        <translation>%1 de %2 jogadores estão aqui. Aguardando os outros…</translation>
    </message>
    <message>
        <source>Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own copy of that cartridge.</source>
        <translation>O outro jogador está com “%1”. Todos os consoles rodam em cada computador, então o Dotwire precisa da sua própria cópia desse cartucho.</translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message>
        <source>The camera sees the test card.</source>
        <translation>A câmera vê a imagem de teste.</translation>
    </message>
    <message>
        <source>The camera has no photos yet</source>
        <translation>A câmera ainda não tem fotos</translation>
    </message>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n foto salva em %1</numerusform>
            <numerusform>%n fotos salvas em %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::DebugLink</name>
    <message>
        <source>%1 was rebuilt, and has started again.</source>
        <translation>%1 foi recompilado e reiniciado.</translation>
    </message>
    <message>
        <source>%1 has been rebuilt since it was opened, so the symbols may not fit the game that is running. Open it again to run the new one.</source>
        <translation>%1 foi recompilado depois de aberto, então os símbolos podem não corresponder ao jogo em execução. Abra-o de novo para executar o novo.</translation>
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
        <translation>&amp;Passo</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>P&amp;róximo</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>Sa&amp;ir da rotina</translation>
    </message>
    <message>
        <source>Fra&amp;me</source>
        <translation>&amp;Quadro</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Pa&amp;sso atrás</translation>
    </message>
    <message>
        <source>&amp;Run back</source>
        <translation>&amp;Executar para trás</translation>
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
        <translation>&amp;Outro console</translation>
    </message>
    <message>
        <source>Rese&amp;t the game</source>
        <translation>Reiniciar o &amp;jogo</translation>
    </message>
    <message>
        <source>&amp;Undo patch</source>
        <translation>&amp;Desfazer patch</translation>
    </message>
    <message>
        <source>Sa&amp;ve crash report…</source>
        <translation>Salvar relatório de &amp;falha…</translation>
    </message>
    <message>
        <source>C&amp;lose and play on</source>
        <translation>Fec&amp;har e continuar jogando</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Exibir</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>Desmontagem</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Linha de comando</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registradores</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Pilha de chamadas</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memória</translation>
    </message>
    <message>
        <source>Tile maps</source>
        <translation>Mapas de tiles</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Hardware</translation>
    </message>
    <message>
        <source>Link cable</source>
        <translation>Cabo link</translation>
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
        <translation>Áudio</translation>
    </message>
    <message>
        <source>Memory map</source>
        <translation>Mapa de memória</translation>
    </message>
    <message>
        <source>Show &amp;all views at once</source>
        <translation>&amp;Mostrar todos os painéis juntos</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Restaurar o layout</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Em execução</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>Parado em %1</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2 (Player %3)</source>
        <translation>%1 - Depurador: %2 (jogador %3)</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2</source>
        <translation>%1 - Depurador: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, quadro %2</translation>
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
        <translation>Hoje</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Ontem</translation>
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
        <translation>Não pode ser jogado</translation>
    </message>
</context>
<context>
    <name>dotwire::GamePage</name>
    <message>
        <source>● Recording</source>
        <translation>● Gravando</translation>
    </message>
    <message>
        <source>Click here to resume from %1</source>
        <translation>Clique aqui para continuar o jogo de %1</translation>
    </message>
    <message>
        <source>Press %1 or click here to resume from %2</source>
        <translation>Pressione %1 ou clique aqui para continuar o jogo de %2</translation>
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
        <translation>%1 (jogador %2) - Dotwire</translation>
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
        <translation>Controle</translation>
    </message>
    <message>
        <source>Gamepads cannot be used: %1</source>
        <translation>Não é possível usar controles: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::InputRouter</name>
    <message>
        <source>Player %1’s gamepad: %2</source>
        <translation>Controle do jogador %1: %2</translation>
    </message>
    <message>
        <source>Player %1’s gamepad is unplugged</source>
        <translation>O controle do jogador %1 foi desconectado</translation>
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
        <translation>Tempo de jogo</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>Add a folder of games</source>
        <translation>Adicionar uma pasta de jogos</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Adicionar pasta…</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Remover da biblioteca</translation>
    </message>
    <message>
        <source>Look for new games</source>
        <translation>Procurar jogos novos</translation>
    </message>
    <message>
        <source>All games</source>
        <translation>Todos os jogos</translation>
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
        <translation>Digite para buscar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Jogos</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Ordenar por</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Adicionar pasta…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jogar</translation>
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
        <translation>Grade</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Looking for games…</source>
        <translation>Procurando jogos…</translation>
    </message>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n jogo</numerusform>
            <numerusform>%n jogos</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking file %L1 of %L2…</source>
        <translation>Verificando o arquivo %L1 de %L2…</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>Não é possível ler %1.</translation>
    </message>
    <message>
        <source>No game matches your search.</source>
        <translation>Nenhum jogo corresponde à busca.</translation>
    </message>
    <message>
        <source>No favourites yet. Give a game a star to keep it here.</source>
        <translation>Ainda não há favoritos. Dê uma estrela a um jogo para vê-lo aqui.</translation>
    </message>
    <message>
        <source>No games were found in this folder.</source>
        <translation>Nenhum jogo foi encontrado nesta pasta.</translation>
    </message>
</context>
<context>
    <name>dotwire::LinkBar</name>
    <message>
        <source>Player %1, linked</source>
        <translation>Jogador %1, conectado</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jogador %1</translation>
    </message>
    <message>
        <source>The link cable is plugged in. Dots run along it while the consoles exchange data.</source>
        <translation>O cabo link está conectado. Pontos correm por ele enquanto os consoles se comunicam.</translation>
    </message>
    <message>
        <source>The four-player adapter is plugged in. Dots run along its cable while the consoles exchange data.</source>
        <translation>O adaptador para quatro jogadores está conectado. Pontos correm pelo cabo enquanto os consoles se comunicam.</translation>
    </message>
</context>
<context>
    <name>dotwire::NearbyHosts</name>
    <message>
        <source>None so far</source>
        <translation>Nenhum até agora</translation>
    </message>
    <message>
        <source>%1, %2 of %3 players, at %4</source>
        <translation>%1, %2 de %3 jogadores, em %4</translation>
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
        <translation>Mais</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
</context>
<context>
    <name>dotwire::PaperView</name>
    <message>
        <source>Printed sheets</source>
        <translation>Folhas impressas</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Folha %1</translation>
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
        <translation>Pausado</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Avanço rápido</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Câmera lenta</translation>
    </message>
    <message>
        <source>Asking your partner…</source>
        <translation>Perguntando ao outro jogador…</translation>
    </message>
    <message>
        <source>Waiting for your partner…</source>
        <translation>Aguardando o outro jogador…</translation>
    </message>
    <message>
        <source>Waiting for the other program…</source>
        <translation>Aguardando o outro programa…</translation>
    </message>
</context>
<context>
    <name>dotwire::Player</name>
    <message>
        <source>Cheats are off in network play</source>
        <translation>As trapaças ficam desativadas em rede</translation>
    </message>
    <message>
        <source>A report is in %1</source>
        <translation>Há um relatório em %1</translation>
    </message>
    <message>
        <source>Stopped recording buttons</source>
        <translation>A gravação de botões terminou</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Seu jogo continua com o cabo desconectado.</translation>
    </message>
    <message>
        <source>The camera sees a test card. Change that in Tools › Pocket Camera</source>
        <translation>A câmera vê uma imagem de teste. Mude isso em Ferramentas › Pocket Camera</translation>
    </message>
    <message>
        <source>The first Super Game Boy has no link port. Choose the second under Game › Model.</source>
        <translation>O primeiro Super Game Boy não tem porta link. Escolha o segundo em Jogo › Modelo.</translation>
    </message>
</context>
<context>
    <name>dotwire::Presenter</name>
    <message>
        <source>Your shader needs OpenGL, which is not in use.</source>
        <translation>Seu shader precisa do OpenGL, que não está em uso.</translation>
    </message>
    <message>
        <source>No shader file has been chosen.</source>
        <translation>Nenhum arquivo de shader foi escolhido.</translation>
    </message>
</context>
<context>
    <name>dotwire::Printouts</name>
    <message>
        <source>Print saved as %1</source>
        <translation>Impressão salva como %1</translation>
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
        <translation>Seu jogo continua com o cabo desconectado.</translation>
    </message>
    <message>
        <source>Waiting for a program to call %1…</source>
        <translation>Aguardando um programa em %1…</translation>
    </message>
    <message>
        <source>Connecting at %1…</source>
        <translation>Conectando em %1…</translation>
    </message>
    <message>
        <source>Linked to another program. Rewind, loading states and run-ahead are off.</source>
        <translation>Conectado a outro programa. Sem rebobinar, carregar estados nem antecipação.</translation>
    </message>
</context>
<context>
    <name>dotwire::Rebinder</name>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>player %1’s %2</source>
        <translation>“%2” do jogador %1</translation>
    </message>
    <message>
        <source>%1 is already in use for %2.</source>
        <translation>%1 já está em uso para %2.</translation>
    </message>
    <message>
        <source>Press a key or a pad’s button for %1. Escape cancels.</source>
        <translation>Pressione uma tecla ou um botão do controle para %1. Esc cancela.</translation>
    </message>
    <message>
        <source>Your answer also counts for that player’s other keys.</source>
        <translation>Sua resposta vale também para as outras teclas desse jogador.</translation>
    </message>
    <message>
        <source>Press the keys, or one or more buttons of a pad, for %1. Escape cancels.</source>
        <translation>Pressione as teclas, ou um ou mais botões de um controle, para %1. Esc cancela.</translation>
    </message>
</context>
<context>
    <name>dotwire::Records</name>
    <message>
        <source>%1 is from a newer Dotwire, so changes to the library are not kept.</source>
        <translation>%1 é de um Dotwire mais novo, então as mudanças na biblioteca não são guardadas.</translation>
    </message>
    <message>
        <source>%1 is damaged, so the library starts empty.</source>
        <translation>%1 está danificado, então a biblioteca começa vazia.</translation>
    </message>
    <message>
        <source>The library’s file was damaged. It is kept as %1.</source>
        <translation>O arquivo da biblioteca estava danificado. Ele foi guardado como %1.</translation>
    </message>
</context>
<context>
    <name>dotwire::SaveOfferBar</name>
    <message>
        <source>L&amp;oad it</source>
        <translation>&amp;Carregar</translation>
    </message>
    <message>
        <source>&amp;Keep this one</source>
        <translation>&amp;Manter este</translation>
    </message>
    <message>
        <source>This game has a newer save, from %1.</source>
        <translation>Este jogo tem um jogo salvo mais recente, de %1.</translation>
    </message>
    <message>
        <source>This game has another save, from %1.</source>
        <translation>Este jogo tem outro jogo salvo, de %1.</translation>
    </message>
    <message>
        <source>It was played in the folder “%1”.</source>
        <translation>Ele foi jogado na pasta “%1”.</translation>
    </message>
    <message>
        <source>Loading it starts the game again. Either way, both saves are kept.</source>
        <translation>Carregá-lo reinicia o jogo. De qualquer forma, os dois são mantidos.</translation>
    </message>
</context>
<context>
    <name>dotwire::Screen</name>
    <message>
        <source>Game screen</source>
        <translation>Tela do jogo</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Sem som</translation>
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
        <translation>Configurações</translation>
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
        <translation>Atalhos</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vídeo</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Áudio</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>As alterações valem na hora.</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Trocar</translation>
    </message>
    <message>
        <source>Use it here instead</source>
        <translation>Passar a usar aqui</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Rede</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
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
        <translation>Game Boy e Game Boy Color</translation>
    </message>
    <message>
        <source>Recent games</source>
        <translation>Jogos recentes</translation>
    </message>
    <message>
        <source>Open a cartridge…</source>
        <translation>Abrir um cartucho…</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Jogar a demo</translation>
    </message>
    <message>
        <source>Demo for two players</source>
        <translation>Demo para dois</translation>
    </message>
    <message>
        <source>or drop a cartridge or a folder on this window</source>
        <translation>ou solte um cartucho ou uma pasta nesta janela</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>Não é possível ler %1.</translation>
    </message>
    <message>
        <source>No games were found in %1.</source>
        <translation>Nenhum jogo foi encontrado em %1.</translation>
    </message>
    <message>
        <source>Add a folder of games…</source>
        <translation>Adicionar uma pasta de jogos…</translation>
    </message>
    <message>
        <source>Folders of games…</source>
        <translation>Pastas de jogos…</translation>
    </message>
</context>
<context>
    <name>dotwire::VideoCapture</name>
    <message>
        <source>Recording video</source>
        <translation>Gravando vídeo</translation>
    </message>
    <message>
        <source>Nothing has been played yet</source>
        <translation>Nada foi jogado ainda</translation>
    </message>
    <message>
        <source>Saving the video…</source>
        <translation>Salvando o vídeo…</translation>
    </message>
    <message>
        <source>Video saved as %1</source>
        <translation>Vídeo salvo como %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Webcam</name>
    <message>
        <source>No webcam was found. If there is one, install the package %1.</source>
        <translation>Nenhuma webcam foi encontrada. Se houver uma, instale o pacote %1.</translation>
    </message>
    <message>
        <source>The webcam cannot be used: %1</source>
        <translation>Não é possível usar a webcam: %1</translation>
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
        <translation>Nenhuma outra janela está com a porta link livre</translation>
    </message>
</context>
<context>
    <name>net</name>
    <message>
        <source>Ignoring malformed or oversized packets from a stranger.</source>
        <translation>Ignorando pacotes malformados ou grandes demais de um desconhecido.</translation>
    </message>
    <message>
        <source>Your partner has left.</source>
        <translation>O outro jogador saiu.</translation>
    </message>
    <message>
        <source>Your partner has another version of Dotwire. Both players need the same.</source>
        <translation>O outro jogador tem outra versão do Dotwire. Os dois precisam da mesma.</translation>
    </message>
    <message>
        <source>Your partner has no copy of your cartridge. Each player needs both.</source>
        <translation>O outro jogador não tem uma cópia do seu cartucho. Cada jogador precisa dos dois.</translation>
    </message>
    <message>
        <source>Your partner’s Dotwire got a malformed packet, and has ended the link.</source>
        <translation>O Dotwire do outro jogador recebeu um pacote malformado e encerrou a conexão.</translation>
    </message>
    <message>
        <source>The game has gone differently on the two computers, so the link has ended.</source>
        <translation>O jogo ficou diferente nos dois computadores, então a conexão foi encerrada.</translation>
    </message>
    <message>
        <source>The connection to your partner is lost.</source>
        <translation>A conexão com o outro jogador caiu.</translation>
    </message>
    <message>
        <source>Your partner has paused</source>
        <translation>O outro jogador pausou</translation>
    </message>
    <message>
        <source>An earlier request has not been answered yet.</source>
        <translation>Um pedido anterior ainda não foi respondido.</translation>
    </message>
    <message>
        <source>Your partner did not agree</source>
        <translation>O outro jogador não aceitou</translation>
    </message>
    <message>
        <source>The state is over %1 MiB when packed, which is too large to send.</source>
        <translation>O estado compactado passa de %1 MiB, grande demais para enviar.</translation>
    </message>
    <message>
        <source>%1 has no IPv4 address: %2.</source>
        <translation>%1 não tem endereço IPv4: %2.</translation>
    </message>
    <message>
        <source>The host at %1 has another version of Dotwire. Both players need the same.</source>
        <translation>O anfitrião em %1 tem outra versão do Dotwire. Os dois precisam da mesma.</translation>
    </message>
    <message>
        <source>The host at %1 refused: the code is wrong.</source>
        <translation>O anfitrião em %1 recusou: o código está errado.</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, that the host is waiting, and that its router lets that UDP port through.</source>
        <translation>Sem resposta de %1. Confira o endereço, se o anfitrião está aguardando e se o roteador dele libera essa porta UDP.</translation>
    </message>
    <message>
        <source>The host at %1 could not prove that it knows the code.</source>
        <translation>O anfitrião em %1 não conseguiu provar que conhece o código.</translation>
    </message>
    <message>
        <source>Turned away %1, which sent a malformed packet.</source>
        <translation>%1 foi recusado por enviar um pacote malformado.</translation>
    </message>
    <message>
        <source>Turned away %1, which has another version of Dotwire.</source>
        <translation>%1 foi recusado por ter outra versão do Dotwire.</translation>
    </message>
    <message>
        <source>Turned away %1, which gave a wrong code.</source>
        <translation>%1 foi recusado por informar um código errado.</translation>
    </message>
    <message>
        <source>Dotwire cannot listen at %1: %2.</source>
        <translation>O Dotwire não consegue escutar em %1: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot use the network: %1.</source>
        <translation>O Dotwire não consegue usar a rede: %1.</translation>
    </message>
    <message>
        <source>Close the debugger first: it cannot stop your partner’s computer.</source>
        <translation>Feche o depurador primeiro: ele não consegue parar o computador do outro jogador.</translation>
    </message>
    <message>
        <source>This game is linked to another window. Disconnect it first.</source>
        <translation>Este jogo está conectado a outra janela. Desconecte-o primeiro.</translation>
    </message>
    <message>
        <source>Your game has crashed: an illegal opcode has locked the CPU.</source>
        <translation>Seu jogo travou: um opcode ilegal bloqueou a CPU.</translation>
    </message>
    <message>
        <source>Your partner is playing again</source>
        <translation>O outro jogador voltou a jogar</translation>
    </message>
    <message>
        <source>A malformed or oversized packet arrived, so the link has ended.</source>
        <translation>Chegou um pacote malformado ou grande demais, então a conexão foi encerrada.</translation>
    </message>
    <message>
        <source>The host at %1 closed the connection.</source>
        <translation>O anfitrião em %1 interrompeu a conexão.</translation>
    </message>
    <message>
        <source>The settings say to host at %1, which is not an IPv4 address.</source>
        <translation>As configurações mandam escutar em %1, que não é um endereço IPv4.</translation>
    </message>
    <message>
        <source>The other program has closed the link.</source>
        <translation>O outro programa encerrou a conexão.</translation>
    </message>
    <message>
        <source>The other program has stopped answering.</source>
        <translation>O outro programa parou de responder.</translation>
    </message>
    <message>
        <source>No program that speaks BGB’s link protocol answers at %1.</source>
        <translation>Nenhum programa que use o protocolo de conexão do BGB responde em %1.</translation>
    </message>
    <message>
        <source>The link at %1 has broken: %2.</source>
        <translation>A conexão em %1 caiu: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot connect to %1: %2.</source>
        <translation>O Dotwire não pode se conectar a %1: %2.</translation>
    </message>
    <message>
        <source>The other program sent something that is not BGB’s link protocol.</source>
        <translation>O outro programa enviou algo que não é o protocolo de conexão do BGB.</translation>
    </message>
    <message>
        <source>The other program does not speak version 1.4 of BGB’s link protocol.</source>
        <translation>O outro programa não usa a versão 1.4 do protocolo de conexão do BGB.</translation>
    </message>
    <message>
        <source>The connection has dropped. It has %1 seconds to come back.</source>
        <translation>A conexão foi interrompida. Ela tem %1 segundos para voltar.</translation>
    </message>
    <message>
        <source>Turned away a guest for whose players there is no room.</source>
        <translation>Um convidado foi recusado: não há vaga para os jogadores dele.</translation>
    </message>
    <message>
        <source>Player %1 has left</source>
        <translation>O jogador %1 saiu</translation>
    </message>
    <message>
        <source>The connection to player %1 is lost</source>
        <translation>A conexão com o jogador %1 caiu</translation>
    </message>
    <message>
        <source>Player %1 is unplugged: the game has gone differently there</source>
        <translation>O jogador %1 foi desconectado: o jogo seguiu de outro jeito lá</translation>
    </message>
    <message>
        <source>State loaded for all players</source>
        <translation>Estado carregado para todos os jogadores</translation>
    </message>
    <message>
        <source>Rewound for all players</source>
        <translation>Rebobinado para todos os jogadores</translation>
    </message>
    <message>
        <source>Asking the router…</source>
        <translation>Consultando o roteador…</translation>
    </message>
    <message>
        <source>The router has opened the port. The public address is %1.</source>
        <translation>O roteador abriu a porta. O endereço público é %1.</translation>
    </message>
    <message>
        <source>No router answered. In its settings, switch UPnP on or forward UDP port %1 to this computer.</source>
        <translation>Nenhum roteador respondeu. Nas configurações dele, ative o UPnP ou encaminhe a porta UDP %1 para este computador.</translation>
    </message>
    <message>
        <source>The router refused. In its settings, let this computer open ports or forward UDP port %1 to it.</source>
        <translation>O roteador recusou. Nas configurações dele, permita que este computador abra portas ou encaminhe a porta UDP %1 para ele.</translation>
    </message>
    <message>
        <source>Your router shares its public address with others, so nobody outside can reach it. Let another player host, or join a VPN together.</source>
        <translation>Seu roteador divide o endereço público com outros, então ninguém de fora chega até ele. Deixe outro jogador hospedar, ou entrem na mesma VPN.</translation>
    </message>
    <message>
        <source>The host has no room for so many more players.</source>
        <translation>O anfitrião não tem vaga para tantos jogadores a mais.</translation>
    </message>
    <message>
        <source>The host at %1 has all its players already.</source>
        <translation>O anfitrião em %1 já tem todos os jogadores.</translation>
    </message>
    <message>
        <source>Four games are linked already, so there is no room for another.</source>
        <translation>Já há quatro jogos conectados, então não cabe outro.</translation>
    </message>
</context>
</TS>
