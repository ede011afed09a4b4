<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>CheatsDialog</name>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>%n cheat was added. Tick it to use it.</numerusform>
            <numerusform>%n cheats were added. Tick those that you want.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>Your partner wants to rewind every console by %n minute.</numerusform>
            <numerusform>Your partner wants to rewind every console by %n minutes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>Your partner wants to rewind every console by %n second.</numerusform>
            <numerusform>Your partner wants to rewind every console by %n seconds.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>This archive holds %n cartridge:</numerusform>
            <numerusform>This archive holds %n cartridges:</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>%n cheat is on</numerusform>
            <numerusform>%n cheats are on</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n times the speed</numerusform>
            <numerusform>%n times the speed</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>core</name>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 has %n more such line.</numerusform>
            <numerusform>%1 has %n more such lines.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 has %n byte, but a boot ROM for the model %2 has %3.</numerusform>
            <numerusform>%1 has %n bytes, but a boot ROM for the model %2 has %3.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n photo saved in %1</numerusform>
            <numerusform>%n photos saved in %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryPage</name>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n game</numerusform>
            <numerusform>%n games</numerusform>
        </translation>
    </message>
</context>
</TS>
