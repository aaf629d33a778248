"""A file chooser portal for the tests' private bus. It prints each request's options as a line of JSON, and
answers with the next line that it reads: a path, a tab, and the index of the chosen filter."""

import json
import sys

from gi.repository import Gio, GLib

INTERFACE = """<node><interface name="org.freedesktop.portal.FileChooser">
  <property name="version" type="u" access="read"/>
  <method name="SaveFile"><arg type="s"/><arg type="s"/><arg type="a{sv}"/><arg type="o" direction="out"/></method>
</interface></node>"""


def save_file(bus, sender, _path, _interface, _method, arguments, invocation):
    options = arguments[2]
    handle = f"/org/freedesktop/portal/desktop/request/{sender[1:].replace('.', '_')}/{options['handle_token']}"
    invocation.return_value(GLib.Variant("(o)", (handle,)))
    print(json.dumps(options), flush=True)
    path, index = sys.stdin.readline().split("\t")
    results = {"uris": GLib.Variant("as", [GLib.filename_to_uri(path)]),
               "current_filter": GLib.Variant("(sa(us))", options["filters"][int(index)])}
    bus.emit_signal(sender, handle, "org.freedesktop.portal.Request", "Response",
                    GLib.Variant("(ua{sv})", (0, results)))


bus = Gio.bus_get_sync(Gio.BusType.SESSION)
bus.register_object("/org/freedesktop/portal/desktop", Gio.DBusNodeInfo.new_for_xml(INTERFACE).interfaces[0],
                    save_file, lambda *_: GLib.Variant("u", 4))
Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", Gio.BusNameOwnerFlags.NONE,
                               lambda *_: print("ready", flush=True))
GLib.MainLoop().run()
