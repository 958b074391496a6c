<?xml version="1.0"?>
<ruleset name="Verbatim Editor">
	<file>.</file>
	<exclude-pattern>*/node_modules/*</exclude-pattern>
	<exclude-pattern>*/languages/*</exclude-pattern>
	<arg name="extensions" value="php"/>
	<rule ref="PSR12"/>
	<rule ref="Generic.PHP.Syntax"/>
	<rule ref="Generic.PHP.RequireStrictTypes"/>
	<!-- WordPress plugin files guard against direct access before they declare anything. -->
	<rule ref="PSR1.Files.SideEffects"><severity>0</severity></rule>
	<!-- A translatable sentence is one literal, however long. -->
	<rule ref="Generic.Files.LineLength">
		<properties><property name="lineLimit" value="200"/></properties>
	</rule>
</ruleset>
