<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sandhill+json">
    <comment>Sandhill cross-section</comment>
    <comment xml:lang="cs">Průřez programu Sandhill</comment>
    <comment xml:lang="pl">Przekrój programu Sandhill</comment>
    <sub-class-of type="application/json"/>
    <icon name="app.sandhill.Sandhill"/>
    <glob pattern="*.sandhill"/>
  </mime-type>
</mime-info>
