<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;%1×</source>
        <translation>&amp;%1×</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>スロット %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>最近のゲーム(&amp;R)</translation>
    </message>
    <message>
        <source>Play the &amp;demo</source>
        <translation>デモをプレイ(&amp;D)</translation>
    </message>
    <message>
        <source>Cartridge &amp;information</source>
        <translation>カートリッジ情報(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>設定(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>新しいウィンドウ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>ウィンドウを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Game</source>
        <translation>ゲーム(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Advance one frame</source>
        <translation>コマ送り(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>リセット(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>早送り(&amp;F)</translation>
    </message>
    <message>
        <source>S&amp;low motion</source>
        <translation>スロー(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>速度(&amp;S)</translation>
    </message>
    <message>
        <source>M&amp;odel (restarts the game)</source>
        <translation>機種（ゲームを再起動）(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>自動(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-B)</source>
        <translation>ゲームボーイ (DMG-B)(&amp;G)</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color (CGB-E)</source>
        <translation>ゲームボーイカラー (CGB-E)(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>ミュート(&amp;M)</translation>
    </message>
    <message>
        <source>Stop in the &amp;debugger</source>
        <translation>デバッガーで停止(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>ステート(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Save state</source>
        <translation>ステートを保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Load state</source>
        <translation>ステートを読み込む(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;All states…</source>
        <translation>ステート一覧(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Current slot</source>
        <translation>現在のスロット(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Undo load</source>
        <translation>読み込みを取り消す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Resume where you left off</source>
        <translation>前回の続きから再開(&amp;R)</translation>
    </message>
    <message>
        <source>Save &amp;to a file…</source>
        <translation>ファイルに保存(&amp;T)…</translation>
    </message>
    <message>
        <source>Load &amp;from a file…</source>
        <translation>ファイルから読み込む(&amp;F)…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Window &amp;size</source>
        <translation>ウィンドウサイズ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>全画面表示(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>通信(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;New linked window</source>
        <translation>通信相手のウィンドウを開く(&amp;N)</translation>
    </message>
    <message>
        <source>New linked window with &amp;another cartridge…</source>
        <translation>別のカートリッジで通信相手のウィンドウを開く(&amp;A)…</translation>
    </message>
    <message>
        <source>Demo for &amp;two players</source>
        <translation>2人用デモ(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Connect to window</source>
        <translation>ウィンドウに接続(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>切断(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Sound from</source>
        <translation>音を出す側(&amp;S)</translation>
    </message>
    <message>
        <source>Player &amp;1</source>
        <translation>プレイヤー&amp;1</translation>
    </message>
    <message>
        <source>Player &amp;2</source>
        <translation>プレイヤー&amp;2</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Cheats…</source>
        <translation>チート(&amp;C)…</translation>
    </message>
    <message>
        <source>Take a &amp;screenshot</source>
        <translation>スクリーンショットを撮る(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Record sound…</source>
        <translation>録音(&amp;R)…</translation>
    </message>
    <message>
        <source>Record &amp;buttons…</source>
        <translation>ボタン入力を記録(&amp;B)…</translation>
    </message>
    <message>
        <source>S&amp;tatistics</source>
        <translation>統計(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>キー(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Dotwire</source>
        <translation>Dotwire について(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Host over the network…</source>
        <translation>ネットワークでホスト(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Join over the network…</source>
        <translation>ネットワークで参加(&amp;J)…</translation>
    </message>
    <message>
        <source>Ask to &amp;rewind</source>
        <translation>巻き戻しを提案(&amp;R)</translation>
    </message>
    <message>
        <source>5 seconds</source>
        <translation>5秒</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30秒</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2分</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5分</translation>
    </message>
    <message>
        <source>Close &amp;game</source>
        <translation>ゲームを閉じる(&amp;G)</translation>
    </message>
    <message>
        <source>Resume from the time &amp;before</source>
        <translation>前々回の続きから再開(&amp;B)</translation>
    </message>
    <message>
        <source>Re&amp;plug the cable</source>
        <translation>ケーブルを差し直す(&amp;P)</translation>
    </message>
    <message>
        <source>Re&amp;wind a few seconds</source>
        <translation>数秒巻き戻す(&amp;W)</translation>
    </message>
    <message>
        <source>Settings for this &amp;game…</source>
        <translation>このゲームの設定(&amp;G)…</translation>
    </message>
    <message>
        <source>Load state, &amp;keep my save</source>
        <translation>セーブデータを残してステートを読み込む(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Delete state</source>
        <translation>ステートを削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Next slot</source>
        <translation>次のスロット(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous slot</source>
        <translation>前のスロット(&amp;P)</translation>
    </message>
    <message>
        <source>Save &amp;in</source>
        <translation>スロットに保存(&amp;I)</translation>
    </message>
    <message>
        <source>Load fro&amp;m</source>
        <translation>スロットから読み込む(&amp;M)</translation>
    </message>
    <message>
        <source>Undo sa&amp;ve or delete</source>
        <translation>保存・削除を取り消す(&amp;V)</translation>
    </message>
    <message>
        <source>Batter&amp;y saves…</source>
        <translation>セーブデータ(&amp;Y)…</translation>
    </message>
    <message>
        <source>Take a screenshot &amp;as shown</source>
        <translation>表示どおりにスクリーンショットを撮る(&amp;A)</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>画面をコピー(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Video</source>
        <translation>動画(&amp;V)</translation>
    </message>
    <message>
        <source>Record a &amp;video…</source>
        <translation>動画を録画(&amp;V)…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF…</source>
        <translation>GIF を録画(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Save the last 30 seconds</source>
        <translation>直前の 30 秒を保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save the &amp;last 30 seconds as a GIF</source>
        <translation>直前の 30 秒を GIF で保存(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Menu over the game</source>
        <translation>ゲーム内メニュー(&amp;M)</translation>
    </message>
    <message>
        <source>Player &amp;3</source>
        <translation>プレイヤー&amp;3</translation>
    </message>
    <message>
        <source>Player &amp;4</source>
        <translation>プレイヤー&amp;4</translation>
    </message>
    <message>
        <source>Game Boy &amp;Pocket (MGB)</source>
        <translation>ゲームボーイポケット (MGB)(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Super Game Boy (SGB)</source>
        <translation>スーパーゲームボーイ (SGB)(&amp;S)</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;2 (SGB2)</source>
        <translation>スーパーゲームボーイ2 (SGB2)(&amp;2)</translation>
    </message>
    <message>
        <source>Game Boy Ad&amp;vance (AGB)</source>
        <translation>ゲームボーイアドバンス (AGB)(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Earlier revisions</source>
        <translation>以前のリビジョン(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-0)</source>
        <translation>ゲームボーイ (DMG-0)(&amp;G)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;0)</source>
        <translation>ゲームボーイカラー (CGB-0)(&amp;0)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;A)</source>
        <translation>ゲームボーイカラー (CGB-A)(&amp;A)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;B)</source>
        <translation>ゲームボーイカラー (CGB-B)(&amp;B)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;C)</source>
        <translation>ゲームボーイカラー (CGB-C)(&amp;C)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;D)</source>
        <translation>ゲームボーイカラー (CGB-D)(&amp;D)</translation>
    </message>
    <message>
        <source>Demo for &amp;four players</source>
        <translation>4人用デモ(&amp;F)</translation>
    </message>
    <message>
        <source>Pr&amp;inter</source>
        <translation>プリンター(&amp;I)</translation>
    </message>
    <message>
        <source>Another pro&amp;gram…</source>
        <translation>ほかのプログラム(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Use the four-player adapter</source>
        <translation>4人用アダプタを使う(&amp;U)</translation>
    </message>
    <message>
        <source>All in &amp;one window</source>
        <translation>1つのウィンドウに並べる(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Menus act on</source>
        <translation>メニューの対象(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>全員(&amp;A)</translation>
    </message>
    <message>
        <source>Poc&amp;ket Camera</source>
        <translation>ポケットカメラ(&amp;K)</translation>
    </message>
    <message>
        <source>Show it the &amp;test card</source>
        <translation>テストパターンを見せる(&amp;T)</translation>
    </message>
    <message>
        <source>Show it a &amp;picture file…</source>
        <translation>画像ファイルを見せる(&amp;P)…</translation>
    </message>
    <message>
        <source>Use the &amp;webcam</source>
        <translation>ウェブカメラを使う(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Export photos…</source>
        <translation>写真をエクスポート(&amp;E)…</translation>
    </message>
</context>
<context>
    <name>AudioView</name>
    <message>
        <source>Pulse 1</source>
        <translation>矩形波1</translation>
    </message>
    <message>
        <source>Pulse 2</source>
        <translation>矩形波2</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>波形メモリ</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>ノイズ</translation>
    </message>
</context>
<context>
    <name>CameraDialogs</name>
    <message>
        <source>Choose a picture for the camera</source>
        <translation>カメラに見せる画像を選択</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>画像 (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>すべてのファイル (%1)</translation>
    </message>
    <message>
        <source>Choose a folder for the photos</source>
        <translation>写真を保存するフォルダーを選択</translation>
    </message>
</context>
<context>
    <name>Captures</name>
    <message>
        <source>Screenshot saved as %1</source>
        <translation>スクリーンショットを %1 に保存しました</translation>
    </message>
    <message>
        <source>Recording sound</source>
        <translation>録音を開始しました</translation>
    </message>
    <message>
        <source>Recording buttons</source>
        <translation>ボタン入力の記録を開始しました</translation>
    </message>
    <message>
        <source>The picture is in the clipboard</source>
        <translation>画面をクリップボードにコピーしました</translation>
    </message>
    <message>
        <source>Stopped recording sound</source>
        <translation>録音を終了しました</translation>
    </message>
</context>
<context>
    <name>CheatsDialog</name>
    <message>
        <source>Cheats</source>
        <translation>チート</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>名前（省略可）</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.</source>
        <translation>Game Genie (00A-17B-C49) または GameShark (010238CD)。複数は + でつなぎます。</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>削除(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>インポート(&amp;I)…</translation>
    </message>
    <message>
        <source>Double-click a code or a name to change it.</source>
        <translation>コードや名前をダブルクリックすると変更できます。</translation>
    </message>
    <message>
        <source>Import cheats</source>
        <translation>チートをインポート</translation>
    </message>
    <message>
        <source>RetroArch cheats</source>
        <translation>RetroArch のチート</translation>
    </message>
    <message>
        <source>The file has no new cheats.</source>
        <translation>ファイルに新しいチートはありません。</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>%n 件のチートを追加しました。使うものにチェックを入れてください。</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
</context>
<context>
    <name>CodeView</name>
    <message>
        <source>Go to an address or a symbol. Click left of a line for a breakpoint.</source>
        <translation>アドレスまたはシンボルへ移動。行の左をクリックでブレークポイント。</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>移動先</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Game Boy and Game Boy Color emulator</source>
        <translation>ゲームボーイ／ゲームボーイカラーのエミュレーター</translation>
    </message>
    <message>
        <source>Start games in this boot ROM of your own.</source>
        <translation>指定したブート ROM でゲームを起動します。</translation>
    </message>
    <message>
        <source>Start stopped in the debugger.</source>
        <translation>デバッガーで停止した状態で起動します。</translation>
    </message>
    <message>
        <source>Open the debugger with a breakpoint at a symbol or a hex address.</source>
        <translation>シンボルまたは16進アドレスにブレークポイントを置いてデバッガーを開きます。</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>このヘルプを表示します。</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>バージョンを表示します。</translation>
    </message>
    <message>
        <source>Give one cartridge, and a second one with --link.</source>
        <translation>カートリッジは1つだけ指定し、2つ目は --link で指定してください。</translation>
    </message>
    <message>
        <source>--debug and --break need a cartridge.</source>
        <translation>--debug と --break にはカートリッジが必要です。</translation>
    </message>
    <message>
        <source>--link needs a cartridge for each player: dotwire ROM --link ROM2</source>
        <translation>--link にはプレイヤーごとにカートリッジが必要です: dotwire ROM --link ROM2</translation>
    </message>
    <message>
        <source>The cartridge to play, or a folder to show as the library.</source>
        <translation>プレイするカートリッジ、またはライブラリとして表示するフォルダー。</translation>
    </message>
    <message>
        <source>Start in full screen.</source>
        <translation>全画面表示で起動します。</translation>
    </message>
    <message>
        <source>Play &lt;ROM2&gt; in a linked window. May be given three times, for four players.</source>
        <translation>&lt;ROM2&gt; を通信相手のウィンドウで開きます。3回まで指定でき、4人で遊べます。</translation>
    </message>
    <message>
        <source>At most four consoles can be linked.</source>
        <translation>つなげられる本体は4台までです。</translation>
    </message>
</context>
<context>
    <name>CommandView</name>
    <message>
        <source>Answers</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Type a command, or help</source>
        <translation>コマンドを入力（一覧は help）</translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message>
        <source>Your own game goes back too, with its battery save. The save that you have now is kept among the older ones.</source>
        <translation>あなたのゲームもセーブデータごと戻ります。現在のセーブデータは過去のセーブとして残ります。</translation>
    </message>
    <message>
        <source>&amp;Agree</source>
        <translation>同意する(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Refuse</source>
        <translation>断る(&amp;R)</translation>
    </message>
    <message>
        <source>A request from your partner</source>
        <translation>相手からの提案</translation>
    </message>
    <message>
        <source>Your partner wants to load a state on every console.</source>
        <translation>相手がすべての本体にステートを読み込もうとしています。</translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>相手がすべての本体を %n 分巻き戻そうとしています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>相手がすべての本体を %n 秒巻き戻そうとしています。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ControlsPage</name>
    <message>
        <source>Stick &amp;dead zone</source>
        <translation>スティックのデッドゾーン(&amp;D)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Ru&amp;mble with cartridges that have a motor</source>
        <translation>振動カートリッジで振動させる(&amp;M)</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>プレイヤー</translation>
    </message>
    <message>
        <source>S&amp;wap pads</source>
        <translation>ゲームパッドを入れ替え(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Set all</source>
        <translation>まとめて設定(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>初期設定に戻す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>変更(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Add another</source>
        <translation>追加(&amp;A)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>クリア(&amp;L)</translation>
    </message>
    <message>
        <source>Click a button to change its key</source>
        <translation>ボタンをクリックしてキーを変更</translation>
    </message>
    <message>
        <source>Press a key…</source>
        <translation>キーを押してください…</translation>
    </message>
    <message>
        <source>No gamepad. Plug one in at any time.</source>
        <translation>ゲームパッドはありません。いつでも接続できます。</translation>
    </message>
    <message>
        <source>Gamepad: %1</source>
        <translation>ゲームパッド: %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>ゲームパッド</translation>
    </message>
    <message>
        <source>&amp;One player</source>
        <translation>1人用(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Two players at one keyboard</source>
        <translation>1つのキーボードで2人用(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>プリセット(&amp;P)</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>プレイヤー %1</translation>
    </message>
    <message>
        <source>For all players</source>
        <translation>すべてのプレイヤー</translation>
    </message>
    <message>
        <source>With player %1</source>
        <translation>プレイヤー %1 と交換</translation>
    </message>
</context>
<context>
    <name>Crash</name>
    <message>
        <source>The game has crashed</source>
        <translation>ゲームがクラッシュしました</translation>
    </message>
    <message>
        <source>%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.</source>
        <translation>%1 が不正なオペコードを実行し、CPU がロックされました。続けるにはゲームをリセットしてください。</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>デバッグ(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Save crash report…</source>
        <translation>クラッシュレポートを保存(&amp;S)…</translation>
    </message>
    <message>
        <source>Save crash report</source>
        <translation>クラッシュレポートを保存</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>テキストファイル</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>選択: %1</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>クリア: %1</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>フォルダーを選択</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>ファイルを選択</translation>
    </message>
</context>
<context>
    <name>Game</name>
    <message>
        <source>Demo</source>
        <translation>デモ</translation>
    </message>
</context>
<context>
    <name>GameCommands</name>
    <message>
        <source>Save a state</source>
        <translation>ステートを保存</translation>
    </message>
    <message>
        <source>States</source>
        <translation>ステート</translation>
    </message>
    <message>
        <source>Load a state</source>
        <translation>ステートを読み込む</translation>
    </message>
    <message>
        <source>Record sound</source>
        <translation>録音</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>音声ファイル</translation>
    </message>
    <message>
        <source>Record buttons</source>
        <translation>ボタン入力を記録</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>入力ファイル</translation>
    </message>
    <message>
        <source>The cable was unplugged and plugged back in</source>
        <translation>ケーブルを差し直しました</translation>
    </message>
    <message>
        <source>Record a video</source>
        <translation>動画を録画</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>動画</translation>
    </message>
</context>
<context>
    <name>GameSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>%1 の設定</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>本体</translation>
    </message>
    <message>
        <source>This game uses the general settings. What you change here applies to it alone.</source>
        <translation>このゲームは全体の設定を使っています。ここでの変更はこのゲームだけに適用されます。</translation>
    </message>
    <message>
        <source>This game has settings of its own, shown in bold:</source>
        <translation>このゲームには専用の設定があります（太字）:</translation>
    </message>
    <message>
        <source>Use the general settings</source>
        <translation>全体の設定を使う</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>スーパーゲームボーイ</translation>
    </message>
</context>
<context>
    <name>HistoryView</name>
    <message>
        <source>No instruction has run under the debugger yet.</source>
        <translation>デバッガーで実行された命令はまだありません。</translation>
    </message>
</context>
<context>
    <name>HostDialog</name>
    <message>
        <source>Waiting for your partner…</source>
        <translation>相手を待っています…</translation>
    </message>
    <message>
        <source>Host a game</source>
        <translation>ゲームをホスト</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>アドレス</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>コード</translation>
    </message>
    <message>
        <source>Send the other players the invitation, to paste under Link › Join.</source>
        <translation>招待をほかのプレイヤーに送り、［通信］›［ネットワークで参加］に貼り付けてもらってください。</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>招待</translation>
    </message>
    <message>
        <source>&amp;Show this game to others on the home network</source>
        <translation>このゲームを家のネットワークに表示する(&amp;S)</translation>
    </message>
    <message>
        <source>Ask the &amp;router to open the port</source>
        <translation>ルーターにポートを開いてもらう(&amp;R)</translation>
    </message>
    <message>
        <source>Co&amp;py invitation</source>
        <translation>招待をコピー(&amp;P)</translation>
    </message>
    <message>
        <source>%1, with a cable</source>
        <translation>%1 人（通信ケーブル）</translation>
    </message>
    <message>
        <source>%1, with the four-player adapter</source>
        <translation>%1 人（4人用アダプタ）</translation>
    </message>
    <message>
        <source>%1, all on this Super Game Boy</source>
        <translation>%1 人（全員このスーパーゲームボーイで）</translation>
    </message>
    <message>
        <source>P&amp;layers</source>
        <translation>プレイヤー(&amp;L)</translation>
    </message>
    <message>
        <source>For players outside your home network, tick that, or have your router forward UDP port %1 to this computer and give them its public address.</source>
        <translation>家のネットワークの外にいる相手と遊ぶには、これをオンにするか、ルーターで UDP ポート %1 をこのコンピューターに転送してグローバルアドレスを伝えてください。</translation>
    </message>
</context>
<context>
    <name>InfoDialogs</name>
    <message>
        <source>Correct</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>不正</translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>ゲームボーイ／ゲームボーイカラー</translation>
    </message>
    <message>
        <source>Game Boy Color only</source>
        <translation>ゲームボーイカラー専用</translation>
    </message>
    <message>
        <source>Game Boy</source>
        <translation>ゲームボーイ</translation>
    </message>
    <message>
        <source>No mapper</source>
        <translation>マッパーなし</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>バッテリー</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>時計</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>振動</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>内蔵</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>対応機種</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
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
        <translation>ロゴ</translation>
    </message>
    <message>
        <source>Header checksum</source>
        <translation>ヘッダーチェックサム</translation>
    </message>
    <message>
        <source>Global checksum</source>
        <translation>グローバルチェックサム</translation>
    </message>
    <message>
        <source>Cartridge information</source>
        <translation>カートリッジ情報</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>About Dotwire</source>
        <translation>Dotwire について</translation>
    </message>
    <message>
        <source>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;A Game Boy and Game Boy Color emulator, with a link cable between windows.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. It uses Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy is a trademark of Nintendo, which has no part in Dotwire.&lt;/small&gt;&lt;/p&gt;</source>
        <translation>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;ウィンドウ同士を通信ケーブルでつなげる、ゲームボーイ／ゲームボーイカラーのエミュレーターです。&lt;/p&gt;&lt;p&gt;MIT ライセンスの自由ソフトウェアです。Qt %2 を使用しています。&lt;/p&gt;&lt;p&gt;&lt;small&gt;ゲームボーイは任天堂の商標です。任天堂は Dotwire に関与していません。&lt;/small&gt;&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>ショートカット</translation>
    </message>
    <message>
        <source>The link has ended</source>
        <translation>通信が終了しました</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>プレイヤー %1</translation>
    </message>
</context>
<context>
    <name>Inputs</name>
    <message>
        <source>Right</source>
        <translation>右</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>下</translation>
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
        <translation>セレクト</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>スタート</translation>
    </message>
    <message>
        <source>Turbo A</source>
        <translation>連射 A</translation>
    </message>
    <message>
        <source>Turbo B</source>
        <translation>連射 B</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>早送り</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>巻き戻し</translation>
    </message>
    <message>
        <source>Tilt left</source>
        <translation>左に傾ける</translation>
    </message>
    <message>
        <source>Tilt right</source>
        <translation>右に傾ける</translation>
    </message>
    <message>
        <source>Tilt up</source>
        <translation>上に傾ける</translation>
    </message>
    <message>
        <source>Tilt down</source>
        <translation>下に傾ける</translation>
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
        <translation>バック</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>ガイド</translation>
    </message>
    <message>
        <source>Left stick click</source>
        <translation>左スティック押し込み</translation>
    </message>
    <message>
        <source>Right stick click</source>
        <translation>右スティック押し込み</translation>
    </message>
    <message>
        <source>Left shoulder</source>
        <translation>L ボタン</translation>
    </message>
    <message>
        <source>Right shoulder</source>
        <translation>R ボタン</translation>
    </message>
    <message>
        <source>D-pad ↑</source>
        <translation>十字キー ↑</translation>
    </message>
    <message>
        <source>D-pad ↓</source>
        <translation>十字キー ↓</translation>
    </message>
    <message>
        <source>D-pad ←</source>
        <translation>十字キー ←</translation>
    </message>
    <message>
        <source>D-pad →</source>
        <translation>十字キー →</translation>
    </message>
    <message>
        <source>Left stick ←</source>
        <translation>左スティック ←</translation>
    </message>
    <message>
        <source>Left stick →</source>
        <translation>左スティック →</translation>
    </message>
    <message>
        <source>Left stick ↑</source>
        <translation>左スティック ↑</translation>
    </message>
    <message>
        <source>Left stick ↓</source>
        <translation>左スティック ↓</translation>
    </message>
    <message>
        <source>Right stick ←</source>
        <translation>右スティック ←</translation>
    </message>
    <message>
        <source>Right stick →</source>
        <translation>右スティック →</translation>
    </message>
    <message>
        <source>Right stick ↑</source>
        <translation>右スティック ↑</translation>
    </message>
    <message>
        <source>Right stick ↓</source>
        <translation>右スティック ↓</translation>
    </message>
    <message>
        <source>Left trigger</source>
        <translation>左トリガー</translation>
    </message>
    <message>
        <source>Right trigger</source>
        <translation>右トリガー</translation>
    </message>
</context>
<context>
    <name>JoinDialog</name>
    <message>
        <source>&amp;Join</source>
        <translation>参加(&amp;J)</translation>
    </message>
    <message>
        <source>Join a game</source>
        <translation>ゲームに参加</translation>
    </message>
    <message>
        <source>C&amp;ode</source>
        <translation>コード(&amp;O)</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>アドレスは、名前またはドットで区切った4つの数字の後に、コロンとポート番号を続けます。</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>アドレスを調べています…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>%1 の IPv4 アドレスが見つかりませんでした。</translation>
    </message>
    <message>
        <source>Connecting to your partner…</source>
        <translation>相手に接続しています…</translation>
    </message>
    <message>
        <source>Enter the code as well.</source>
        <translation>コードも入力してください。</translation>
    </message>
    <message>
        <source>Paste the host’s invitation, or choose a game nearby and type its code.</source>
        <translation>ホストの招待を貼り付けるか、近くのゲームを選んでコードを入力してください。</translation>
    </message>
    <message>
        <source>&amp;Games nearby</source>
        <translation>近くのゲーム(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Address or invitation</source>
        <translation>アドレスまたは招待(&amp;A)</translation>
    </message>
</context>
<context>
    <name>KeyNames</name>
    <message>
        <source>Key %1</source>
        <translation>キー %1</translation>
    </message>
    <message>
        <source>Left Shift</source>
        <translation>左 Shift</translation>
    </message>
    <message>
        <source>Right Shift</source>
        <translation>右 Shift</translation>
    </message>
    <message>
        <source>Left Ctrl</source>
        <translation>左 Ctrl</translation>
    </message>
    <message>
        <source>Right Ctrl</source>
        <translation>右 Ctrl</translation>
    </message>
    <message>
        <source>Keypad %1</source>
        <translation>テンキー %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>%1 %2 %3 %4    A: %5    B: %6    Start: %7    Select: %8</source>
        <translation>%1 %2 %3 %4    A: %5    B: %6    スタート: %7    セレクト: %8</translation>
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
        <translation>左 Alt</translation>
    </message>
    <message>
        <source>Right Alt</source>
        <translation>右 Alt</translation>
    </message>
    <message>
        <source>Left Meta</source>
        <translation>左 Meta</translation>
    </message>
    <message>
        <source>Right Meta</source>
        <translation>右 Meta</translation>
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
        <translation>日本語</translation>
    </message>
    <message>
        <source>translator-credits</source>
        <extracomment>Who made this translation. It shows in the About box.</extracomment>
        <translation>日本語訳は言語モデルによるものです。</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Frame %1: sent $%2, received $%3, on its own clock</source>
        <translation>フレーム %1: 送信 $%2、受信 $%3（内部クロック）</translation>
    </message>
    <message>
        <source>Frame %1: sent $%2, received $%3, on the other console’s clock</source>
        <translation>フレーム %1: 送信 $%2、受信 $%3（相手のクロック）</translation>
    </message>
    <message>
        <source>No byte has passed the link port since the debugger was opened.</source>
        <translation>デバッガーを開いてから通信ポートを通ったバイトはありません。</translation>
    </message>
</context>
<context>
    <name>LiveSession</name>
    <message>
        <source>You cannot rewind any further</source>
        <translation>これ以上は巻き戻せません</translation>
    </message>
    <message>
        <source>You cannot rewind while another program is plugged in</source>
        <translation>ほかのプログラムと通信中は巻き戻せません</translation>
    </message>
</context>
<context>
    <name>LostShortcuts</name>
    <message>
        <source>With %1 bound, these shortcuts don’t work in a game: %2</source>
        <translation>%1 を割り当てている間、次のショートカットはゲーム中に使えません: %2</translation>
    </message>
    <message>
        <source>With %1 bound, these shortcuts need %2 in a game: %3</source>
        <translation>%1 を割り当てている間、次のショートカットはゲーム中に %2 が必要です: %3</translation>
    </message>
</context>
<context>
    <name>MemoryMapView</name>
    <message>
        <source>Red: written. Green: read. Blue: run. Click a byte to open it.</source>
        <translation>赤: 書き込み、緑: 読み出し、青: 実行。クリックでそのバイトを開きます。</translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Area of memory</source>
        <translation>メモリ領域</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>移動先</translation>
    </message>
    <message>
        <source>Go to an address or a symbol</source>
        <translation>アドレスまたはシンボルへ移動</translation>
    </message>
    <message>
        <source>%1 = $%2 (%3). Type hex digits to change it.</source>
        <translation>%1 = $%2 (%3)。16進数を入力すると書き換えられます。</translation>
    </message>
    <message>
        <source>%1 bank %2</source>
        <translation>%1 バンク %2</translation>
    </message>
</context>
<context>
    <name>NetworkPage</name>
    <message>
        <source>Every address of this computer</source>
        <translation>このコンピューターのすべてのアドレス</translation>
    </message>
    <message>
        <source>&amp;Host at</source>
        <translation>待ち受けアドレス(&amp;H)</translation>
    </message>
    <message>
        <source>Input &amp;delay in frames</source>
        <translation>入力遅延（フレーム）(&amp;D)</translation>
    </message>
    <message>
        <source>UDP &amp;port</source>
        <translation>UDP ポート(&amp;P)</translation>
    </message>
    <message>
        <source>In network play, your button presses are delayed by this much. Raise it if your partner sees the game jump.</source>
        <translation>ネットワークプレイでは、ボタンがこの分だけ遅れて反映されます。相手の画面が飛ぶ場合は大きくしてください。</translation>
    </message>
    <message>
        <source>Nobody can connect until you choose Link › Host.</source>
        <translation>［通信］›［ネットワークでホスト］を選ぶまで、ポートは開きません。</translation>
    </message>
</context>
<context>
    <name>ObjectView</name>
    <message>
        <source>%1: X %2, Y %3, tile $%4, palette %5</source>
        <translation>%1: X %2, Y %3, タイル $%4, パレット %5</translation>
    </message>
    <message>
        <source>bank 1</source>
        <translation>バンク 1</translation>
    </message>
    <message>
        <source>X flip</source>
        <translation>左右反転</translation>
    </message>
    <message>
        <source>Y flip</source>
        <translation>上下反転</translation>
    </message>
    <message>
        <source>behind</source>
        <translation>背景の後ろ</translation>
    </message>
    <message>
        <source>Objects that are off the screen have a darker background.</source>
        <translation>画面外のオブジェクトは背景が暗くなります。</translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message>
        <source>Choose a cartridge</source>
        <translation>カートリッジを選択</translation>
    </message>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>このアーカイブには %n 個のカートリッジがあります:</numerusform>
        </translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>Open a cartridge</source>
        <translation>カートリッジを開く</translation>
    </message>
    <message>
        <source>Cartridges (%1)</source>
        <translation>カートリッジ (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>すべてのファイル (%1)</translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message>
        <source>This system doesn’t allow the JIT, so the slower interpreter runs the game.</source>
        <translation>このシステムでは JIT を使えないため、低速なインタープリターで実行します。</translation>
    </message>
    <message>
        <source>copy %1</source>
        <translation>コピー %1</translation>
    </message>
    <message>
        <source>%1 The game starts without it.</source>
        <translation>%1ブート ROM なしでゲームを起動します。</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>%n 件のチートが有効です</numerusform>
        </translation>
    </message>
    <message>
        <source>This game needs a Game Boy Color. Choose one under Game › Model.</source>
        <translation>このゲームはゲームボーイカラー専用です。［ゲーム］&gt;［機種］で選んでください。</translation>
    </message>
    <message>
        <source>This game has settings of its own</source>
        <translation>このゲームには専用の設定があります</translation>
    </message>
</context>
<context>
    <name>OtherProgramDialog</name>
    <message>
        <source>Link to another program</source>
        <translation>ほかのプログラムと通信</translation>
    </message>
    <message>
        <source>Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One side listens, and the other connects.</source>
        <translation>BGB の通信プロトコルに対応したエミュレーター、交換サーバー、ケーブルアダプターをつなぎます。一方が待ち受け、もう一方が接続します。</translation>
    </message>
    <message>
        <source>There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can call.</source>
        <translation>パスワードはありません。127.0.0.1 で待ち受ける間は、このコンピューターのプログラムだけが接続できます。</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>接続(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>待ち受け(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>アドレス(&amp;A)</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>アドレスは、名前またはドットで区切った4つの数字の後に、コロンとポート番号を続けます。</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>アドレスを調べています…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>%1 の IPv4 アドレスが見つかりませんでした。</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Shade %1</source>
        <translation>色 %1</translation>
    </message>
    <message>
        <source>The system’s default</source>
        <translation>システムの既定</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1（未接続）</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>デバイス(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>機種(&amp;M)</translation>
    </message>
    <message>
        <source>The system’s language</source>
        <translation>システムの言語</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Scaling</source>
        <translation>拡大方法(&amp;S)</translation>
    </message>
    <message>
        <source>Whole multiples</source>
        <translation>整数倍</translation>
    </message>
    <message>
        <source>Fit the window</source>
        <translation>ウィンドウに合わせる</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>画質(&amp;L)</translation>
    </message>
    <message>
        <source>Sharp</source>
        <translation>くっきり</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>なめらか</translation>
    </message>
    <message>
        <source>LCD grid</source>
        <translation>液晶の格子</translation>
    </message>
    <message>
        <source>&amp;Blend frames, for games that flicker to look transparent</source>
        <translation>フレームを合成する（点滅で半透明を表現するゲーム向け）(&amp;B)</translation>
    </message>
    <message>
        <source>Game Boy &amp;palette</source>
        <translation>ゲームボーイのパレット(&amp;P)</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>グレー</translation>
    </message>
    <message>
        <source>Classic green</source>
        <translation>クラシックグリーン</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>ポケット</translation>
    </message>
    <message>
        <source>Backlit</source>
        <translation>バックライト</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>カスタム</translation>
    </message>
    <message>
        <source>Click a shade to make a palette of your own.</source>
        <translation>色をクリックすると、自分のパレットを作れます。</translation>
    </message>
    <message>
        <source>Game Boy Color</source>
        <translation>ゲームボーイカラー</translation>
    </message>
    <message>
        <source>&amp;Correct the colours to those of the real screen</source>
        <translation>実機の画面に近い色に補正する(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Volume</source>
        <translation>音量(&amp;V)</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>&amp;Latency</source>
        <translation>遅延(&amp;L)</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Raise it if the sound crackles.</source>
        <translation>音が途切れる場合は大きくしてください。</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>チャンネル</translation>
    </message>
    <message>
        <source>Pulse &amp;1</source>
        <translation>矩形波&amp;1</translation>
    </message>
    <message>
        <source>Pulse &amp;2</source>
        <translation>矩形波&amp;2</translation>
    </message>
    <message>
        <source>&amp;Wave</source>
        <translation>波形メモリ(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>ノイズ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Game Boy boot ROM</source>
        <translation>ゲームボーイのブート ROM(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Color boot ROM</source>
        <translation>カラーのブート ROM(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Battery saves</source>
        <translation>セーブデータ(&amp;B)</translation>
    </message>
    <message>
        <source>Beside each cartridge</source>
        <translation>各カートリッジと同じ場所</translation>
    </message>
    <message>
        <source>&amp;States</source>
        <translation>ステート(&amp;S)</translation>
    </message>
    <message>
        <source>Scree&amp;nshots</source>
        <translation>スクリーンショット(&amp;N)</translation>
    </message>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n倍速</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>早送り(&amp;F)</translation>
    </message>
    <message>
        <source>As fast as possible</source>
        <translation>最高速</translation>
    </message>
    <message>
        <source>&amp;Pause while another program has the focus</source>
        <translation>他のアプリの使用中は一時停止する(&amp;P)</translation>
    </message>
    <message>
        <source>Offer to &amp;resume a game where it was closed</source>
        <translation>前回の続きから再開するか確認する(&amp;R)</translation>
    </message>
    <message>
        <source>Another language applies the next time you start Dotwire.</source>
        <translation>言語の変更は、次回 Dotwire を起動したときに反映されます。</translation>
    </message>
    <message>
        <source>Memory at po&amp;wer-on</source>
        <translation>電源投入時のメモリー(&amp;W)</translation>
    </message>
    <message>
        <source>Noise, as in a real console</source>
        <translation>実機と同じ不定値</translation>
    </message>
    <message>
        <source>Zeros, which some homebrew needs</source>
        <translation>ゼロ（一部の自作ソフト向け）</translation>
    </message>
    <message>
        <source>These five apply to the next game you open. No boot ROM is needed.</source>
        <translation>この5項目は次に開くゲームから適用されます。ブート ROM は必須ではありません。</translation>
    </message>
    <message>
        <source>Frames to run ahea&amp;d</source>
        <translation>先読みするフレーム数(&amp;D)</translation>
    </message>
    <message>
        <source>Takes away the game’s own delay after a button. Too many make the picture jump.</source>
        <translation>ボタンを押した後のゲーム自体の遅れをなくします。多すぎると画面が飛びます。</translation>
    </message>
    <message>
        <source>&amp;Keep in step with a display of 60 or 120 Hz</source>
        <translation>60 Hz や 120 Hz のディスプレイに合わせる(&amp;K)</translation>
    </message>
    <message>
        <source>These apply the next time you open this game.</source>
        <translation>次にこのゲームを開いたときに適用されます。</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>オリーブ</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>セピア</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>アンバー</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>アイス</translation>
    </message>
    <message>
        <source>Meadow</source>
        <translation>草原</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>夕暮れ</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>茶</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>赤</translation>
    </message>
    <message>
        <source>Dark brown</source>
        <translation>こげ茶</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>青</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>紺</translation>
    </message>
    <message>
        <source>Pastel</source>
        <translation>パステル</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>オレンジ</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>黄</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>緑</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>深緑</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Objects %1</source>
        <translation>オブジェクト %1</translation>
    </message>
    <message>
        <source>Shader &amp;file</source>
        <translation>シェーダーファイル(&amp;F)</translation>
    </message>
    <message>
        <source>Game Boy dot matrix</source>
        <translation>ゲームボーイのドットマトリクス</translation>
    </message>
    <message>
        <source>Game Boy Color subpixels</source>
        <translation>ゲームボーイカラーのサブピクセル</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>輪郭をなめらかに</translation>
    </message>
    <message>
        <source>Your own shader</source>
        <translation>自分のシェーダー</translation>
    </message>
    <message>
        <source>S&amp;trength</source>
        <translation>補正の強さ(&amp;T)</translation>
    </message>
    <message>
        <source>Whole multiples, unless borders would be wide</source>
        <translation>整数倍（余白が広いときは合わせる）</translation>
    </message>
    <message>
        <source>&amp;Drawing</source>
        <translation>描画(&amp;D)</translation>
    </message>
    <message>
        <source>With the graphics card, if there is one</source>
        <translation>グラフィックカードがあれば使う</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>グラフィックカードを使わない</translation>
    </message>
    <message>
        <source>With OpenGL, even where it is slow</source>
        <translation>遅くても OpenGL を使う</translation>
    </message>
    <message>
        <source>&amp;Border</source>
        <translation>フレーム(&amp;B)</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>表示しない</translation>
    </message>
    <message>
        <source>The game’s own</source>
        <translation>ゲームのもの</translation>
    </message>
    <message>
        <source>The game’s own, or else Dotwire’s</source>
        <translation>ゲームのもの、なければ Dotwire のもの</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color games show their border too</source>
        <translation>ゲームボーイカラーのゲームでもフレームを表示(&amp;C)</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;palette</source>
        <translation>スーパーゲームボーイのパレット(&amp;P)</translation>
    </message>
    <message>
        <source>The game’s own colours</source>
        <translation>ゲームの色</translation>
    </message>
    <message>
        <source>A monochrome game that was made for the Super Game Boy starts on one. For any other game, choose it under Game › Model.</source>
        <translation>スーパーゲームボーイ対応のモノクロゲームは、スーパーゲームボーイで起動します。ほかのゲームでは［ゲーム］&gt;［機種］で選んでください。</translation>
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
        <translation>ポケットプリンタ</translation>
    </message>
    <message>
        <source>Open &amp;folder</source>
        <translation>フォルダーを開く(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Unplug</source>
        <translation>取り外す(&amp;U)</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>印刷中…</translation>
    </message>
    <message>
        <source>This sheet may get more parts. Unplugging saves it as it is.</source>
        <translation>この用紙には続きがあるかもしれません。取り外すとこのまま保存します。</translation>
    </message>
    <message>
        <source>Ready. Print from the game, and each sheet is saved with your screenshots.</source>
        <translation>準備完了。ゲームから印刷すると、スクリーンショットと同じ場所に保存します。</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>&amp;Clear the list</source>
        <translation>履歴を消去(&amp;C)</translation>
    </message>
</context>
<context>
    <name>RegisterView</name>
    <message>
        <source>CPU awake</source>
        <translation>CPU 動作中</translation>
    </message>
    <message>
        <source>CPU halted</source>
        <translation>CPU HALT 中</translation>
    </message>
    <message>
        <source>CPU switching speed</source>
        <translation>CPU 速度切り替え中</translation>
    </message>
    <message>
        <source>CPU stopped</source>
        <translation>CPU STOP 中</translation>
    </message>
    <message>
        <source>CPU locked</source>
        <translation>CPU ロック中</translation>
    </message>
    <message>
        <source>%1, line %2, ROM bank %3</source>
        <extracomment>%1 is the state of the CPU, and %2 the line of the screen that is being drawn.</extracomment>
        <translation>%1、ライン %2、ROM バンク %3</translation>
    </message>
</context>
<context>
    <name>SavesDialog</name>
    <message>
        <source>Battery saves</source>
        <translation>セーブデータ</translation>
    </message>
    <message>
        <source>Older saves</source>
        <translation>過去のセーブ</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>保存日時</translation>
    </message>
    <message>
        <source>Kept from</source>
        <translation>時点</translation>
    </message>
    <message>
        <source>Restoring, importing or copying a save starts its game again. The save that it replaces is kept among the older ones.</source>
        <translation>復元・インポート・コピーをするとゲームが再起動します。置き換えられるセーブデータは過去のセーブとして残ります。</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>インポート(&amp;I)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Copy to &amp;player 2</source>
        <translation>プレイヤー2にコピー(&amp;P)</translation>
    </message>
    <message>
        <source>Copy from &amp;player 1</source>
        <translation>プレイヤー1からコピー(&amp;P)</translation>
    </message>
    <message>
        <source>Player 2 now has a copy of this save.</source>
        <translation>プレイヤー2にこのセーブデータをコピーしました。</translation>
    </message>
    <message>
        <source>Dotwire or SameBoy</source>
        <translation>Dotwire / SameBoy</translation>
    </message>
    <message>
        <source>mGBA or VBA</source>
        <translation>mGBA / VBA</translation>
    </message>
    <message>
        <source>Emulators store this game’s save in two ways. If the game finds an imported save damaged, choose the other.</source>
        <translation>このゲームのセーブデータには2通りの形式があります。インポートしたデータが壊れていると表示されたら、もう一方を選んでください。</translation>
    </message>
    <message>
        <source>Import and export &amp;files of</source>
        <translation>ファイルの形式(&amp;F)</translation>
    </message>
    <message>
        <source>When you opened the game</source>
        <translation>ゲームを開いたとき</translation>
    </message>
    <message>
        <source>Before a state, a rewind or another program changed it</source>
        <translation>ステート・巻き戻し・他のプログラムで変更される前</translation>
    </message>
    <message>
        <source>Before you chose another save</source>
        <translation>別のセーブデータを選ぶ前</translation>
    </message>
    <message>
        <source>This game has no older saves yet.</source>
        <translation>このゲームにはまだ過去のセーブがありません。</translation>
    </message>
    <message>
        <source>Import a save</source>
        <translation>セーブデータをインポート</translation>
    </message>
    <message>
        <source>Export the save</source>
        <translation>セーブデータをエクスポート</translation>
    </message>
    <message>
        <source>Exported as %1</source>
        <translation>%1 にエクスポートしました</translation>
    </message>
    <message>
        <source>This game has no battery save</source>
        <translation>このゲームにはセーブ機能がありません</translation>
    </message>
</context>
<context>
    <name>ScreenSaver</name>
    <message>
        <source>Playing a game</source>
        <translation>ゲームをプレイ中</translation>
    </message>
</context>
<context>
    <name>SettingsFile</name>
    <message>
        <source>The settings were damaged, so the defaults are in use. The file is kept as %1.</source>
        <translation>設定が壊れていたため、初期設定を使用します。元のファイルは %1 として残してあります。</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be replaced.</source>
        <translation>%1 は壊れていて、置き換えることもできません。</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes last only until Dotwire closes.</source>
        <translation>%1 に書き込めないため、変更は Dotwire を終了するまでの間だけ有効です。</translation>
    </message>
</context>
<context>
    <name>ShaderFile</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1 の %2 行目: %3</translation>
    </message>
</context>
<context>
    <name>ShortcutsPage</name>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>ショートカット</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>初期設定に戻す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>変更(&amp;C)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>クリア(&amp;L)</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>ゲームパッド</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Search for a command or a key</source>
        <translation>コマンドやキーを検索</translation>
    </message>
</context>
<context>
    <name>StateSlots</name>
    <message>
        <source>Cannot be read</source>
        <translation>読み込めません</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空き</translation>
    </message>
    <message>
        <source>State %1 saved</source>
        <translation>ステート %1 を保存しました</translation>
    </message>
    <message>
        <source>State %1 loaded</source>
        <translation>ステート %1 を読み込みました</translation>
    </message>
    <message>
        <source>State %1 is empty</source>
        <translation>ステート %1 は空です</translation>
    </message>
    <message>
        <source>State %1 is back to what it held before</source>
        <translation>ステート %1 を上書き前の内容に戻しました</translation>
    </message>
    <message>
        <source>State saved as %1</source>
        <translation>ステートを %1 に保存しました</translation>
    </message>
    <message>
        <source>%1 loaded</source>
        <translation>%1 を読み込みました</translation>
    </message>
    <message>
        <source>Load undone</source>
        <translation>読み込みを取り消しました</translation>
    </message>
    <message>
        <source>Not resumed: the game has saved since then</source>
        <translation>その後ゲームがセーブされたため、再開しませんでした</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>再開しました</translation>
    </message>
    <message>
        <source>This game has no earlier place to resume from</source>
        <translation>このゲームには、それより前の再開地点がありません</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>スロット %1: %2</translation>
    </message>
    <message>
        <source>State %1 loaded, and your save kept</source>
        <translation>セーブデータを残してステート %1 を読み込みました</translation>
    </message>
    <message>
        <source>State %1 deleted</source>
        <translation>ステート %1 を削除しました</translation>
    </message>
    <message>
        <source>State %1 has nothing to undo</source>
        <translation>ステート %1 に取り消せる操作はありません</translation>
    </message>
</context>
<context>
    <name>StatesDialog</name>
    <message>
        <source>States</source>
        <translation>ステート</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>スロット</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>読み込む(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Save here</source>
        <translation>ここに保存(&amp;S)</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>スロット %1</translation>
    </message>
    <message>
        <source>Load, &amp;keep my save</source>
        <translation>セーブを残して読み込む(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>取り消す(&amp;U)</translation>
    </message>
</context>
<context>
    <name>Statistics</name>
    <message>
        <source>Engine</source>
        <translation>エンジン</translation>
    </message>
    <message>
        <source>JIT</source>
        <translation>JIT</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>インタープリター</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>フレーム／秒</translation>
    </message>
    <message>
        <source>Blocks compiled</source>
        <translation>コンパイル済みブロック</translation>
    </message>
    <message>
        <source>Blocks run a frame</source>
        <translation>実行ブロック／フレーム</translation>
    </message>
    <message>
        <source>Game time compiled</source>
        <translation>コンパイル実行の時間</translation>
    </message>
    <message>
        <source>Game time interpreted</source>
        <translation>逐次実行の時間</translation>
    </message>
    <message>
        <source>Game time skipped</source>
        <translation>スキップした時間</translation>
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
        <translation>統計</translation>
    </message>
    <message>
        <source>Speed and engine</source>
        <translation>速度とエンジン</translation>
    </message>
    <message>
        <source>Hottest blocks</source>
        <translation>高負荷のブロック</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>実行回数</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>サイクル</translation>
    </message>
</context>
<context>
    <name>SuperGameBoyView</name>
    <message>
        <source>No packet has come.</source>
        <translation>パケットはまだ届いていません。</translation>
    </message>
    <message>
        <source>This console is not a Super Game Boy.</source>
        <translation>この本体はスーパーゲームボーイではありません。</translation>
    </message>
    <message>
        <source>Cell %1, %2: palette %3</source>
        <translation>セル %1, %2: パレット %3</translation>
    </message>
    <message>
        <source>Palette %1, colour %2: $%3</source>
        <translation>パレット %1、色 %2: $%3</translation>
    </message>
    <message>
        <source>The screen’s cells, the four palettes, and each packet with its frame</source>
        <translation>画面のセル、4 つのパレット、各パケットとそのフレーム</translation>
    </message>
</context>
<context>
    <name>TextGrid</name>
    <message>
        <source>&amp;Copy all</source>
        <translation>すべてコピー(&amp;C)</translation>
    </message>
</context>
<context>
    <name>TileMapView</name>
    <message>
        <source>$9800 and $9C00. Red: the viewport. Blue: the window.</source>
        <translation>$9800 と $9C00。赤: 表示範囲、青: ウィンドウ。</translation>
    </message>
    <message>
        <source>$%1, column %2, row %3: tile $%4, attributes $%5</source>
        <translation>$%1、列 %2、行 %3: タイル $%4、属性 $%5</translation>
    </message>
</context>
<context>
    <name>TileView</name>
    <message>
        <source>The tiles at $8000, $8800 and $9000, with a row for each bank.</source>
        <translation>$8000、$8800、$9000 のタイル。バンクごとに1段です。</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>Shades of grey</source>
        <translation>グレースケール</translation>
    </message>
    <message>
        <source>Background palette %1</source>
        <translation>背景パレット %1</translation>
    </message>
    <message>
        <source>Object palette %1</source>
        <translation>オブジェクトパレット %1</translation>
    </message>
    <message>
        <source>Tile $%1 at %2</source>
        <translation>タイル $%1（%2）</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>&amp;Undo</source>
        <translation>取り消す(&amp;U)</translation>
    </message>
</context>
<context>
    <name>VideoCapture</name>
    <message>
        <source>%1 is saved, but parts are missing: the game ran faster than it could be recorded.</source>
        <translation>%1 を保存しましたが、一部が欠けています。ゲームの速さに録画が追いつきませんでした。</translation>
    </message>
</context>
<context>
    <name>VideoJob</name>
    <message>
        <source>%1 is still being written. Choose another name.</source>
        <translation>%1 はまだ書き込み中です。別の名前を選んでください。</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Loaded the save %1. Progress goes to %2.</source>
        <translation>セーブデータ %1 を読み込みました。今後は %2 に保存します。</translation>
    </message>
    <message>
        <source>Progress is saved in %1 again.</source>
        <translation>セーブデータを再び %1 に保存しています。</translation>
    </message>
    <message>
        <source>Progress is saved in %1 instead.</source>
        <translation>セーブデータは代わりに %1 に保存します。</translation>
    </message>
    <message>
        <source>%1 cannot be written either, so progress is not being saved. Make room on the disk before you close the game.</source>
        <translation>%1 にも書き込めないため、セーブデータが保存されていません。ゲームを閉じる前にディスクの空きを増やしてください。</translation>
    </message>
    <message>
        <source>%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank.</source>
        <translation>%1 には、このカートリッジが保存する %3 バイトのうち %2 バイトしかありません。残りは空の状態で始まります。</translation>
    </message>
    <message>
        <source>%1 held more than this cartridge keeps, so the original was copied to %2.</source>
        <translation>%1 はこのカートリッジの保存容量より大きかったため、元のファイルを %2 にコピーしました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code. Game Genie codes read like 00A-17B-C49, and GameShark codes like 010238CD.</source>
        <translation>「%1」はコードではありません。Game Genie は 00A-17B-C49、GameShark は 010238CD のような形式です。</translation>
    </message>
    <message>
        <source>The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit.</source>
        <translation>Game Genie コード %1 は ROM の外のアドレスを指しています。入力ミスがないか確認してください。</translation>
    </message>
    <message>
        <source>The GameShark code %1 is for an address outside the RAM. Look for a wrong digit.</source>
        <translation>GameShark コード %1 は RAM の外のアドレスを指しています。入力ミスがないか確認してください。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a bank, an address and a name, such as 01:4000 Main.</source>
        <translation>%1 の %2 行目: 「%3」は 01:4000 Main のような「バンク:アドレス 名前」の形式ではありません。</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 には同様の行がほかに %n 行あります。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 を読み込めません: %2</translation>
    </message>
    <message>
        <source>%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.</source>
        <translation>%1 はトレースではありません。%2 行目が %3 文字以内の UTF-8 テキストではありません。</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 は存在しません。</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 はファイルではなくフォルダーです。</translation>
    </message>
    <message>
        <source>%1 cannot be read: permission is denied.</source>
        <translation>%1 を読み込めません。アクセス権がありません。</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>%1 に書き込めません。フォルダーが存在しません。</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only.</source>
        <translation>%1 に書き込めません。ファイルまたはフォルダーが読み取り専用です。</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>%1 に書き込めません。ディスクがいっぱいです。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>%1 に書き込めません: %2</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MiB.</source>
        <translation>%1 は大きすぎます。上限は %2 MiB です。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a button. Join a, b, start, select, up, down, left and right with +, or write - for none.</source>
        <translation>%1 の %2 行目: 「%3」はボタンではありません。a、b、start、select、up、down、left、right を + でつなぐか、何も押さない場合は - と書きます。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a frame number. A line reads like &quot;300 a+right&quot;.</source>
        <translation>%1 の %2 行目: 「%3」はフレーム番号ではありません。「300 a+right」のように書きます。</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 has no buttons. Write - for none.</source>
        <translation>%1 の %2 行目: フレーム %3 にボタンがありません。何も押さない場合は - と書きます。</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 comes after frame %4. Put the lines in order.</source>
        <translation>%1 の %2 行目: フレーム %3 がフレーム %4 の後にあります。行を順番に並べてください。</translation>
    </message>
    <message>
        <source>%1 is full: a WAV file holds at most 4 GiB.</source>
        <translation>%1 がいっぱいです。WAV ファイルの上限は 4 GiB です。</translation>
    </message>
    <message>
        <source>%1 is too large when unpacked: the limit is %2 MiB.</source>
        <translation>%1 は展開すると大きすぎます。上限は %2 MiB です。</translation>
    </message>
    <message>
        <source>%1 is too large: it unpacks to more than %2 MiB.</source>
        <translation>%1 は大きすぎます。展開すると %2 MiB を超えます。</translation>
    </message>
    <message>
        <source>%1 holds no Game Boy cartridge.</source>
        <translation>%1 にゲームボーイのカートリッジは入っていません。</translation>
    </message>
    <message>
        <source>%1 holds no cartridge named %2, but: %3.</source>
        <translation>%1 に %2 というカートリッジはありません。入っているのは次のとおりです: %3</translation>
    </message>
    <message>
        <source>%1 holds several cartridges: %2.</source>
        <translation>%1 には複数のカートリッジが入っています: %2</translation>
    </message>
    <message>
        <source>%1 is an archive, and unpacking it takes libarchive, which is not installed.</source>
        <translation>%1 はアーカイブです。展開に必要な libarchive がインストールされていません。</translation>
    </message>
    <message>
        <source>%1 needs a password. Unpack it first.</source>
        <translation>%1 にはパスワードが必要です。先に展開してください。</translation>
    </message>
    <message>
        <source>%1 is a damaged archive, or of a kind that cannot be unpacked (%2).</source>
        <translation>%1 は壊れているか、展開できない形式のアーカイブです（%2）。</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 は %n バイトですが、機種 %2 のブート ROM は %3 バイトです。</numerusform>
        </translation>
    </message>
    <message>
        <source>Applied the patch %1; the cartridge&apos;s file is unchanged.</source>
        <translation>パッチ %1 を適用しました。カートリッジのファイルは変更されません。</translation>
    </message>
    <message>
        <source>%1 needs an unknown mapper (cartridge type %2).</source>
        <translation>%1 には未知のマッパーが必要です（カートリッジタイプ %2）。</translation>
    </message>
    <message>
        <source>%1 needs the %2 mapper, which Dotwire does not have.</source>
        <translation>%1 に必要な %2 マッパーに Dotwire は対応していません。</translation>
    </message>
    <message>
        <source>%1 has a wrong logo, so a real console would not start it.</source>
        <translation>%1 はロゴが正しくないため、実機では起動しません。</translation>
    </message>
    <message>
        <source>%1 has a wrong header checksum, so a real console would not start it.</source>
        <translation>%1 はヘッダーチェックサムが正しくないため、実機では起動しません。</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, though its header says %3. The file&apos;s size is used.</source>
        <translation>%1 は %2 バイトですが、ヘッダーでは %3 バイトです。ファイルのサイズを使用します。</translation>
    </message>
    <message>
        <source>%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 はゲームボーイアドバンス (GBA) のカートリッジです。Dotwire で遊べるのはゲームボーイとゲームボーイカラーのゲームです。</translation>
    </message>
    <message>
        <source>%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 はニンテンドーDS のゲームです。Dotwire で遊べるのはゲームボーイとゲームボーイカラーのゲームです。</translation>
    </message>
    <message>
        <source>%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 はファミコン (NES) のカートリッジです。Dotwire で遊べるのはゲームボーイとゲームボーイカラーのゲームです。</translation>
    </message>
    <message>
        <source>%1 is a GBS music file, not a cartridge.</source>
        <translation>%1 はカートリッジではなく、GBS 音楽ファイルです。</translation>
    </message>
    <message>
        <source>%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.</source>
        <translation>%1 はパッチです。カートリッジと同じ場所に同じ名前で置いてから、カートリッジを開いてください。</translation>
    </message>
    <message>
        <source>%1 is a save state. Open its cartridge, then load the state.</source>
        <translation>%1 はステートです。対応するカートリッジを開いてから読み込んでください。</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 は空です。</translation>
    </message>
    <message>
        <source>%1 is a battery save. Open its cartridge, and the save is loaded with it.</source>
        <translation>%1 はセーブデータです。対応するカートリッジを開くと一緒に読み込まれます。</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save.</source>
        <translation>%1 にはヘッダーがなく、ゲームボーイのカートリッジではありません。サイズからするとセーブデータかもしれません。</translation>
    </message>
    <message>
        <source>%1 is too short to be a Game Boy cartridge.</source>
        <translation>%1 はゲームボーイのカートリッジとしては小さすぎます。</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header.</source>
        <translation>%1 にはヘッダーがなく、ゲームボーイのカートリッジではありません。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: its result would be over %2 MiB.</source>
        <translation>パッチ %1 は適用されませんでした。結果が %2 MiB を超えます。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: the cartridge has it already.</source>
        <translation>パッチ %1 は適用されませんでした。カートリッジに適用済みです。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is for a cartridge with the checksum %2, and this one has %3.</source>
        <translation>パッチ %1 は適用されませんでした。チェックサム %2 のカートリッジ用ですが、このカートリッジは %3 です。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is damaged.</source>
        <translation>パッチ %1 は壊れているため、適用されませんでした。</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Dotwire. Update Dotwire to load it.</source>
        <translation>%1 は新しいバージョンの Dotwire で保存されています。読み込むには Dotwire を更新してください。</translation>
    </message>
    <message>
        <source>%1 is a state of two linked consoles. Link two, then load it.</source>
        <translation>%1 は通信中の2台のステートです。2台をつないでから読み込んでください。</translation>
    </message>
    <message>
        <source>%1 is a state of one console, and two are linked.</source>
        <translation>%1 は1台分のステートですが、現在は2台がつながっています。</translation>
    </message>
    <message>
        <source>%1 is a state of another version of this game.</source>
        <translation>%1 はこのゲームの別バージョンのステートです。</translation>
    </message>
    <message>
        <source>%1 is a state of another game, &quot;%2&quot;.</source>
        <translation>%1 は別のゲーム「%2」のステートです。</translation>
    </message>
    <message>
        <source>%1 was saved before the game had started, while a boot ROM ran.</source>
        <translation>%1 はゲームが始まる前、ブート ROM の実行中に保存されたものです。</translation>
    </message>
    <message>
        <source>%1 is a state of the model %2, which this version of Dotwire does not have.</source>
        <translation>%1 は機種 %2 のステートですが、このバージョンの Dotwire は対応していません。</translation>
    </message>
    <message>
        <source>%1 is from another version of Dotwire, so picture and sound may take a moment to settle.</source>
        <translation>%1 は別のバージョンの Dotwire のものです。映像と音が少しの間乱れることがあります。</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be loaded.</source>
        <translation>%1 は壊れているため、読み込めません。</translation>
    </message>
    <message>
        <source>%1 is a pipe that nothing writes to.</source>
        <translation>%1 は書き込み元のないパイプです。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is kept, but not set: %4</source>
        <translation>%1 の %2 行目:「%3」は残しますが、設定しません: %4</translation>
    </message>
    <message>
        <source>This game&apos;s save is in use, so this window has a save of its own: %1.</source>
        <translation>このゲームのセーブデータは使用中のため、このウィンドウは別のセーブデータを使います: %1。</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 has no room for a copy of %3.</source>
        <translation>%2 に %3 のコピーを置く空きがないため、%1 を読み込みませんでした。</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 cannot be written.</source>
        <translation>%2 に書き込めないため、%1 を読み込みませんでした。</translation>
    </message>
    <message>
        <source>Another program changed %1, and there is no room for a copy.</source>
        <translation>別のプログラムが %1 を変更しましたが、コピーを置く空きがありません。</translation>
    </message>
    <message>
        <source>Another program changed %1. What it wrote is kept in %2.</source>
        <translation>別のプログラムが %1 を変更しました。その内容は %2 に残してあります。</translation>
    </message>
    <message>
        <source>%1 is not a clock that Dotwire knows, so the clock starts at zero.</source>
        <translation>%1 は Dotwire が対応していない時計のため、時計はゼロから始まります。</translation>
    </message>
    <message>
        <source>%1 is in use by a game that is running. Close that game first.</source>
        <translation>%1 は実行中のゲームが使用しています。先にそのゲームを閉じてください。</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked, and is left out.</source>
        <translation>%1 は展開できないため除外します。</translation>
    </message>
    <message>
        <source>%1 is packed with Deflate64, and is damaged or needs libunarr installed. Unpack it with another program, such as unzip.</source>
        <translation>%1 は Deflate64 で圧縮されており、壊れているか libunarr が必要です。unzip などの別のプログラムで展開してください。</translation>
    </message>
    <message>
        <source>%1 has only half of its logo, so of the real consoles only a Game Boy Color would start it.</source>
        <translation>%1 はロゴが半分しかないため、実機ではゲームボーイカラーでしか起動しません。</translation>
    </message>
    <message>
        <source>%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the game&apos;s .gb or .gbc file.</source>
        <translation>%1 は Analogue Pocket 用のため、ゲームボーイでは動きません。ゲームの .gb または .gbc ファイルを使ってください。</translation>
    </message>
    <message>
        <source>%1 has a GBX footer that is damaged, or of an unknown version.</source>
        <translation>%1 の GBX フッターは壊れているか、不明なバージョンです。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is not named after the cartridge.</source>
        <translation>パッチ %1 はカートリッジと名前が違うため、適用しませんでした。</translation>
    </message>
    <message>
        <source>%1 is packed more than %2 layers deep. Unpack it first.</source>
        <translation>%1 は %2 層を超えて圧縮されています。先に展開してください。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a Game Genie or GameShark code, and is left out. A line reads like &quot;on 010238CD: Endless lives&quot;.</source>
        <translation>%1 の %2 行目:「%3」は Game Genie や GameShark のコードではないため除外します。「on 010238CD: 残機無限」のように書きます。</translation>
    </message>
    <message>
        <source>%1 was saved before Dotwire patched or rearranged this cartridge. If the game goes wrong, reset it.</source>
        <translation>%1 は、Dotwire がこのカートリッジにパッチを適用または並べ替えを行う前に保存されたものです。ゲームが正しく動かない場合はリセットしてください。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a setting, and is ignored. A line reads like &quot;scale=3&quot;.</source>
        <translation>%1 の %2 行目:「%3」は設定ではないため無視します。「scale=3」のように書きます。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; has a value that makes no sense, so the default is used.</source>
        <translation>%1 の %2 行目:「%3」の値は正しくないため、既定値を使います。</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: only one patch can be used at a time.</source>
        <translation>パッチ %1 は適用されませんでした。適用できるのは1つだけです。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is left out, because it has no complete Game Genie or GameShark code.</source>
        <translation>%1 の %2 行目: 「%3」には完全な Game Genie / GameShark コードがないため、除外しました。</translation>
    </message>
    <message>
        <source>%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = &quot;010238CD&quot;.</source>
        <translation>%1 には RetroArch 形式のチート（cheat0_code = &quot;010238CD&quot; のような行）がありません。</translation>
    </message>
    <message>
        <source>%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks.</source>
        <translation>%1 は Dotwire のステートでも BESS ブロック付きのステートでもないか、壊れています。</translation>
    </message>
    <message>
        <source>Video needs the program FFmpeg. Install the package ffmpeg and try again.</source>
        <translation>動画には FFmpeg が必要です。ffmpeg パッケージをインストールして、もう一度お試しください。</translation>
    </message>
    <message>
        <source>%1 cannot be written: a video’s name ends in .mp4 or .gif.</source>
        <translation>%1 に書き込めません。動画の名前は .mp4 か .gif で終わる必要があります。</translation>
    </message>
    <message>
        <source>%1 ends early: the disk is full. What was written is kept.</source>
        <translation>ディスクがいっぱいのため、%1 は途中で終わっています。書き込んだ分は残っています。</translation>
    </message>
    <message>
        <source>%1 ends early: FFmpeg was stopped. What was written is kept.</source>
        <translation>FFmpeg が停止したため、%1 は途中で終わっています。書き込んだ分は残っています。</translation>
    </message>
    <message>
        <source>%1 ends early. What was written is kept. FFmpeg says: %2</source>
        <translation>%1 は途中で終わっています。書き込んだ分は残っています。FFmpeg のメッセージ: %2</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2.</source>
        <translation>%1 を起動できません: %2</translation>
    </message>
    <message>
        <source>The game has started again with the save that you chose.</source>
        <translation>選んだセーブデータでゲームを再起動しました。</translation>
    </message>
    <message>
        <source>%1 is not a battery save.</source>
        <translation>%1 はセーブデータではありません。</translation>
    </message>
    <message>
        <source>Player 2’s save is in use in another window. Copy the save from that window.</source>
        <translation>プレイヤー2のセーブデータは別のウィンドウで使用中です。そのウィンドウからコピーしてください。</translation>
    </message>
    <message>
        <source>%1 has more than 64 million pixels. Choose a smaller picture.</source>
        <translation>%1 は 6400 万画素を超えています。もっと小さい画像を選んでください。</translation>
    </message>
    <message>
        <source>%1 is not a PNG picture.</source>
        <translation>%1 は PNG 画像ではありません。</translation>
    </message>
    <message>
        <source>%1 is a state of another number of consoles: it has %2, not %3.</source>
        <translation>%1 は台数が違うステートです。%3台分ではなく%2台分です。</translation>
    </message>
    <message>
        <source>%1 cannot be loaded while another program is plugged in.</source>
        <translation>ほかのプログラムがつながっている間は %1 をロードできません。</translation>
    </message>
    <message>
        <source>In network play the camera sees the test card.</source>
        <translation>ネットワークプレイ中、カメラにはテストパターンが映ります。</translation>
    </message>
    <message>
        <source>While buttons are recorded, the camera keeps seeing this picture.</source>
        <translation>ボタン入力の記録中、カメラにはこの画像が映り続けます。</translation>
    </message>
    <message>
        <source>%1 is not a picture that Dotwire can read.</source>
        <translation>%1 は Dotwire が読み込める画像ではありません。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a record of a .cdb file.</source>
        <translation>%1 の %2 行目: 「%3」は .cdb ファイルのレコードではありません。</translation>
    </message>
</context>
<context>
    <name>dotwire::CallDialog</name>
    <message>
        <source>C&amp;hoose cartridge…</source>
        <translation>カートリッジを選択(&amp;H)…</translation>
    </message>
    <message>
        <source>Connected. Waiting for your partner to be ready…</source>
        <translation>接続しました。相手の準備を待っています…</translation>
    </message>
    <message>
        <source>%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.</source>
        <translation>%1 は相手のカートリッジ「%2」ではありません。まったく同じバージョンが必要です。</translation>
    </message>
    <message>
        <source>%1 of %2 players are here. Waiting for the others…</source>
        <translation>%2 人中 %1 人がそろいました。残りのプレイヤーを待っています…</translation>
    </message>
    <message>
        <source>Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own copy of that cartridge.</source>
        <translation>相手は「%1」をプレイしています。どのコンピューターでもすべての本体を動かすため、あなたもそのカートリッジを用意する必要があります。</translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message>
        <source>The camera sees the test card.</source>
        <translation>カメラにはテストパターンが映ります。</translation>
    </message>
    <message>
        <source>The camera has no photos yet</source>
        <translation>カメラにはまだ写真がありません</translation>
    </message>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n 枚の写真を %1 に保存しました</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::DebugLink</name>
    <message>
        <source>%1 was rebuilt, and has started again.</source>
        <translation>%1 が再ビルドされたため、再起動しました。</translation>
    </message>
    <message>
        <source>%1 has been rebuilt since it was opened, so the symbols may not fit the game that is running. Open it again to run the new one.</source>
        <translation>%1 は開いた後に再ビルドされたため、シンボルが実行中のゲームと一致しない可能性があります。新しいものを実行するには開き直してください。</translation>
    </message>
</context>
<context>
    <name>dotwire::DebuggerWindow</name>
    <message>
        <source>&amp;Continue</source>
        <translation>続行(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>ステップイン(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>ステップオーバー(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>ステップアウト(&amp;F)</translation>
    </message>
    <message>
        <source>Fra&amp;me</source>
        <translation>フレーム(&amp;M)</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>ステップバック(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Run back</source>
        <translation>逆実行(&amp;R)</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>デバッガー</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>デバッグ(&amp;D)</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>&amp;Other console</source>
        <translation>もう一方の本体(&amp;O)</translation>
    </message>
    <message>
        <source>Rese&amp;t the game</source>
        <translation>ゲームをリセット(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Undo patch</source>
        <translation>パッチを取り消す(&amp;U)</translation>
    </message>
    <message>
        <source>Sa&amp;ve crash report…</source>
        <translation>クラッシュレポートを保存(&amp;V)…</translation>
    </message>
    <message>
        <source>C&amp;lose and play on</source>
        <translation>閉じてゲームを続ける(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>逆アセンブル</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>コマンドライン</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>レジスタ</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>コールスタック</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>Tile maps</source>
        <translation>タイルマップ</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>ハードウェア</translation>
    </message>
    <message>
        <source>Link cable</source>
        <translation>通信ケーブル</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>タイル</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>オブジェクト</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>サウンド</translation>
    </message>
    <message>
        <source>Memory map</source>
        <translation>メモリマップ</translation>
    </message>
    <message>
        <source>Show &amp;all views at once</source>
        <translation>すべてのビューを並べて表示(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>レイアウトを元に戻す(&amp;R)</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>%1 で停止中</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2 (Player %3)</source>
        <translation>%1 - デバッガー: %2（プレイヤー%3）</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2</source>
        <translation>%1 - デバッガー: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1、フレーム %2</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>スーパーゲームボーイ</translation>
    </message>
</context>
<context>
    <name>dotwire::GameList</name>
    <message>
        <source>Favourite</source>
        <translation>お気に入り</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>今日</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>昨日</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 時間 %2 分</translation>
    </message>
    <message>
        <source>Cannot be played</source>
        <translation>プレイできません</translation>
    </message>
</context>
<context>
    <name>dotwire::GamePage</name>
    <message>
        <source>● Recording</source>
        <translation>● 記録中</translation>
    </message>
    <message>
        <source>Click here to resume from %1</source>
        <translation>ここをクリックすると %1 の続きから再開します</translation>
    </message>
    <message>
        <source>Press %1 or click here to resume from %2</source>
        <translation>%1 を押すかここをクリックすると %2 の続きから再開します</translation>
    </message>
    <message>
        <source>Round trip %1 ms</source>
        <translation>往復 %1 ms</translation>
    </message>
</context>
<context>
    <name>dotwire::GameWindow</name>
    <message>
        <source>%1 (Player %2) - Dotwire</source>
        <translation>%1（プレイヤー%2） - Dotwire</translation>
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
        <translation>ゲームパッド</translation>
    </message>
    <message>
        <source>Gamepads cannot be used: %1</source>
        <translation>ゲームパッドを使用できません: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::InputRouter</name>
    <message>
        <source>Player %1’s gamepad: %2</source>
        <translation>プレイヤー%1のゲームパッド: %2</translation>
    </message>
    <message>
        <source>Player %1’s gamepad is unplugged</source>
        <translation>プレイヤー%1のゲームパッドが外れました</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryMenus</name>
    <message>
        <source>Last played</source>
        <translation>最後にプレイした日</translation>
    </message>
    <message>
        <source>Time played</source>
        <translation>プレイ時間</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>タイトル</translation>
    </message>
    <message>
        <source>Add a folder of games</source>
        <translation>ゲームのフォルダーを追加</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>ライブラリから外す</translation>
    </message>
    <message>
        <source>Look for new games</source>
        <translation>新しいゲームを探す</translation>
    </message>
    <message>
        <source>All games</source>
        <translation>すべてのゲーム</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>お気に入り</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryPage</name>
    <message>
        <source>Type to search</source>
        <translation>入力して検索</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>ゲーム</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>並べ替え</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開く…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>プレイ</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>お気に入り</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>グリッド</translation>
    </message>
    <message>
        <source>List</source>
        <translation>リスト</translation>
    </message>
    <message>
        <source>Looking for games…</source>
        <translation>ゲームを探しています…</translation>
    </message>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n 本のゲーム</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking file %L1 of %L2…</source>
        <translation>ファイルを確認中 (%L1 / %L2)…</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 を読み取れません。</translation>
    </message>
    <message>
        <source>No game matches your search.</source>
        <translation>検索に一致するゲームはありません。</translation>
    </message>
    <message>
        <source>No favourites yet. Give a game a star to keep it here.</source>
        <translation>お気に入りはまだありません。星を付けたゲームがここに表示されます。</translation>
    </message>
    <message>
        <source>No games were found in this folder.</source>
        <translation>このフォルダーにゲームが見つかりませんでした。</translation>
    </message>
</context>
<context>
    <name>dotwire::LinkBar</name>
    <message>
        <source>Player %1, linked</source>
        <translation>プレイヤー%1、接続中</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>プレイヤー%1</translation>
    </message>
    <message>
        <source>The link cable is plugged in. Dots run along it while the consoles exchange data.</source>
        <translation>通信ケーブルがつながっています。通信中はケーブルの上を点が流れます。</translation>
    </message>
    <message>
        <source>The four-player adapter is plugged in. Dots run along its cable while the consoles exchange data.</source>
        <translation>4人用アダプタがつながっています。通信中はケーブルの上を点が流れます。</translation>
    </message>
</context>
<context>
    <name>dotwire::NearbyHosts</name>
    <message>
        <source>None so far</source>
        <translation>まだ見つかっていません</translation>
    </message>
    <message>
        <source>%1, %2 of %3 players, at %4</source>
        <translation>%1（%2/%3 人）%4</translation>
    </message>
</context>
<context>
    <name>dotwire::OverlayMenu</name>
    <message>
        <source>Continue</source>
        <translation>続ける</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
</context>
<context>
    <name>dotwire::PaperView</name>
    <message>
        <source>Printed sheets</source>
        <translation>印刷した用紙</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>%1枚目</translation>
    </message>
</context>
<context>
    <name>dotwire::Playback</name>
    <message>
        <source>Rewinding</source>
        <translation>巻き戻し中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>早送り</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>スロー</translation>
    </message>
    <message>
        <source>Asking your partner…</source>
        <translation>相手に確認しています…</translation>
    </message>
    <message>
        <source>Waiting for your partner…</source>
        <translation>相手を待っています…</translation>
    </message>
    <message>
        <source>Waiting for the other program…</source>
        <translation>相手のプログラムを待っています…</translation>
    </message>
</context>
<context>
    <name>dotwire::Player</name>
    <message>
        <source>Cheats are off in network play</source>
        <translation>ネットワークプレイ中はチートが無効です</translation>
    </message>
    <message>
        <source>A report is in %1</source>
        <translation>レポートは %1 にあります</translation>
    </message>
    <message>
        <source>Stopped recording buttons</source>
        <translation>ボタン入力の記録を終了しました</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>ケーブルを抜いた状態でゲームを続けます。</translation>
    </message>
    <message>
        <source>The camera sees a test card. Change that in Tools › Pocket Camera</source>
        <translation>カメラにはテストパターンが映ります。ツール › ポケットカメラで変更できます</translation>
    </message>
    <message>
        <source>The first Super Game Boy has no link port. Choose the second under Game › Model.</source>
        <translation>初代スーパーゲームボーイには通信ポートがありません。［ゲーム］&gt;［機種］でスーパーゲームボーイ2を選んでください。</translation>
    </message>
</context>
<context>
    <name>dotwire::Presenter</name>
    <message>
        <source>Your shader needs OpenGL, which is not in use.</source>
        <translation>シェーダーには OpenGL が必要ですが、使われていません。</translation>
    </message>
    <message>
        <source>No shader file has been chosen.</source>
        <translation>シェーダーファイルが選ばれていません。</translation>
    </message>
</context>
<context>
    <name>dotwire::Printouts</name>
    <message>
        <source>Print saved as %1</source>
        <translation>印刷結果を %1 に保存しました</translation>
    </message>
</context>
<context>
    <name>dotwire::ProgramBar</name>
    <message>
        <source>Unplug</source>
        <translation>取り外す</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>ケーブルを抜いた状態でゲームを続けます。</translation>
    </message>
    <message>
        <source>Waiting for a program to call %1…</source>
        <translation>%1 でプログラムを待っています…</translation>
    </message>
    <message>
        <source>Connecting at %1…</source>
        <translation>%1 で接続しています…</translation>
    </message>
    <message>
        <source>Linked to another program. Rewind, loading states and run-ahead are off.</source>
        <translation>ほかのプログラムと通信中。巻き戻し、ステートのロード、先行実行は使えません。</translation>
    </message>
</context>
<context>
    <name>dotwire::Rebinder</name>
    <message>
        <source>“%1”</source>
        <translation>「%1」</translation>
    </message>
    <message>
        <source>player %1’s %2</source>
        <translation>プレイヤー%1の「%2」</translation>
    </message>
    <message>
        <source>%1 is already in use for %2.</source>
        <translation>%1 はすでに%2に割り当てられています。</translation>
    </message>
    <message>
        <source>Press a key or a pad’s button for %1. Escape cancels.</source>
        <translation>%1に割り当てるキーかボタンを押してください。Esc で中止します。</translation>
    </message>
    <message>
        <source>Your answer also counts for that player’s other keys.</source>
        <translation>この選択は、そのプレイヤーのほかのキーにも適用されます。</translation>
    </message>
    <message>
        <source>Press the keys, or one or more buttons of a pad, for %1. Escape cancels.</source>
        <translation>%1に割り当てるキー、またはゲームパッドのボタン（複数可）を押してください。Esc で中止します。</translation>
    </message>
</context>
<context>
    <name>dotwire::Records</name>
    <message>
        <source>%1 is from a newer Dotwire, so changes to the library are not kept.</source>
        <translation>%1 は新しい Dotwire のファイルのため、ライブラリの変更は保存されません。</translation>
    </message>
    <message>
        <source>%1 is damaged, so the library starts empty.</source>
        <translation>%1 が壊れているため、ライブラリは空の状態で始まります。</translation>
    </message>
    <message>
        <source>The library’s file was damaged. It is kept as %1.</source>
        <translation>ライブラリのファイルが壊れていました。%1 として残してあります。</translation>
    </message>
</context>
<context>
    <name>dotwire::SaveOfferBar</name>
    <message>
        <source>L&amp;oad it</source>
        <translation>読み込む(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Keep this one</source>
        <translation>今のまま(&amp;K)</translation>
    </message>
    <message>
        <source>This game has a newer save, from %1.</source>
        <translation>このゲームには、より新しいセーブデータ（%1）があります。</translation>
    </message>
    <message>
        <source>This game has another save, from %1.</source>
        <translation>このゲームには、別のセーブデータ（%1）があります。</translation>
    </message>
    <message>
        <source>It was played in the folder “%1”.</source>
        <translation>フォルダー「%1」でプレイされたものです。</translation>
    </message>
    <message>
        <source>Loading it starts the game again. Either way, both saves are kept.</source>
        <translation>読み込むとゲームが再起動します。どちらを選んでも両方のセーブデータが残ります。</translation>
    </message>
</context>
<context>
    <name>dotwire::Screen</name>
    <message>
        <source>Game screen</source>
        <translation>ゲーム画面</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>ミュート中</translation>
    </message>
</context>
<context>
    <name>dotwire::SettingsDialog</name>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>ページ</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>ショートカット</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>サウンド</translation>
    </message>
    <message>
        <source>System</source>
        <translation>システム</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>変更はすぐに反映されます。</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>入れ替える</translation>
    </message>
    <message>
        <source>Use it here instead</source>
        <translation>こちらに割り当てる</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>ネットワーク</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>スーパーゲームボーイ</translation>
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
        <translation>ゲームボーイ／ゲームボーイカラー</translation>
    </message>
    <message>
        <source>Recent games</source>
        <translation>最近のゲーム</translation>
    </message>
    <message>
        <source>Open a cartridge…</source>
        <translation>カートリッジを開く…</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>デモをプレイ</translation>
    </message>
    <message>
        <source>Demo for two players</source>
        <translation>2人用デモ</translation>
    </message>
    <message>
        <source>or drop a cartridge or a folder on this window</source>
        <translation>またはファイルやフォルダーをこのウィンドウにドロップ</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>%1 を読み取れません。</translation>
    </message>
    <message>
        <source>No games were found in %1.</source>
        <translation>%1 にゲームが見つかりませんでした。</translation>
    </message>
    <message>
        <source>Add a folder of games…</source>
        <translation>ゲームのフォルダーを追加…</translation>
    </message>
    <message>
        <source>Folders of games…</source>
        <translation>ゲームのフォルダー…</translation>
    </message>
</context>
<context>
    <name>dotwire::VideoCapture</name>
    <message>
        <source>Recording video</source>
        <translation>録画を開始しました</translation>
    </message>
    <message>
        <source>Nothing has been played yet</source>
        <translation>まだ何もプレイしていません</translation>
    </message>
    <message>
        <source>Saving the video…</source>
        <translation>動画を保存しています…</translation>
    </message>
    <message>
        <source>Video saved as %1</source>
        <translation>動画を %1 に保存しました</translation>
    </message>
</context>
<context>
    <name>dotwire::Webcam</name>
    <message>
        <source>No webcam was found. If there is one, install the package %1.</source>
        <translation>ウェブカメラが見つかりません。接続されている場合は、パッケージ %1 をインストールしてください。</translation>
    </message>
    <message>
        <source>The webcam cannot be used: %1</source>
        <translation>ウェブカメラを使用できません: %1</translation>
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
        <translation>通信ポートが空いているウィンドウはありません</translation>
    </message>
</context>
<context>
    <name>net</name>
    <message>
        <source>Ignoring malformed or oversized packets from a stranger.</source>
        <translation>不明な相手からの不正なパケットや大きすぎるパケットを無視しています。</translation>
    </message>
    <message>
        <source>Your partner has left.</source>
        <translation>相手が退出しました。</translation>
    </message>
    <message>
        <source>Your partner has another version of Dotwire. Both players need the same.</source>
        <translation>相手の Dotwire はバージョンが違います。2人とも同じバージョンが必要です。</translation>
    </message>
    <message>
        <source>Your partner has no copy of your cartridge. Each player needs both.</source>
        <translation>相手はあなたのカートリッジを持っていません。2人とも両方のカートリッジが必要です。</translation>
    </message>
    <message>
        <source>Your partner’s Dotwire got a malformed packet, and has ended the link.</source>
        <translation>相手の Dotwire が不正なパケットを受信したため、通信を終了しました。</translation>
    </message>
    <message>
        <source>The game has gone differently on the two computers, so the link has ended.</source>
        <translation>2台のコンピューターでゲームの進行がずれたため、通信を終了しました。</translation>
    </message>
    <message>
        <source>The connection to your partner is lost.</source>
        <translation>相手との接続が切れました。</translation>
    </message>
    <message>
        <source>Your partner has paused</source>
        <translation>相手が一時停止しました</translation>
    </message>
    <message>
        <source>An earlier request has not been answered yet.</source>
        <translation>前の提案にまだ返事がありません。</translation>
    </message>
    <message>
        <source>Your partner did not agree</source>
        <translation>相手に断られました</translation>
    </message>
    <message>
        <source>The state is over %1 MiB when packed, which is too large to send.</source>
        <translation>ステートは圧縮しても %1 MiB を超えるため、送信できません。</translation>
    </message>
    <message>
        <source>%1 has no IPv4 address: %2.</source>
        <translation>%1 に IPv4 アドレスがありません: %2</translation>
    </message>
    <message>
        <source>The host at %1 has another version of Dotwire. Both players need the same.</source>
        <translation>ホスト %1 の Dotwire はバージョンが違います。2人とも同じバージョンが必要です。</translation>
    </message>
    <message>
        <source>The host at %1 refused: the code is wrong.</source>
        <translation>コードが違うため、ホスト %1 に拒否されました。</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, that the host is waiting, and that its router lets that UDP port through.</source>
        <translation>%1 から応答がありません。アドレスが正しいか、ホストが待機中か、ホストのルーターがその UDP ポートを通すかを確認してください。</translation>
    </message>
    <message>
        <source>The host at %1 could not prove that it knows the code.</source>
        <translation>ホスト %1 がコードを知っていることを確認できませんでした。</translation>
    </message>
    <message>
        <source>Turned away %1, which sent a malformed packet.</source>
        <translation>不正なパケットを送ってきた %1 を拒否しました。</translation>
    </message>
    <message>
        <source>Turned away %1, which has another version of Dotwire.</source>
        <translation>Dotwire のバージョンが違う %1 を拒否しました。</translation>
    </message>
    <message>
        <source>Turned away %1, which gave a wrong code.</source>
        <translation>コードが違う %1 を拒否しました。</translation>
    </message>
    <message>
        <source>Dotwire cannot listen at %1: %2.</source>
        <translation>%1 で待ち受けできません: %2</translation>
    </message>
    <message>
        <source>Dotwire cannot use the network: %1.</source>
        <translation>ネットワークを使用できません: %1</translation>
    </message>
    <message>
        <source>Close the debugger first: it cannot stop your partner’s computer.</source>
        <translation>先にデバッガーを閉じてください。相手のコンピューターは止められません。</translation>
    </message>
    <message>
        <source>This game is linked to another window. Disconnect it first.</source>
        <translation>このゲームは別のウィンドウと通信中です。先に切断してください。</translation>
    </message>
    <message>
        <source>Your game has crashed: an illegal opcode has locked the CPU.</source>
        <translation>ゲームがクラッシュしました。不正なオペコードで CPU が停止しています。</translation>
    </message>
    <message>
        <source>Your partner is playing again</source>
        <translation>相手が再開しました</translation>
    </message>
    <message>
        <source>A malformed or oversized packet arrived, so the link has ended.</source>
        <translation>不正なパケットまたは大きすぎるパケットを受信したため、通信を終了しました。</translation>
    </message>
    <message>
        <source>The host at %1 closed the connection.</source>
        <translation>ホスト %1 が接続を中断しました。</translation>
    </message>
    <message>
        <source>The settings say to host at %1, which is not an IPv4 address.</source>
        <translation>設定の待ち受けアドレス %1 は IPv4 アドレスではありません。</translation>
    </message>
    <message>
        <source>The other program has closed the link.</source>
        <translation>相手のプログラムが通信を終了しました。</translation>
    </message>
    <message>
        <source>The other program has stopped answering.</source>
        <translation>相手のプログラムが応答しなくなりました。</translation>
    </message>
    <message>
        <source>No program that speaks BGB’s link protocol answers at %1.</source>
        <translation>%1 では BGB の通信プロトコルに対応したプログラムが応答しません。</translation>
    </message>
    <message>
        <source>The link at %1 has broken: %2.</source>
        <translation>%1 の通信が切れました: %2。</translation>
    </message>
    <message>
        <source>Dotwire cannot connect to %1: %2.</source>
        <translation>%1 に接続できません: %2。</translation>
    </message>
    <message>
        <source>The other program sent something that is not BGB’s link protocol.</source>
        <translation>相手のプログラムが BGB の通信プロトコルではないデータを送りました。</translation>
    </message>
    <message>
        <source>The other program does not speak version 1.4 of BGB’s link protocol.</source>
        <translation>相手のプログラムは BGB の通信プロトコル 1.4 に対応していません。</translation>
    </message>
    <message>
        <source>The connection has dropped. It has %1 seconds to come back.</source>
        <translation>接続が途切れました。%1 秒間、復帰を待ちます。</translation>
    </message>
    <message>
        <source>Turned away a guest for whose players there is no room.</source>
        <translation>空きが足りないため、参加を拒否しました。</translation>
    </message>
    <message>
        <source>Player %1 has left</source>
        <translation>プレイヤー %1 が退出しました</translation>
    </message>
    <message>
        <source>The connection to player %1 is lost</source>
        <translation>プレイヤー %1 との接続が切れました</translation>
    </message>
    <message>
        <source>Player %1 is unplugged: the game has gone differently there</source>
        <translation>ゲームの進行が食い違ったため、プレイヤー %1 を切断しました</translation>
    </message>
    <message>
        <source>State loaded for all players</source>
        <translation>全員がステートを読み込みました</translation>
    </message>
    <message>
        <source>Rewound for all players</source>
        <translation>全員が巻き戻しました</translation>
    </message>
    <message>
        <source>Asking the router…</source>
        <translation>ルーターに問い合わせています…</translation>
    </message>
    <message>
        <source>The router has opened the port. The public address is %1.</source>
        <translation>ルーターがポートを開きました。グローバルアドレスは %1 です。</translation>
    </message>
    <message>
        <source>No router answered. In its settings, switch UPnP on or forward UDP port %1 to this computer.</source>
        <translation>ルーターから応答がありません。ルーターの設定で UPnP を有効にするか、UDP ポート %1 をこのコンピューターに転送してください。</translation>
    </message>
    <message>
        <source>The router refused. In its settings, let this computer open ports or forward UDP port %1 to it.</source>
        <translation>ルーターに拒否されました。ルーターの設定でこのコンピューターにポートの開放を許可するか、UDP ポート %1 を転送してください。</translation>
    </message>
    <message>
        <source>Your router shares its public address with others, so nobody outside can reach it. Let another player host, or join a VPN together.</source>
        <translation>ルーターのグローバルアドレスが共有されているため、外からは接続できません。ほかのプレイヤーにホストしてもらうか、同じ VPN に参加してください。</translation>
    </message>
    <message>
        <source>The host has no room for so many more players.</source>
        <translation>ホストにはその人数分の空きがありません。</translation>
    </message>
    <message>
        <source>The host at %1 has all its players already.</source>
        <translation>ホスト %1 はすでに満員です。</translation>
    </message>
    <message>
        <source>Four games are linked already, so there is no room for another.</source>
        <translation>すでに4つのゲームがつながっているため、空きがありません。</translation>
    </message>
</context>
</TS>
