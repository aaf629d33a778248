<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <!-- The values are those of the enumerations in document/units.h, render/colour-map.h and libadwaita. -->
  <enum id="app.sandhill.Sandhill.LengthUnit">
    <value nick="mm-cm" value="0"/>
    <value nick="mm" value="1"/>
    <value nick="cm" value="2"/>
    <value nick="metre" value="3"/>
    <value nick="inch" value="4"/>
  </enum>
  <enum id="app.sandhill.Sandhill.ForceUnit">
    <value nick="newton" value="0"/>
    <value nick="kN" value="1"/>
    <value nick="kip" value="2"/>
  </enum>
  <enum id="app.sandhill.Sandhill.StressUnit">
    <value nick="MPa" value="0"/>
    <value nick="ksi" value="1"/>
  </enum>
  <enum id="app.sandhill.Sandhill.ColourMap">
    <value nick="viridis" value="0"/>
    <value nick="heat" value="1"/>
    <value nick="cividis" value="2"/>
    <value nick="grey" value="3"/>
  </enum>
  <enum id="app.sandhill.Sandhill.Theme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>

  <schema id="app.sandhill.Sandhill" path="/app/sandhill/Sandhill/">
    <key name="length-unit" enum="app.sandhill.Sandhill.LengthUnit">
      <default>"mm-cm"</default>
      <summary>Unit of length</summary>
    </key>
    <key name="force-unit" enum="app.sandhill.Sandhill.ForceUnit">
      <default>"kN"</default>
      <summary>Unit of force</summary>
    </key>
    <key name="stress-unit" enum="app.sandhill.Sandhill.StressUnit">
      <default>"MPa"</default>
      <summary>Unit of stress</summary>
    </key>
    <key name="digits" type="i">
      <range min="3" max="10"/>
      <default>4</default>
      <summary>Significant digits shown</summary>
    </key>
    <key name="colour-map" enum="app.sandhill.Sandhill.ColourMap">
      <default>"viridis"</default>
      <summary>Colour map for magnitudes</summary>
    </key>
    <key name="theme" enum="app.sandhill.Sandhill.Theme">
      <default>"system"</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="show-grid" type="b">
      <default>true</default>
      <summary>Whether the grid and the rulers are shown</summary>
    </key>
    <key name="snap-to-grid" type="b">
      <default>true</default>
      <summary>Whether the pointer snaps to the grid</summary>
    </key>
    <key name="snap-to-parts" type="b">
      <default>true</default>
      <summary>Whether the pointer snaps to parts</summary>
    </key>
    <key name="lock-angle" type="b">
      <default>false</default>
      <summary>Whether angles keep to multiples of 15 degrees</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 720)</default>
      <summary>Size of the last window closed</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether that window was maximised</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Addresses of recent documents, the newest first</summary>
    </key>
  </schema>
</schemalist>
