<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.qbqo.qbqo</id>
  <name>qbqo</name>
  <summary>Explore quasi-binary, quasi-orthogonal matrices</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      This program draws quasi-binary, quasi-orthogonal matrices over finite fields beside their inverses. It steps
      through their construction from Latin rectangles, measures their weights and diffusion, teaches a lesson with
      exercises, and exports figures as PNG, PDF, SVG, EPS, TIFF, TikZ and GIF.
    </p>
  </description>
  <launchable type="desktop-id">org.qbqo.qbqo.desktop</launchable>
  <provides>
    <binary>qbqo</binary>
    <mediatype>application/x-qbqo</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.3.0" date="2026-12-31"/>
    <release version="1.2.0" date="2026-12-21"/>
    <release version="1.1.0" date="2026-12-21"/>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
