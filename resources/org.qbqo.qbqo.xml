<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-qbqo">
    <comment>qbqo document</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.qbqo.qbqo"/>
    <glob pattern="*.qbqo"/>
  </mime-type>
</mime-info>
