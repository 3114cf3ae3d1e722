"""The usual addresses and Quit, which a server started in another way does not have."""

from django.urls import path

from notices import urls

from .quitting import quit_program

urlpatterns = [*urls.urlpatterns, path("quit/", quit_program, name="quit")]

handler400 = urls.handler400
handler403 = urls.handler403
handler404 = urls.handler404
handler500 = urls.handler500
