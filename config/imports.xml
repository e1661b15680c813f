<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The command uses only what the library exports, and its own packages import from below. -->
<import-control pkg="org.npairs.cli" strategyOnMismatch="allowed">
  <disallow pkg="org.npairs.memory"/>
  <disallow pkg="org.npairs.parquet"/>
  <disallow class="org\.npairs\.(algorithms|io|verify)\.[a-z].*" regex="true"/>
  <subpackage name="job|options|streams|report|commands" regex="true">
    <disallow class="org\.npairs\.cli\.[A-Z].*" regex="true"/>
  </subpackage>
</import-control>
