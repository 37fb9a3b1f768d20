<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.smalti.Smalti</id>
  <name>Smalti</name>
  <summary>Browse sounds on a map and build mosaics from them</summary>
  <summary xml:lang="fr">Parcourir des sons sur une carte et en faire des mosaïques</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Smalti is a corpus browser and editor for composers. Drop in a folder of sounds, grow a tree of transposed and
      processed variants, see every unit on a map, drag across it to hear them, and rebuild any sound as a mosaic.
    </p>
    <p>It also vocodes a file or the microphone, weaves textures, diffuses sounds and learns instruments.</p>
  </description>
  <launchable type="desktop-id">org.smalti.Smalti.desktop</launchable>
  <provides>
    <binary>smalti</binary>
    <binary>smalti-cli</binary>
    <mediatype>application/x-smalti</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-25"/>
    <release version="0.1.0" date="2026-12-19"/>
  </releases>
</component>
