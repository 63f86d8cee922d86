/* global Stimulus */
class ToggleController extends Stimulus.Controller {
  flip() { this.element.classList.toggle("open") }
}
Stimulus.Application.start().register("toggle", ToggleController);
